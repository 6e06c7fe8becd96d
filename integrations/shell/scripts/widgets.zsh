# Shows a menu of the records that the command after its name prints, and sets `picks`. Fails if there are none.
# The menu's status, which its widget ends with, is left in `__tsmenu_menu_status`.
__tsmenu_pick() {
	# zsh reads the inside of $(…) anew each time.
	emulate -L zsh -o no_aliases
	local output
	zle -Rc
	output=$("${@[2,-1]}" | TSMENU_AFTER_CURSOR=$RBUFFER$POSTDISPLAY @COMMAND@ --widget $1)
	typeset -g __tsmenu_menu_status=$?
	picks=(${(0)output})
	__tsmenu_resume_editing
	(( $#picks ))
}

__tsmenu_print_history() {
	local -a entries
	__tsmenu_read_history
	printf '%.0s%s\0' "${entries[@]}"
}

tsmenu-history() {
	emulate -L zsh
	local -a picks
	zmodload zsh/parameter
	__tsmenu_pick history __tsmenu_print_history || return $__tsmenu_menu_status
	BUFFER=$picks[1]
	CURSOR=$#BUFFER
}

tsmenu-files() {
	emulate -L zsh
	local -a picks
	__tsmenu_pick files true || return $__tsmenu_menu_status
	LBUFFER+="${(j: :)${(@q)picks}} "
}

tsmenu-folders() {
	local -a picks
	__tsmenu_pick folders true || return $__tsmenu_menu_status
	__tsmenu_enter_folder "./${picks[@]}"
}

if [[ -o interactive ]]; then
	zmodload zsh/zutil zsh/complete
	# Whether a pattern is expanded before any completer sees it depends on what TAB did so far.
	() {
		case $1 in
			complete-word | expand-or-complete-prefix | menu-complete) zle -C __tsmenu_collect .$1 __tsmenu_collect ;;
			*) zle -l __tsmenu_collect || zle -C __tsmenu_collect .expand-or-complete __tsmenu_collect ;;
		esac
	} "${"$(bindkey '^I')"##* }"
	zle -C __tsmenu_add_pick .complete-word __tsmenu_add_pick
	() {
		local widget key
		for widget key in "$@"; do
			zle -N $widget
			if [[ -n $key ]]; then
				bindkey -M emacs $key $widget
				bindkey -M viins $key $widget
			fi
		done
	} tsmenu-complete "${TSMENU_KEY_COMPLETE-^I}" tsmenu-history "${TSMENU_KEY_HISTORY-^R}" \
		tsmenu-files "${TSMENU_KEY_FILES-^T}" tsmenu-folders "${TSMENU_KEY_FOLDERS-^[c}"
fi
