# The candidates of TAB, their menu, and what becomes of the picks.

__tsmenu_is_choice() {
	local candidate
	for candidate in "${COMPREPLY[@]}"; do
		[[ $candidate != "${COMPREPLY[0]}" ]] && return
	done
	return 1
}

# FIGNORE, which readline applies to files. Of a whole list it leaves nothing only under force_fignore.
__tsmenu_drop_ignored() {
	[[ -n ${FIGNORE-} ]] || return 0
	local candidate ending endings kept=()
	IFS=: builtin read -r -a endings <<<"$FIGNORE"
	for candidate in "${COMPREPLY[@]}"; do
		for ending in "${endings[@]}"; do
			[[ -n $ending && $candidate == ?*"$ending" ]] && continue 2
		done
		kept+=("$candidate")
	done
	if ((${#kept[@]} > 0)) || shopt -q force_fignore; then
		COMPREPLY=("${kept[@]}")
	fi
}

__tsmenu_print_matches() {
	local IFS='' start='' folder=''
	[[ $1 == \~* ]] && __tsmenu_expand_start "$1"
	set +f
	shopt -s nullglob
	shopt -u failglob
	set -- ${folder:+"$folder"}${1#"$start"}
	(($# == 0)) || printf '%s\n' "$@"
}

# Whether the word after this part of a line names a command. `\;`, `>&` and `>|` do not start one.
__tsmenu_is_command_next() {
	local pattern='(^|(^|[^\<>])[;|&{(`]|[<>]\()[[:space:]]*([[:alnum:]_]+=[^[:space:]]*[[:space:]]+)*["'\'']?$'
	[[ $1 =~ $pattern ]]
}

# What bash offers by itself under __tsmenu_options. Takes the line up to a word, and the word. Sets `are_files`.
__tsmenu_add_defaults() {
	are_files=''
	if __tsmenu_has_option bashdefault; then
		if [[ $2 == \`* ]]; then
			__tsmenu_generate -c -P '`' -- "${2:1}"
			return
		fi
		[[ $2 != [\$~]* || $2 == */* ]] && __tsmenu_is_command_next "$1" && __tsmenu_generate -c -- "$2"
		((${#COMPREPLY[@]} == 0)) && __tsmenu_generate -o bashdefault -- "$2"
		[[ $2 == */* || $2 == \~* ]] && are_files=yes
	fi
	# bash-completion finds nothing for a pattern, and asks for no fall-back. So this one does not wait to be asked.
	if ((${#COMPREPLY[@]} == 0)) && [[ ${2//\\?/} == *[*?[\(]* ]]; then
		__tsmenu_add_lines "$(__tsmenu_print_matches "$2")"
		are_files=yes
	fi
	if ((${#COMPREPLY[@]} == 0)) && __tsmenu_has_option default; then
		__tsmenu_generate -f -- "$2"
		are_files=yes
	fi
}

# When a specification has found nothing. Unless there is a choice, that is left to bash.
__tsmenu_fall_back() {
	local are_files
	__tsmenu_add_defaults "${__tsmenu_before%"$1"}" "$1"
	[[ -n $are_files ]] && __tsmenu_drop_ignored
	# Once it has asked a specification, bash no longer knows that a command follows `$(`.
	if ! __tsmenu_is_choice && [[ -z $__tsmenu_is_inner_command || $1 == *[*?[]* ]]; then
		COMPREPLY=()
		return
	fi
	[[ -n $are_files$__tsmenu_is_inner_command ]] && compopt -o filenames
	[[ $1 == \`* ]] && compopt -o nospace
	# Outside a subshell, these tell bash to leave a substitution open, and not to quote the $ of a variable.
	[[ $1 == \$\(* ]] && builtin compgen -o bashdefault -- "$1" &>/dev/null
	[[ $1 == *\$*/* ]] && builtin compgen -f -- "$1" &>/dev/null
}

# Sets COMPREPLY and the options of the running completion as the command's own specification would.
__tsmenu_collect() {
	local spec __tsmenu_tries __tsmenu_tried='' __tsmenu_is_inner_command=''
	# For `echo $(ca`, bash would ask nobody. It asks about `echo` only because there was a stand-in for first words.
	if [[ $1 != _InitialWorD_ && $2 == [^\$]* ]] && __tsmenu_is_command_next "${__tsmenu_before%"$2"}" && ! __tsmenu_read_spec -I; then
		__tsmenu_is_inner_command=yes
		set -- _InitialWorD_ "$2" "$3"
	fi
	for __tsmenu_tries in 1 2 3 4; do
		__tsmenu_find_spec "$1"
		[[ ${spec[*]} == "$__tsmenu_tried" ]] && spec=(-o bashdefault -o default)
		__tsmenu_tried=${spec[*]}
		__tsmenu_run_spec "$1" "$2" "$3" "${spec[@]}" && break
	done

	__tsmenu_options=$(compopt)
	if __tsmenu_has_option plusdirs || { ((${#COMPREPLY[@]} == 0)) && __tsmenu_has_option dirnames; }; then
		local count=${#COMPREPLY[@]}
		__tsmenu_generate -d -- "$2"
		((${#COMPREPLY[@]} > count)) && compopt -o filenames
		compopt +o plusdirs +o dirnames
	fi
	((${#COMPREPLY[@]} > 0)) || __tsmenu_fall_back "$2"
	__tsmenu_options=$(compopt)
}

__tsmenu_print_candidates() {
	# bash has no descriptions, but many tools put one in brackets after each of several candidates.
	local candidate described='^([^ ]+)  +\((.*)\) *$' path
	__tsmenu_has_option nosort || mapfile -t -d '' COMPREPLY < <(printf '%s\0' "${COMPREPLY[@]}" | command sort -z)
	for candidate in "${COMPREPLY[@]}"; do
		if __tsmenu_has_option filenames; then
			path=$candidate
			[[ $path == "$start"* ]] && path=$folder${path:${#start}}
			printf '%s\0' "$candidate" "$candidate" '' "$path"
		elif [[ $candidate == *'  ('* && $candidate =~ $described ]]; then
			printf '%s\0' "${BASH_REMATCH[1]}" "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}" ''
		else
			printf '%s\0' "$candidate" "${candidate% }" '' ''
		fi
	done
}

# Sets `joined` to the picks as words of the line. `before` is the line up to the word, and `quote` is the open one.
__tsmenu_join_picks() {
	local pick quoted lead=''
	joined=''
	# After `--name=` or `host:`, each pick needs that too.
	[[ $before == *[=:] ]] && lead=${before##*[[:space:]]}
	for pick in "${picks[@]}"; do
		quoted=${pick% }
		if [[ $typed == \~* && $pick == \~* && $pick != */* ]]; then
			__tsmenu_expand_start "$pick/"
			[[ -d $folder ]] && quoted+=/
		elif __tsmenu_has_option filenames; then
			__tsmenu_quote_file "$pick"
		elif [[ -n $quote && $pick != \$* ]]; then
			printf -v quoted %q "$quoted"
		fi
		joined+=${joined:+ $lead}$quoted
	done
}

__tsmenu_complete() {
	__tsmenu_return_specs
	__tsmenu_progress=asked
	local __tsmenu_options __tsmenu_before=${COMP_LINE:0:COMP_POINT}
	__tsmenu_collect "$1" "${2-}" "${3-}"
	local all=("${COMPREPLY[@]}")
	__tsmenu_has_option filenames && __tsmenu_drop_ignored
	if ! __tsmenu_is_choice; then
		COMPREPLY=("${all[@]}")
		return 0
	fi

	local picks joined start folder typed=${2-} before=${__tsmenu_before%"${2-}"} quote=''
	[[ $before == *[\'\"] ]] && quote=${before: -1}
	__tsmenu_progress=shown
	__tsmenu_expand_start "$typed"
	__tsmenu_pick candidates __tsmenu_print_candidates "${__tsmenu_after_cursor-}"
	compopt +o default +o bashdefault
	if ((${#picks[@]} == 1)); then
		COMPREPLY=("${picks[0]}")
	elif ((${#picks[@]} > 1)); then
		# readline inserts one candidate only, so several picks become one that is quoted already.
		__tsmenu_join_picks
		compopt +o filenames
		[[ ${picks[-1]} == *' ' ]] && compopt +o nospace
		[[ $joined == */ ]] && compopt -o nospace
		# readline lets a leading quote replace the open one, and closes it again unless the text ends with one.
		COMPREPLY=("$quote$quote$joined$quote$quote")
	elif [[ -n $quote ]]; then
		COMPREPLY=()
	else
		# Completing the word to itself spares the bell.
		compopt +o filenames -o nospace
		COMPREPLY=("$typed")
	fi
	return 0
}
