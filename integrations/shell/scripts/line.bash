# What the widgets of `--init` and those of `fzf --bash` both need. A shell may load both.

# Runs a menu, and sets `picks` to the records that it prints. What is not ended by NUL counts line by line.
# The menu's status, which its widget ends with, is left in `__tsmenu_menu_status`.
__tsmenu_read_picks() {
	local pick lines
	__tsmenu_menu_status=0
	# A process substitution would change $!, and a variable cannot hold NUL, so the picks come back as escaped lines.
	lines=$(
		"$@" | {
			while IFS= builtin read -r -d '' pick; do
				pick=${pick//\\/'\x5c'}
				printf '%s\n' "${pick//$'\n'/\\n}"
			done
			printf %s "${pick//\\/'\x5c'}"
		}
		exit "${PIPESTATUS[0]}"
	) || __tsmenu_menu_status=$?
	picks=()
	while IFS= builtin read -r pick; do
		[[ -n $pick ]] || continue
		printf -v pick %b "$pick"
		picks+=("$pick")
	done <<<"$lines"
	# Where the terminal does not tell that bracketed paste was on, the menu leaves it off, and readline would turn it on only at the next prompt.
	[[ -n ${READLINE_LINE+set}${COMP_LINE+set} ]] || return 0
	[[ ${TERM-} != dumb && $(builtin bind -v) == *'enable-bracketed-paste on'* ]] && printf '\e[?2004h' >&2
	return 0
}

# Before bash 5, READLINE_POINT counts bytes.
__tsmenu_insert() {
	((BASH_VERSINFO[0] < 5)) && local LC_ALL=C
	READLINE_LINE=${READLINE_LINE:0:READLINE_POINT}$1${READLINE_LINE:READLINE_POINT}
	READLINE_POINT=$((READLINE_POINT + ${#1}))
}

# Takes what goes before the cursor and what goes after it.
__tsmenu_set_line() {
	READLINE_LINE=$2 READLINE_POINT=0
	__tsmenu_insert "$1"
}

__tsmenu_print_command() {
	printf '%s\0' "$2"
}

# Newest first, through a function that is given the number and the command.
# A command may have several lines, and starts at the one with its number.
__tsmenu_print_history() {
	local lines index number start rest=''
	mapfile -t lines < <(HISTTIMEFORMAT='' builtin history)
	IFS=$' *' builtin read -r number _ < <(HISTTIMEFORMAT='' builtin history 1)
	for ((index = ${#lines[@]} - 1; index >= 0; index--)); do
		printf -v start %5d "$number"
		if [[ ${lines[index]} == "$start"[\ *]\ * ]]; then
			"${1-__tsmenu_print_command}" "$number" "${lines[index]:${#start}+2}$rest"
			rest='' number=$((number - 1))
		else
			rest=$'\n'${lines[index]}$rest
		fi
	done
}

# Sets `start` to the folder of a typed word if a ~ or variables are in it, and `folder` to what that stands for.
__tsmenu_expand_start() {
	local name='[[:alpha:]_][[:alnum:]_]*'
	local pattern='^~?([[:alnum:]/._+-]|\$'$name'|\$\{'$name'\})*/'
	start='' folder=''
	[[ $1 =~ $pattern && ${BASH_REMATCH[0]} == *[~\$]* ]] || return 0
	start=${BASH_REMATCH[0]}
	folder=$(IFS='' builtin compgen -W "$start" 2>/dev/null)
}

# Sets `quoted` to a file's name as it must stand on the line. What was typed as its `start` keeps its meaning.
__tsmenu_quote_file() {
	local name=$1 kept='' path=$1
	[[ $name == "${start-}"* ]] && kept=${start-} name=${name:${#kept}} path=${folder-}$name
	[[ -d $path && $path != */ ]] && name+=/
	printf -v quoted %q "$name"
	[[ $quoted == \~* ]] && quoted=\\$quoted
	quoted=$kept$quoted
}

# Runs a command that sets `picks`, and changes to the first. Its key must go on to play __tsmenu_after_folder.
#
# bash makes a new prompt only after a line is entered. So after a change of folder the line is put aside, an empty
# one is entered, the new prompt is drawn over the old, and the line is put back.
#
# At a continuation prompt, or in `read`, that would run what is unfinished. Only at the main prompt does bash ask a
# specification, so a made-up line is completed first, to find out.
__tsmenu_enter_pick() {
	local picks old_prompt=$PS1
	((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || old_prompt=${PS1@P}
	__tsmenu_play_next '""'
	__tsmenu_progress=''
	"$@"
	((${#picks[@]} > 0)) || return "$__tsmenu_menu_status"
	[[ ${picks[0]} == /* ]] || picks[0]=./${picks[0]}
	builtin cd -- "${picks[0]}" || return 0
	__tsmenu_aside=("$READLINE_LINE" "$READLINE_POINT" "${old_prompt//[^$'\n']/}")
	__tsmenu_set_line '__tsmenu /dev/null' ''
	builtin complete -o default -F __tsmenu_note_main_prompt __tsmenu
	__tsmenu_play_next complete
}

__tsmenu_note_main_prompt() {
	__tsmenu_progress=asked
}

__tsmenu_renew_prompt() {
	[[ -n ${__tsmenu_aside+set} ]] || return 0
	builtin complete -r __tsmenu
	__tsmenu_set_line '' ''
	__tsmenu_play_next '""'
	[[ -n $__tsmenu_progress ]] || return 0
	[[ -n ${__tsmenu_aside[2]} && ${TERM-} != dumb ]] && printf '\e[%dA\e[J' "${#__tsmenu_aside[2]}" >&2
	PROMPT_COMMAND=$'__tsmenu_take_back_row\n'${PROMPT_COMMAND-}
	__tsmenu_play_next accept-line
}

__tsmenu_take_back_row() {
	local status=$?
	[[ ${TERM-} == dumb ]] || printf '\e[A\r\e[J' >&2
	PROMPT_COMMAND=${PROMPT_COMMAND/$'__tsmenu_take_back_row\n'/}
	return "$status"
}

__tsmenu_put_line_back() {
	[[ -n ${__tsmenu_aside+set} ]] || return 0
	READLINE_LINE=${__tsmenu_aside[0]} READLINE_POINT=${__tsmenu_aside[1]}
	unset __tsmenu_aside
}

# A key's command that can fail is followed by `|| :`, so that `set -e` does not end the shell.
__tsmenu_bind() {
	builtin bind -m emacs-standard "$@"
	builtin bind -m vi-insert "$@"
	builtin bind -m vi-command "$@"
}

# Sets what the next step of a widget's macro does, which is how a function can run a command of readline.
__tsmenu_play_next() {
	__tsmenu_bind '"\e[0;94~": '"$1"
}

__tsmenu_has_line_editor() {
	[[ $- == *i* && (-o emacs || -o vi) ]] && ((BASH_VERSINFO[0] >= 4))
}

if __tsmenu_has_line_editor; then
	# Passing $_ as the last argument leaves it as it was.
	__tsmenu_bind -x '"\e[0;95~": __tsmenu_put_line_back "$_"'
	__tsmenu_bind -x '"\e[0;98~": __tsmenu_renew_prompt "$_"'
	__tsmenu_after_folder='\e[0;94~\e[0;98~\e[0;94~\e[0;95~'
fi
