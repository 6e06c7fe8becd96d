# TAB after `**`. Each specification keeps its options, and gets a function that looks for the trigger before it calls the old one.
# So without the trigger, bash does all that it did. Like any function of `complete -F`, these take the command, the word and the word before.

# Sets `typed` to the word without the trigger, or fails if it has none.
__tsmenu_fzf_is_triggered() {
	local trigger=${FZF_COMPLETION_TRIGGER-'**'}
	[[ $1 == *"$trigger" ]] && typed=${1%"$trigger"}
}

# Has readline put a text in the place of the word, as it is. Takes the word and the text, which is empty if nothing was picked.
__tsmenu_fzf_reply() {
	compopt +o default +o bashdefault +o filenames +o dirnames +o plusdirs -o nospace 2>/dev/null
	# readline lets a leading quote replace the open one, and closes it again unless the text ends with one.
	if [[ -n $2 ]]; then
		COMPREPLY=("${quote-}${quote-}$2${quote-}${quote-}")
		[[ $2 == */ ]] || compopt +o nospace 2>/dev/null
	elif [[ -z ${quote-} ]]; then
		COMPREPLY=("$1")
	fi
	# A dumb terminal answers nothing, so there the line is written again as readline believes it to be.
	if [[ ${TERM-} == dumb ]]; then
		local prompt=''
		((BASH_VERSINFO[0] < 5)) || prompt=${PS1@P}
		printf %s "${prompt//[$'\1\2']/}${COMP_LINE:0:COMP_POINT}" >&2
		return 0
	fi
	# The menu has moved the cursor. A completion cannot ask for the line to be drawn again, but the terminal's answer to this can.
	builtin bind '"\e[0n": redraw-current-line' 2>/dev/null
	printf '\e[5n' >&2
}

__tsmenu_fzf_complete_path() {
	local typed picks joined='' start='' folder='' __tsmenu_command=${__tsmenu_command-$2} quote=${COMP_LINE:0:COMP_POINT}
	__tsmenu_fzf_is_triggered "$3" || return 0
	quote=${quote%"$3"}
	[[ $quote == *[\'\"] ]] && quote=${quote: -1} || quote=''
	[[ $typed == \~ ]] && typed+=/
	[[ $quote == \' ]] || __tsmenu_expand_start "$typed"
	typed=${typed#"$start"}
	[[ -n $quote ]] || IFS='' builtin read typed <<<"$typed"
	__tsmenu_read_picks __tsmenu_fzf_paths "$1" "$folder$typed"
	((${#picks[@]} == 0)) || __tsmenu_fzf_join_paths
	__tsmenu_fzf_reply "$3" "$joined"
}

_fzf_path_completion() {
	__tsmenu_fzf_complete_path path "${1-}" "${2-}"
}

_fzf_file_completion() {
	_fzf_path_completion "$@"
}

_fzf_dir_completion() {
	__tsmenu_fzf_complete_path dir "${1-}" "${2-}"
}

# Completes from the lines of its input. The picks go through the function that is named as the caller is, with _post.
_fzf_complete() {
	local typed picks word=${COMP_WORDS[COMP_CWORD]-} quote='' __tsmenu_command=${__tsmenu_command-${COMP_WORDS[0]-}}
	__tsmenu_fzf_is_triggered "$word" || return 0
	__tsmenu_read_picks __tsmenu_fzf_lines "${FUNCNAME[1]-}_post" "${typed#*@}" "$@"
	# Of `user@host`, readline replaces the host and its @, or else all.
	local IFS=' ' user='' before=${COMP_LINE:0:COMP_POINT}
	if [[ $word == *@* ]]; then
		user=${word%%@*}@
	elif [[ $before == *@"$word" ]]; then
		user=@ word=@$word
	fi
	__tsmenu_fzf_reply "$word" "${picks[*]+$user${picks[*]}}"
}

_fzf_host_completion() {
	_fzf_complete --no-multi -- "$@" < <(__fzf_list_hosts)
}

_fzf_var_completion() {
	_fzf_complete --multi -- "$@" < <(builtin compgen -v | command grep -v '^__tsmenu')
}

_fzf_alias_completion() {
	_fzf_complete --multi -- "$@" < <(builtin compgen -a)
}

_fzf_proc_completion() {
	_fzf_complete --multi --header-lines=1 --no-preview --wrap -- "$@" < <(__tsmenu_fzf_processes)
}

_fzf_proc_completion_post() {
	__tsmenu_fzf_process_ids
}

__tsmenu_fzf_complete() {
	local kind __tsmenu_command=$1
	[[ $1 == sudo || $1 == doas ]] && ((COMP_CWORD > 1)) && __tsmenu_command=${COMP_WORDS[1]}
	__tsmenu_fzf_find_kind "$__tsmenu_command" "${3-}"
	"_fzf_${kind}_completion" "$@"
}

# Takes the old function, or nothing, and its arguments.
__tsmenu_fzf_complete_or() {
	local __tsmenu_status=0 __tsmenu_trigger=${FZF_COMPLETION_TRIGGER-'**'}
	if [[ ${3-} == *"$__tsmenu_trigger" ]]; then
		__tsmenu_fzf_complete "${@:2}"
	elif [[ -n $1 ]]; then
		"$@"
		__tsmenu_status=$?
		# It may have loaded others.
		__tsmenu_fzf_wrap_specs
	fi
	return "$__tsmenu_status"
}

# Specifications with quotes in them are left alone: their words, filters and programs would change the picks.
__tsmenu_fzf_wrap_specs() {
	__tsmenu_has_line_editor || return 0
	local spec specs old IFS=$' \t\n'
	mapfile -t specs <<<"$(builtin complete -p)"
	for spec in "${specs[@]}"; do
		[[ $spec != 'complete '* || $spec == *' -F '*fzf_* || $spec == *[^[:alnum:]_\ .:+-]* || $spec == *' -'[EI] ]] && continue
		spec=${spec#complete} old=''
		# Under nocasematch, only these expansions can tell -F from -f.
		if [[ ${spec%% -F *} != "$spec" ]]; then
			old=${spec#* -F }
			spec="${spec%% -F *} ${old#* }" old=${old%% *}
		fi
		[[ -o posix && $old == *[.:+-]* ]] && continue
		# A function for each old one, since other code copies specifications from one command to another.
		typeset -f "__tsmenu_fzf_or_$old" >/dev/null || eval "__tsmenu_fzf_or_$old() { __tsmenu_fzf_complete_or '$old' \"\$@\"; }"
		builtin complete -F "__tsmenu_fzf_or_$old" $spec
	done
}

if __tsmenu_has_line_editor; then
	# Under progcomp_alias, a default specification would keep bash from trying an alias's.
	builtin complete -p -D &>/dev/null || shopt -q progcomp_alias 2>/dev/null || builtin complete -o bashdefault -o default -D
	__tsmenu_fzf_wrap_specs
fi
