# The steps of TAB before and after readline's `complete`.

# Parts a line into `before` and its last word, `typed`, as readline does. Sets `quote` to one that is left open.
__tsmenu_split_line() {
	local index character from=0 opening=0
	quote=''
	for ((index = 0; index < ${#1}; index++)); do
		character=${1:index:1}
		if [[ $character == \\ && $quote != \' ]]; then
			index=$((index + 1))
		elif [[ -n $quote ]]; then
			[[ $character == "$quote" ]] && quote=''
		elif [[ $character == [\'\"] ]]; then
			quote=$character opening=$((index + 1))
		elif [[ ${COMP_WORDBREAKS- } == *"$character"* ]]; then
			[[ $character == [@\$] ]] && from=$index || from=$((index + 1))
		fi
	done
	[[ -n $quote ]] && from=$opening
	before=${1:0:from} typed=${1:from}
}

# bash asks no specification in an assignment, after a backquote or at a continuation prompt, and has by now done what it
# does alone. If it had a choice, the picks take the place of that. Takes the two halves of the line as they were.
__tsmenu_complete_unasked() {
	local before typed quote picks joined start folder are_files COMPREPLY=() __tsmenu_options='-o bashdefault -o default'
	__tsmenu_split_line "$1"
	local prompt=$PS1 context=$before
	if [[ $1 != *[=\`]* ]] && shopt -q progcomp; then
		# The history has the lines so far. After a backslash, this one goes on with their command.
		prompt=${PS2-} context=$(builtin history 1)
		[[ $context == *\\ ]] && context=${context%?}$before || context=$before
	fi
	# compgen takes the word as if it stood outside quotes.
	case $quote in
		\") __tsmenu_add_defaults "$context" "${typed//\'/\\\'}" ;;
		\') __tsmenu_add_defaults "$context" "${typed//\"/\\\"}" ;;
		*) __tsmenu_add_defaults "$context" "$typed" ;;
	esac
	[[ -n $are_files ]] && __tsmenu_drop_ignored && __tsmenu_options='-o filenames'
	__tsmenu_is_choice || return 0

	__tsmenu_progress=shown
	__tsmenu_set_line "$1" "$2"
	__tsmenu_expand_start "$typed"
	__tsmenu_pick_under_line candidates __tsmenu_print_candidates "$prompt"
	((${#picks[@]} > 0)) || return 0
	before=${before%"$quote"}
	__tsmenu_join_picks
	local suffix=' ' rest=$2 is_quote_open=''
	[[ $joined == */ ]] && suffix=/
	[[ $joined == \`* || $joined == \~* && $joined != */* ]] && suffix=''
	if [[ -n $quote && $rest == "$quote"* ]]; then
		rest=${rest:1}
	elif [[ -n $quote && -n $rest ]]; then
		is_quote_open=yes
	fi
	joined=${joined%/}
	# Plain names stay in the quotes that were typed.
	[[ -n $quote && ${#picks[@]} == 1 && ${picks[0]#"$start"} != *[\\\'\"\$\`!]* ]] && joined=$quote${picks[0]%/}$quote
	[[ -n $rest && $suffix == ' ' ]] || joined+=$suffix
	__tsmenu_set_line "$before$joined${is_quote_open:+$quote}" "$rest"
}

__tsmenu_start_completion() {
	__tsmenu_last_argument=$1 __tsmenu_progress=''
	__tsmenu_borrow_specs
	((BASH_VERSINFO[0] < 5)) && local LC_ALL=C
	__tsmenu_before_cursor=${READLINE_LINE:0:READLINE_POINT} __tsmenu_after_cursor=${READLINE_LINE:READLINE_POINT}
}

# A second TAB that changes nothing and finds no menu has bash list whatever it knows, as it would by itself.
__tsmenu_end_completion() {
	__tsmenu_return_specs
	[[ -n $__tsmenu_progress ]] || __tsmenu_complete_unasked "$__tsmenu_before_cursor" "$__tsmenu_after_cursor"
	local earlier=${__tsmenu_fruitless-}
	__tsmenu_fruitless=''
	if [[ $__tsmenu_progress != shown && $READLINE_LINE == "$__tsmenu_before_cursor$__tsmenu_after_cursor" ]]; then
		__tsmenu_fruitless="${HISTCMD-} $READLINE_POINT $READLINE_LINE"
	fi
	if [[ -n $earlier && $earlier == "$__tsmenu_fruitless" ]]; then
		__tsmenu_play_next possible-completions
	else
		__tsmenu_play_next '""'
	fi
}
