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
	# Where bash asks no specification, these would have it print a list before the menu.
	local settings=$(builtin bind -v)
	for word in show-all-if-ambiguous show-all-if-unmodified; do
		[[ $settings == *"$word on"* ]] && builtin bind "set $word off" && __tsmenu_muted+=("$word")
	done
}

__tsmenu_return_specs() {
	local setting
	for setting in "${__tsmenu_muted[@]}"; do
		builtin bind "set $setting on"
	done
	set -- "${__tsmenu_lent[@]}"
	__tsmenu_lent=() __tsmenu_muted=()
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
	local __tsmenu_call=("$1" "$2" "$3") __tsmenu_actions=() __tsmenu_found=() __tsmenu_folds=''
	shift 3
	# Otherwise -f would pass for -F.
	shopt -q nocasematch && __tsmenu_folds=yes && shopt -u nocasematch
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
	[[ -z $__tsmenu_folds ]] || shopt -s nocasematch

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
