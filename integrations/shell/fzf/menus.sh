# The menus, for bash and zsh alike. The names without `tsmenu` in them are fzf's, and start-up files use them.

# Turns the flags of fzf-tmux, such as `-p 80%,60%` or `-d30%`, into a place for --tmux.
__tsmenu_fzf_place() {
	local flags=" ${FZF_TMUX_OPTS:--d${FZF_TMUX_HEIGHT:-40%}}" side size
	for side in p:center u:top d:bottom l:left r:right; do
		[[ $flags == *" -${side%:*}"* ]] || continue
		size=${flags#*" -${side%:*}"}
		size=${size# }
		size=${size%%[^0-9%,]*}
		printf %s "${side#*:}${size:+,$size}"
		return
	done
	printf center
}

__tsmenu_fzf() {
	if [[ -n ${TMUX_PANE-} && (${FZF_TMUX:-0} != 0 || -n ${FZF_TMUX_OPTS-}) ]]; then
		set -- "--tmux=$(__tsmenu_fzf_place)" "$@"
	fi
	@COMMAND@ --fzf "$@"
}

__fzfcmd() {
	printf '%s\n' __tsmenu_fzf
}

# Prints the user's default options, between those that they go over and those that go over them.
__fzf_defaults() {
	printf '%s\n' "--height ${FZF_TMUX_HEIGHT:-40%} --min-height 20+ --bind=ctrl-z:ignore ${1-}"
	[[ -r ${FZF_DEFAULT_OPTS_FILE-} ]] && command cat -- "$FZF_DEFAULT_OPTS_FILE"
	printf '\n%s' "${FZF_DEFAULT_OPTS-}" "${2-}"
}

# Takes the two arguments of __fzf_defaults, and a command to run with them.
__tsmenu_fzf_with() {
	FZF_DEFAULT_OPTS=$(__fzf_defaults "$1" "$2") FZF_DEFAULT_OPTS_FILE='' "${@:3}"
}

__tsmenu_fzf_files() {
	FZF_DEFAULT_COMMAND=${FZF_CTRL_T_COMMAND-} __tsmenu_fzf_with '--reverse --scheme=path --walker=file,dir,follow,hidden' \
		"${FZF_CTRL_T_OPTS-}"$'\n--multi' __tsmenu_fzf --print0 "$@" </dev/tty
}

__tsmenu_fzf_folders() {
	FZF_DEFAULT_COMMAND=${FZF_ALT_C_COMMAND-} __tsmenu_fzf_with '--reverse --scheme=path --walker=dir,follow,hidden' \
		"${FZF_ALT_C_OPTS-}"$'\n--no-multi' __tsmenu_fzf --print0 "$@" </dev/tty
}

# Reads records of a number, a tab and a command. Takes the query.
__tsmenu_fzf_commands() {
	local own='--nth=2..,.. --scheme=history --multi --highlight-line --bind=ctrl-r:toggle-sort,alt-r:toggle-raw'
	__tsmenu_fzf_with '' "$own ${FZF_CTRL_R_OPTS-}" __tsmenu_fzf --read0 --print0 "--query=$1"
}

# Sets `line` to the commands among the picks of that menu.
__tsmenu_fzf_join_commands() {
	local pick number
	line=''
	for pick in "$@"; do
		number=${pick%%$'\t'*}
		[[ $number == *[^0-9]* ]] || pick=${pick#*$'\t'}
		line+=${line:+$'\n'}$pick
	done
}

# The menu of a completion for `__tsmenu_command`, which the user's _fzf_comprun may show in its own way.
__tsmenu_fzf_comprun() {
	if typeset -f _fzf_comprun >/dev/null; then
		_fzf_comprun "${__tsmenu_command-}" "$@"
	else
		__tsmenu_fzf "$@"
	fi
}

# Takes `path` or `dir`, and the start of a path. As much of that as names a folder is listed, and the rest is the query.
__tsmenu_fzf_paths() {
	local lister=_fzf_compgen_$1 root=$2 query='' own='--multi --walker=file,dir,follow,hidden' theirs=${FZF_COMPLETION_PATH_OPTS-}
	[[ $1 == dir ]] && own='--no-multi --walker=dir,follow' theirs=${FZF_COMPLETION_DIR_OPTS-}
	while [[ -n $root && ! -d $root ]]; do
		query=${root##*/}${query:+/$query}
		case $root in
			?*/*) root=${root%/*} ;;
			/*) root=/ ;;
			*) root='' ;;
		esac
	done
	[[ $root == / ]] || root=${root%/}
	set -- "--reverse --scheme=path $own" "${FZF_COMPLETION_OPTS-}"$'\n'"$theirs" __tsmenu_fzf_comprun "--query=$query"
	# The user's function may read the picks as lines.
	typeset -f _fzf_comprun >/dev/null || set -- "$@" --print0
	if typeset -f "$lister" >/dev/null; then
		"$lister" "${root:-.}" | __tsmenu_fzf_with "$@"
	else
		FZF_DEFAULT_COMMAND='' __tsmenu_fzf_with "$@" "--walker-root=${root:-.}" </dev/tty
	fi
}

# Shows the lines of its input, and prints the picks through a function, if that exists.
# Takes that function, the query, and the arguments of _fzf_complete: options up to `--`, or else one text of options.
__tsmenu_fzf_lines() {
	local filter=$1 query=$2 word text=${3-} given
	given=()
	shift 2
	for word in "$@"; do
		[[ $word == -- ]] && text='' && break
		given+=("$word")
	done
	[[ ${word-} == -- ]] || given=()
	given+=("--query=$query")
	typeset -f "$filter" >/dev/null || filter=__tsmenu_fzf_unchanged
	__tsmenu_fzf_with --reverse "${FZF_COMPLETION_OPTS-}"$'\n'"$text" __tsmenu_fzf_comprun "${given[@]}" | "$filter"
	return "${PIPESTATUS[0]-${pipestatus[@]:0:1}}"
}

__tsmenu_fzf_unchanged() {
	command cat
}

if ! typeset -f __fzf_list_hosts >/dev/null; then
	__fzf_list_hosts() {
		{
			command find ~/.ssh/config ~/.ssh/config.d /etc/ssh/ssh_config /etc/ssh/ssh_config.d ! -type d -exec awk '
				{ sub(/#.*/, ""); sub(/=/, " ") }
				tolower($1) ~ /^host(name)?$/ { for (i = 2; i <= NF; i++) print $i }' {} +
			command awk '!/^[#|@]/ { gsub(/\[|\](:[0-9]+)?/, "", $1); gsub(/,/, "\n", $1); print $1 }' ~/.ssh/known_hosts
			command awk '{ sub(/#.*/, "") } $1 != "0.0.0.0" { for (i = 2; i <= NF; i++) print $i }' /etc/hosts
		} 2>/dev/null | command awk '{ sub(/\r$/, "") } /^[A-Za-z0-9_][A-Za-z0-9_.:-]*$/ && !seen[$0]++'
	}
fi

__tsmenu_fzf_processes() {
	command ps -eo user,pid,ppid,start,time,command 2>/dev/null || command ps -eo user,pid,ppid,time,args
}

__tsmenu_fzf_process_ids() {
	command awk '{ print $2 }'
}

# Takes path, dir, host, var, alias or proc, and the commands for which the trigger lists that.
_fzf_setup_completion() {
	local name
	if (($# < 2)) || ! typeset -f "_fzf_$1_completion" >/dev/null; then
		printf '%s\n' '_fzf_setup_completion takes path, dir, host, var, alias or proc, and then commands' >&2
		return 1
	fi
	for name in "${@:2}"; do
		__tsmenu_fzf_kinds=" $name=$1${__tsmenu_fzf_kinds- }"
	done
	[[ -z ${BASH_VERSION-} ]] || __tsmenu_fzf_wrap_specs
}

# Sets `kind` to what the trigger lists for a command. Takes that, and the word before the cursor's.
__tsmenu_fzf_find_kind() {
	local name=${1##*/} chosen=${__tsmenu_fzf_kinds- }
	if [[ $chosen == *" $name="* ]]; then
		kind=${chosen#*" $name="}
		kind=${kind%% *}
	elif [[ " ${FZF_COMPLETION_DIR_COMMANDS-cd pushd rmdir} " == *[[:space:]]"$name"[[:space:]]* ]]; then
		kind=dir
	elif [[ " ${FZF_COMPLETION_VAR_COMMANDS-export unset printenv} " == *[[:space:]]"$name"[[:space:]]* ]]; then
		kind=var
	else
		case "$name $2" in
			'ssh -'[iFE]) kind=path ;;
			'ssh '* | 'telnet '*) kind=host ;;
			'unalias '*) kind=alias ;;
			'kill '*) kind=proc ;;
			*) kind=path ;;
		esac
	fi
}
