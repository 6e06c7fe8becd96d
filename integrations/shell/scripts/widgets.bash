# Shows a menu of what a function prints, and sets `picks`. A third argument is the rest of the line, under which the menu opens.
__tsmenu_pick() {
	local pick lines
	# A process substitution would change $!, and a variable cannot hold NUL, so the picks come back as escaped lines.
	lines=$(
		(($# > 2)) && export TSMENU_AFTER_CURSOR=$3
		"$2" 2>/dev/null | @COMMAND@ --widget "$1" | while IFS= builtin read -r -d '' pick; do
			pick=${pick//\\/'\x5c'}
			printf '%s\n' "${pick//$'\n'/\\n}"
		done
	)
	picks=()
	while IFS= builtin read -r pick && [[ -n $pick ]]; do
		printf -v pick %b "$pick"
		picks+=("$pick")
	done <<<"$lines"
	# The menu turns bracketed paste off, and readline would turn it on only at the next prompt.
	[[ $(builtin bind -v) == *'enable-bracketed-paste on'* ]] && printf '\e[?2004h' >&2
	return 0
}

# bash clears the line before it runs a key's command. This shows it again for as long as the menu is open, after PS1 or
# the prompt in a third argument.
__tsmenu_pick_under_line() {
	if ((BASH_VERSINFO[0] < 5)); then
		__tsmenu_pick "$1" "$2"
		return
	fi
	local prompt=${3-$PS1}
	prompt=${prompt@P}
	prompt=${prompt##*$'\n'}
	local hidden=$'\1[^\2]*\2' bare=$prompt
	while [[ $bare =~ $hidden ]]; do
		bare=${bare/"${BASH_REMATCH[0]}"/}
	done
	# Going back is simple only on one row, which is certain even if every character is wide.
	local plain=${bare//[^ -~]/..}${READLINE_LINE//[^ -~]/..}
	if [[ $bare$READLINE_LINE == *[[:cntrl:]]* ]] || ((${#plain} >= ${COLUMNS:-80})); then
		__tsmenu_pick "$1" "$2"
	else
		printf %s "${prompt//[$'\1\2']/}$READLINE_LINE" >&2
		__tsmenu_pick "$1" "$2" ''
		printf '\r\e[K' >&2
	fi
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

# Newest first. A command may have several lines, and starts at the one with its number.
__tsmenu_print_history() {
	local lines index number start rest=''
	mapfile -t lines < <(HISTTIMEFORMAT='' builtin history)
	IFS=$' *' builtin read -r number _ < <(HISTTIMEFORMAT='' builtin history 1)
	for ((index = ${#lines[@]} - 1; index >= 0; index--)); do
		printf -v start %5d "$number"
		if [[ ${lines[index]} == "$start"[\ *]\ * ]]; then
			printf '%s\0' "${lines[index]:${#start}+2}$rest"
			rest='' number=$((number - 1))
		else
			rest=$'\n'${lines[index]}$rest
		fi
	done
}

__tsmenu_history() {
	local picks
	__tsmenu_pick_under_line history __tsmenu_print_history
	((${#picks[@]} > 0)) || return 0
	__tsmenu_set_line "${picks[0]}" ''
}

__tsmenu_files() {
	local picks pick quoted start='' folder=''
	__tsmenu_pick_under_line files true
	((${#picks[@]} > 0)) || return 0
	for pick in "${picks[@]}"; do
		__tsmenu_quote_file "$pick"
		__tsmenu_insert "$quoted "
	done
}

# bash makes a new prompt only after a line is entered. So after a change of folder the line is put aside, an empty
# one is entered, the new prompt is drawn over the old, and the line is put back.
#
# At a continuation prompt, or in `read`, that would run what is unfinished. Only at the main prompt does bash ask a
# specification, so a made-up line is completed first, to find out.
__tsmenu_folders() {
	local picks old_prompt=$PS1
	((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || old_prompt=${PS1@P}
	__tsmenu_play_next '""'
	__tsmenu_progress=''
	__tsmenu_pick_under_line folders true
	((${#picks[@]} > 0)) && builtin cd -- "./${picks[0]}" || return 0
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
	[[ -n ${__tsmenu_aside[2]} ]] && printf '\e[%dA\e[J' "${#__tsmenu_aside[2]}" >&2
	PROMPT_COMMAND=$'__tsmenu_take_back_row\n'${PROMPT_COMMAND-}
	__tsmenu_play_next accept-line
}

__tsmenu_take_back_row() {
	local status=$?
	printf '\e[A\r\e[J' >&2
	PROMPT_COMMAND=${PROMPT_COMMAND/$'__tsmenu_take_back_row\n'/}
	return "$status"
}

__tsmenu_put_line_back() {
	[[ -n ${__tsmenu_aside+set} ]] || return 0
	READLINE_LINE=${__tsmenu_aside[0]} READLINE_POINT=${__tsmenu_aside[1]}
	unset __tsmenu_aside
}

__tsmenu_bind() {
	builtin bind -m emacs-standard "$@"
	builtin bind -m vi-insert "$@"
}

# Sets what the next step of a widget's macro does, which is how a function can run a command of readline.
__tsmenu_play_next() {
	__tsmenu_bind '"\e[0;94~": '"$1"
}

# Makes a key play private sequences, unless the key has been set to nothing.
__tsmenu_bind_key() {
	[[ -z $1 ]] || __tsmenu_bind "\"$1\": \"$2\""
}

if [[ $- == *i* && (-o emacs || -o vi) ]] && ((BASH_VERSINFO[0] >= 4)); then
	# Passing $_ as the last argument leaves it as it was.
	__tsmenu_bind -x '"\e[0;90~": __tsmenu_start_completion "$_"'
	# Specifications are told the last key, in COMP_KEY.
	__tsmenu_bind '"\e[0;91\C-i": complete'
	__tsmenu_bind -x '"\e[0;92~": __tsmenu_end_completion "${__tsmenu_last_argument-}"'
	__tsmenu_bind -x '"\e[0;93~": __tsmenu_folders "$_"'
	__tsmenu_bind -x '"\e[0;95~": __tsmenu_put_line_back "$_"'
	__tsmenu_bind -x '"\e[0;96~": __tsmenu_history "$_"'
	__tsmenu_bind -x '"\e[0;97~": __tsmenu_files "$_"'
	__tsmenu_bind -x '"\e[0;98~": __tsmenu_renew_prompt "$_"'
	if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
		__tsmenu_bind_key "${TSMENU_KEY_COMPLETE-\\C-i}" '\e[0;90~\e[0;91\C-i\e[0;92~\e[0;94~'
	fi
	__tsmenu_bind_key "${TSMENU_KEY_HISTORY-\\C-r}" '\e[0;96~'
	__tsmenu_bind_key "${TSMENU_KEY_FILES-\\C-t}" '\e[0;97~'
	__tsmenu_bind_key "${TSMENU_KEY_FOLDERS-\\ec}" '\e[0;93~\e[0;94~\e[0;98~\e[0;94~\e[0;95~'
fi
