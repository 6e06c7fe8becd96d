# Ctrl-T, Ctrl-R and Alt-C.

# Runs a menu, and sets `picks` to the records that it prints. What is not ended by NUL counts line by line. Fails if there are none.
# The menu's status, which its widget ends with, is left in `__tsmenu_menu_status`.
__tsmenu_fzf_pick() {
	# zsh reads the inside of $(…) anew each time.
	emulate -L zsh -o no_aliases
	local output
	output=$("$@")
	typeset -g __tsmenu_menu_status=$?
	[[ $output == *$'\0'* ]] && picks=(${(0)output}) || picks=(${(f)output})
	zle && __tsmenu_resume_editing
	(( $#picks ))
}

__fzf_select() {
	emulate -L zsh
	local -a picks
	__tsmenu_fzf_pick __tsmenu_fzf_files "$@" && print -r -- "${(j: :)${(@q)${(@)${(@)picks/#-/./-}/#+/./+}}} "
	return $__tsmenu_menu_status
}

fzf-file-widget() {
	emulate -L zsh -o no_aliases
	LBUFFER+=$(__fzf_select)
	typeset -g __tsmenu_menu_status=$?
	__tsmenu_resume_editing
	return $__tsmenu_menu_status
}

fzf-cd-widget() {
	local -a picks
	__tsmenu_fzf_pick __tsmenu_fzf_folders || return $__tsmenu_menu_status
	local folder="${picks[@]:0:1}"
	[[ $folder == /* ]] || folder=./$folder
	__tsmenu_enter_folder "$folder"
}

__tsmenu_fzf_history() {
	local -a entries
	local -A seen
	local number text
	__tsmenu_read_history
	for number text in "${entries[@]}"; do
		[[ -z $text || -n ${seen[$text]} ]] && continue
		seen[$text]=1
		printf '%s\t%s\0' $number $text
	done 2>/dev/null | __tsmenu_fzf_commands "$LBUFFER"
}

fzf-history-widget() {
	emulate -L zsh
	local -a picks
	local line
	zmodload zsh/parameter
	__tsmenu_fzf_pick __tsmenu_fzf_history || return $__tsmenu_menu_status
	__tsmenu_fzf_join_commands $picks
	BUFFER=$line
	CURSOR=$#BUFFER
	return $__tsmenu_menu_status
}

if [[ -o interactive ]]; then
	() {
		local widget key setting keymap
		for widget key setting in "$@"; do
			zle -N $widget
			[[ -n $setting ]] || continue
			for keymap in emacs viins vicmd; do
				bindkey -M $keymap $key $widget
			done
		done
	} fzf-file-widget '^T' "${FZF_CTRL_T_COMMAND-on}" fzf-history-widget '^R' "${FZF_CTRL_R_COMMAND-on}" fzf-cd-widget '^[c' "${FZF_ALT_C_COMMAND-on}"
fi
