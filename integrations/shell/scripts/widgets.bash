__tsmenu_show_widget() {
	(($# > 2)) && export TSMENU_AFTER_CURSOR=$3
	"$2" 2>/dev/null | @COMMAND@ --widget "$1"
}

# Shows a menu of what a function prints, and sets `picks`. A third argument is the rest of the line, under which the menu opens.
__tsmenu_pick() {
	__tsmenu_read_picks __tsmenu_show_widget "$@"
}

# bash clears the line before it runs a key's command. This shows it again for as long as the menu is open, after PS1 or
# the prompt in a third argument.
__tsmenu_pick_under_line() {
	if ((BASH_VERSINFO[0] < 5)) || [[ ${TERM-} == dumb ]]; then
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

__tsmenu_history() {
	local picks
	__tsmenu_pick_under_line history __tsmenu_print_history
	((${#picks[@]} > 0)) || return "$__tsmenu_menu_status"
	__tsmenu_set_line "${picks[0]}" ''
}

__tsmenu_files() {
	local picks pick quoted start='' folder=''
	__tsmenu_pick_under_line files true
	((${#picks[@]} > 0)) || return "$__tsmenu_menu_status"
	for pick in "${picks[@]}"; do
		__tsmenu_quote_file "$pick"
		__tsmenu_insert "$quoted "
	done
}

__tsmenu_folders() {
	__tsmenu_enter_pick __tsmenu_pick_under_line folders true
}

# Makes a key play private sequences, unless the key has been set to nothing.
__tsmenu_bind_key() {
	[[ -n $1 ]] || return 0
	builtin bind -m emacs-standard "\"$1\": \"$2\""
	builtin bind -m vi-insert "\"$1\": \"$2\""
}

if __tsmenu_has_line_editor; then
	__tsmenu_bind -x '"\e[0;90~": __tsmenu_start_completion "$_"'
	# Specifications are told the last key, in COMP_KEY.
	__tsmenu_bind '"\e[0;91\C-i": complete'
	__tsmenu_bind -x '"\e[0;92~": __tsmenu_end_completion "${__tsmenu_last_argument-}"'
	__tsmenu_bind -x '"\e[0;93~": __tsmenu_folders "$_" || : "$_"'
	__tsmenu_bind -x '"\e[0;96~": __tsmenu_history "$_" || : "$_"'
	__tsmenu_bind -x '"\e[0;97~": __tsmenu_files "$_" || : "$_"'
	if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
		__tsmenu_bind_key "${TSMENU_KEY_COMPLETE-\\C-i}" '\e[0;90~\e[0;91\C-i\e[0;92~\e[0;94~'
	fi
	__tsmenu_bind_key "${TSMENU_KEY_HISTORY-\\C-r}" '\e[0;96~'
	__tsmenu_bind_key "${TSMENU_KEY_FILES-\\C-t}" '\e[0;97~'
	__tsmenu_bind_key "${TSMENU_KEY_FOLDERS-\\ec}" "\e[0;93~$__tsmenu_after_folder"
fi
