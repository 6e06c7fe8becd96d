# TAB runs inside readline's own `complete`, which splits the line and quotes the result. For that one call,
# __tsmenu_complete stands in for every completion specification that the line could reach.

# Sets `spec` to the options of a specification, or fails if there is none. Takes the arguments of `complete -p`.
__tsmenu_read_spec() {
	builtin complete -p "$@" &>/dev/null || return
	local rest word quote="'" pattern="^(('[^']*'|\\\\.|[^' \\\\])+) (.*)"
	rest=$(builtin complete -p "$@")
	rest=${rest#complete }
	spec=()
	# The name comes last, and so has no space after it.
	while [[ $rest =~ $pattern ]]; do
		word=${BASH_REMATCH[1]} rest=${BASH_REMATCH[3]}
		if [[ $word == \'*\' ]]; then
			word=${word:1:${#word}-2}
			word=${word//"'\\''"/$quote}
		fi
		spec+=("$word")
	done
}

# Keeps a specification in __tsmenu_lent, as a count and the arguments that put it back, and takes its place.
__tsmenu_stand_in() {
	local spec
	if __tsmenu_read_spec "$@"; then
		__tsmenu_lent+=("$((${#spec[@]} + $#))" "${spec[@]}" "$@")
	elif [[ $1 == -- ]]; then
		return
	else
		__tsmenu_lent+=(2 -r "$1")
	fi
	builtin complete -F __tsmenu_complete "$@"
}

__tsmenu_borrow_specs() {
	__tsmenu_return_specs
	local word words seen=' ' IFS=$' \t\n'
	builtin read -r -d '' -a words <<<"${READLINE_LINE//[;|&(){\`]/ }"
	for word in "${words[@]}" "${words[@]##*/}"; do
		[[ -n $word && $seen != *" $word "* ]] && __tsmenu_stand_in -- "$word"
		seen+="$word "
	done
	__tsmenu_stand_in -D
	shopt -q no_empty_cmd_completion || __tsmenu_stand_in -E
	((BASH_VERSINFO[0] < 5)) || __tsmenu_stand_in -I
}

__tsmenu_return_specs() {
	set -- "${__tsmenu_lent[@]}"
	__tsmenu_lent=()
	while (($# > 0)); do
		builtin complete "${@:2:$1}"
		shift "$(($1 + 1))"
	done
}

__tsmenu_add_lines() {
	[[ -z $1 ]] || mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY <<<"$1"
}

__tsmenu_generate() {
	__tsmenu_add_lines "$(builtin compgen "$@" 2>/dev/null)"
}

__tsmenu_has_option() {
	[[ $__tsmenu_options == *"-o $1"* ]]
}

# Does what bash does with a specification. Status 124 says that another has just been loaded.
# The function of a specification sees these variables, hence their long names.
__tsmenu_run_spec() {
	local __tsmenu_function='' __tsmenu_program='' __tsmenu_filter='' __tsmenu_prefix='' __tsmenu_suffix=''
	local __tsmenu_call=("$1" "$2" "$3") __tsmenu_actions=() __tsmenu_found=()
	shift 3
	while (($# > 0)); do
		case $1 in
			-o) compopt -o "$2" ;;
			-F) __tsmenu_function=$2 ;;
			-C) __tsmenu_program=$2 ;;
			-X) __tsmenu_filter=$2 ;;
			-P) __tsmenu_prefix=$2 ;;
			-S) __tsmenu_suffix=$2 ;;
			-[AGW]) __tsmenu_actions+=("$1" "$2") ;;
			-?) __tsmenu_actions+=("$1") ;;
		esac
		[[ $1 == -[fdG] ]] && compopt -o filenames
		[[ $1 == -[oFCXPSAGW] ]] && shift
		shift
	done

	COMPREPLY=()
	if [[ -n $__tsmenu_function ]]; then
		"$__tsmenu_function" "${__tsmenu_call[@]}"
		(($? == 124)) && return 124
	fi
	__tsmenu_found=("${COMPREPLY[@]}")
	COMPREPLY=()
	((${#__tsmenu_actions[@]} > 0)) && __tsmenu_generate "${__tsmenu_actions[@]}" -- "${__tsmenu_call[1]}"
	COMPREPLY+=("${__tsmenu_found[@]}")
	if [[ -n $__tsmenu_program ]]; then
		# The specification's command is code, as it is to bash. The words of the line reach it as arguments.
		__tsmenu_add_lines "$(
			export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE
			eval "$__tsmenu_program"' "${__tsmenu_call[@]}"'
		)"
	fi
	[[ -n $__tsmenu_filter ]] && __tsmenu_apply_filter "$__tsmenu_filter" "${__tsmenu_call[1]}"
	if [[ -n $__tsmenu_prefix$__tsmenu_suffix ]]; then
		local index
		for index in "${!COMPREPLY[@]}"; do
			COMPREPLY[index]=$__tsmenu_prefix${COMPREPLY[index]}$__tsmenu_suffix
		done
	fi
	return 0
}

# `complete -X` drops what matches, or after `!` what does not. `&` stands for the word.
__tsmenu_apply_filter() {
	local pattern=$1 word kept=() keeps=1 candidate
	printf -v word %q "$2"
	[[ -n $2 ]] || word=''
	if [[ $pattern == '!'* ]] && ! { [[ $pattern == '!('* ]] && shopt -q extglob; }; then
		pattern=${pattern:1} keeps=0
	fi
	pattern=${pattern//&/"$word"}
	for candidate in "${COMPREPLY[@]}"; do
		[[ $candidate == $pattern ]]
		(($? == keeps)) && kept+=("$candidate")
	done
	COMPREPLY=("${kept[@]}")
}

# Sets `spec` to the specification that bash would use for a command, or to what bash does without one.
__tsmenu_find_spec() {
	case $1 in
		_EmptycmD_) __tsmenu_read_spec -E || spec=(-c) ;;
		_InitialWorD_) __tsmenu_read_spec -I || spec=(-o bashdefault -o default) ;;
		*)
			__tsmenu_read_spec -- "$1" || __tsmenu_read_spec -- "${1##*/}" || __tsmenu_read_spec -D ||
				{ shopt -q progcomp_alias 2>/dev/null && [[ -n ${BASH_ALIASES[${1:- }]-} ]] && __tsmenu_read_spec -- "${BASH_ALIASES[$1]%% *}"; } ||
				spec=(-o bashdefault -o default)
			;;
	esac
}

__tsmenu_is_choice() {
	local candidate
	for candidate in "${COMPREPLY[@]}"; do
		[[ $candidate != "${COMPREPLY[0]}" ]] && return
	done
	return 1
}

# What bash falls back on when a specification has found nothing. Unless there is a choice, that is left to bash.
__tsmenu_fall_back() {
	if __tsmenu_has_option bashdefault; then
		[[ $1 == _InitialWorD_ && $2 != [\$~]* ]] && __tsmenu_generate -c -- "$2"
		((${#COMPREPLY[@]} == 0)) && __tsmenu_generate -o bashdefault -- "$2"
	fi
	local are_files=''
	[[ $2 == */* || $2 == *[*?[]* ]] && are_files=yes
	if ((${#COMPREPLY[@]} == 0)) && __tsmenu_has_option default; then
		__tsmenu_generate -f -- "$2"
		are_files=yes
	fi
	if ! __tsmenu_is_choice; then
		COMPREPLY=()
	elif [[ -n $are_files ]]; then
		compopt -o filenames
	fi
}

# Sets COMPREPLY and the options of the running completion as the command's own specification would.
__tsmenu_collect() {
	local spec __tsmenu_tries
	for __tsmenu_tries in 1 2 3 4; do
		__tsmenu_find_spec "$1"
		__tsmenu_run_spec "$1" "$2" "$3" "${spec[@]}" && break
	done

	__tsmenu_options=$(compopt)
	if __tsmenu_has_option plusdirs || { ((${#COMPREPLY[@]} == 0)) && __tsmenu_has_option dirnames; }; then
		local count=${#COMPREPLY[@]}
		__tsmenu_generate -d -- "$2"
		((${#COMPREPLY[@]} > count)) && compopt -o filenames
		compopt +o plusdirs +o dirnames
	fi
	((${#COMPREPLY[@]} > 0)) || __tsmenu_fall_back "$1" "$2"
	__tsmenu_options=$(compopt)
}

__tsmenu_print_candidates() {
	# bash has no descriptions, but many tools put one in brackets after each of several candidates.
	local candidate described='^([^ ]+)  +\((.*)\) *$'
	__tsmenu_has_option nosort || mapfile -t -d '' COMPREPLY < <(printf '%s\0' "${COMPREPLY[@]}" | command sort -z)
	for candidate in "${COMPREPLY[@]}"; do
		if __tsmenu_has_option filenames; then
			printf '%s\0' "$candidate" "$candidate" '' "$candidate"
		elif [[ $candidate == *'  ('* && $candidate =~ $described ]]; then
			printf '%s\0' "${BASH_REMATCH[1]}" "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}" ''
		else
			printf '%s\0' "$candidate" "${candidate% }" '' ''
		fi
	done
}

# Sets `quoted` to a file's name as it must stand on the line. A leading ~ or $NAME keeps its meaning if it was typed.
__tsmenu_quote_file() {
	local name=$1 typed=$2 start='' folder='' pattern='^(~[[:alnum:]._-]*|\$[[:alpha:]_][[:alnum:]_]*)/'
	if [[ $name =~ $pattern && $typed == "${BASH_REMATCH[0]}"* ]]; then
		start=${BASH_REMATCH[0]} folder=${BASH_REMATCH[1]} name=${name:${#BASH_REMATCH[0]}}
		case $folder in
			\~) folder=$HOME/ ;;
			\$*) folder=${folder:1} folder=${!folder-}/ ;;
			*) folder=$(builtin compgen -W "$start") ;;
		esac
	fi
	[[ -d $folder$name && $name != */ ]] && name+=/
	printf -v quoted %q "$name"
	[[ $quoted == \~* ]] && quoted=\\$quoted
	quoted=$start$quoted
}

# readline inserts one candidate only, so several picks become one that is quoted already.
__tsmenu_join_picks() {
	local typed=$1 before=$2 quote=$3 pick quoted joined='' lead=''
	# After `--name=` or `host:`, each pick needs that too.
	[[ $before == *[=:] ]] && lead=${before##*[[:space:]]}
	for pick in "${picks[@]}"; do
		quoted=${pick% }
		if __tsmenu_has_option filenames; then
			__tsmenu_quote_file "$pick" "$typed"
		elif [[ -n $quote ]]; then
			printf -v quoted %q "$quoted"
		fi
		joined+=${joined:+ $lead}$quoted
	done
	compopt +o filenames
	[[ $pick == *' ' ]] && compopt +o nospace
	[[ $joined == */ ]] && compopt -o nospace
	# readline lets a leading quote replace the open one, and closes it again unless the text ends with one.
	COMPREPLY=("$quote$quote$joined$quote$quote")
}

__tsmenu_complete() {
	__tsmenu_return_specs
	local __tsmenu_options __tsmenu_before=${COMP_LINE:0:COMP_POINT}
	__tsmenu_collect "$1" "${2-}" "${3-}"
	__tsmenu_is_choice || return 0

	local picks typed=${2-} before=${__tsmenu_before%"${2-}"} quote=''
	[[ $before == *[\'\"] ]] && quote=${before: -1}
	__tsmenu_pick candidates __tsmenu_print_candidates "${__tsmenu_after_cursor-}"
	compopt +o default +o bashdefault
	if ((${#picks[@]} == 1)); then
		COMPREPLY=("${picks[0]}")
	elif ((${#picks[@]} > 1)); then
		__tsmenu_join_picks "$typed" "$before" "$quote"
	elif [[ -n $quote ]]; then
		COMPREPLY=()
	else
		# Completing the word to itself spares the bell.
		compopt +o filenames -o nospace
		COMPREPLY=("$typed")
	fi
	return 0
}
