# Ctrl-T, Ctrl-R and Alt-C.

# Sets `joined` to the picks as words of a line. Those under `folder` begin with `start`, as it was typed.
__tsmenu_fzf_join_paths() {
	local pick quoted
	joined=''
	for pick in "${picks[@]}"; do
		if [[ -n $start && $pick == "${folder#./}"* ]]; then
			pick=$start${pick#"${folder#./}"}
		elif [[ $pick == [-+]* ]]; then
			pick=./$pick
		fi
		__tsmenu_quote_file "$pick"
		joined+=${joined:+ }$quoted
	done
}

__fzf_select__() {
	local picks joined start='' folder=''
	__tsmenu_read_picks __tsmenu_fzf_files "$@"
	((${#picks[@]} > 0)) || return "$__tsmenu_menu_status"
	__tsmenu_fzf_join_paths
	printf '%s ' "$joined"
}

# Prints the command that changes to the pick.
__fzf_cd__() {
	local picks
	__tsmenu_read_picks __tsmenu_fzf_folders
	((${#picks[@]} > 0)) || return $((__tsmenu_menu_status ? __tsmenu_menu_status : 1))
	[[ ${picks[0]} == /* ]] || picks[0]=$PWD/${picks[0]}
	printf 'builtin cd -- %q' "${picks[0]}"
}

__tsmenu_fzf_enter_folder() {
	__tsmenu_enter_pick __tsmenu_read_picks __tsmenu_fzf_folders
}

__tsmenu_fzf_print_command() {
	[[ -n ${seen["-$2"]-} ]] && return
	seen["-$2"]=1
	printf '%s\t%s\0' "$1" "$2"
}

__tsmenu_fzf_history() {
	local -A seen
	__tsmenu_print_history __tsmenu_fzf_print_command 2>/dev/null | __tsmenu_fzf_commands "${READLINE_LINE-}"
}

__fzf_history__() {
	local picks line
	__tsmenu_read_picks __tsmenu_fzf_history
	((${#picks[@]} > 0)) || return "$__tsmenu_menu_status"
	__tsmenu_fzf_join_commands "${picks[@]}"
	__tsmenu_set_line "$line" ''
	return "$__tsmenu_menu_status"
}

# Its first argument is only there to keep $_. The others are the menu's.
__tsmenu_fzf_insert_files() {
	local words
	__tsmenu_menu_status=0
	words=$(__fzf_select__ "${@:2}") || __tsmenu_menu_status=$?
	__tsmenu_insert "$words"
	return "$__tsmenu_menu_status"
}

if __tsmenu_has_line_editor; then
	# POSIX allows no such name.
	[[ -o posix ]] || eval 'fzf-file-widget() { __tsmenu_fzf_insert_files "" "$@"; }'
	__tsmenu_bind -x '"\e[0;89~": __tsmenu_fzf_enter_folder "$_" || : "$_"'
	[[ -z ${FZF_CTRL_T_COMMAND-on} ]] || __tsmenu_bind -x '"\C-t": __tsmenu_fzf_insert_files "$_" || : "$_"'
	[[ -z ${FZF_CTRL_R_COMMAND-on} ]] || __tsmenu_bind -x '"\C-r": __fzf_history__ "$_" || : "$_"'
	[[ -z ${FZF_ALT_C_COMMAND-on} ]] || __tsmenu_bind '"\ec": "\e[0;89~'"$__tsmenu_after_folder"'"'
fi
