# What the widgets of `--init` and those of `fzf --zsh` both need. A shell may load both.

__tsmenu_resume_editing() {
	# Where the terminal does not tell that bracketed paste was on, the menu leaves it off, and zsh would turn it on only at the next prompt.
	[[ ${TERM-} == dumb ]] || print -rn -- $zle_bracketed_paste[1] >/dev/tty
	zle redisplay
	zle -R
}

# Sets `entries` to each number and its command, newest first. It is for a subshell, so that what it reads stays out of this shell's history.
__tsmenu_read_history() {
	# zsh itself would take in the commands of other shells only at the next prompt.
	[[ -o share_history && -r $HISTFILE ]] && fc -RI
	# As a whole, $history starts at this shell's last command, and lacks what has come in since.
	local -a newest
	local -i number=${${(k)history}[1]:-0}
	while (( ++number < HISTCMD || $+history[$number] )); do
		newest+=("$history[$number]" $number)
	done
	entries=("${(@Oa)newest}" "${(@kv)history}")
}

# This and its callers keep the user's options, such as AUTO_PUSHD.
__tsmenu_enter_folder() {
	local hook
	builtin cd -- "$1" || return 0
	# Many prompts are worked out by these.
	for hook in precmd ${precmd_functions[@]-}; do
		(( ${+functions[$hook]} )) && $hook >/dev/null
	done
	zle reset-prompt
}
