# TAB after `**`. The functions are given the line before the word, and find the word without its trigger in `prefix`.

# Takes `path` or `dir`, the word and the line before it. A leading ~ or variable keeps its meaning, and nothing is run.
__tsmenu_fzf_complete_path() {
	emulate -L zsh -o extended_glob
	local word=$2 lead='' start='' folder='' pick MATCH MBEGIN MEND
	local -a picks words match mbegin mend
	[[ $word == (#b)(-[[:alnum:]-]##=)* ]] && lead=$match[1] word=${word#$lead}
	[[ $word == \~ ]] && word+=/
	if [[ $word == (#b)(\~[[:alnum:]_.-]#/)* ]]; then
		start=$match[1]
		folder=$(print -r -- ${~start}) 2>/dev/null
	elif [[ $word == (#b)(\$(\{|)([[:alpha:]_][[:alnum:]_]#)(\}|)/)* ]]; then
		start=$match[1] folder=${(P)match[3]}/
	fi
	word=${word#$start}
	# A quote that is still open would stay in.
	[[ $word == [\"\']* && $word != ?*$word[1] ]] && word+=$word[1]
	__tsmenu_fzf_pick __tsmenu_fzf_paths $1 "$folder${(Q)word}" || return 0
	for pick in $picks; do
		[[ $pick != */ && -d $pick ]] && pick+=/
		if [[ -n $start && $pick == $folder?* ]]; then
			words+=($lead$start${(q)${pick#$folder}})
		else
			words+=($lead${(q)${pick/#(#m)[-+]/./$MATCH}})
		fi
	done
	LBUFFER=$3${(j: :)words}
	[[ $LBUFFER == */ ]] || LBUFFER+=' '
}

_fzf_path_completion() {
	__tsmenu_fzf_complete_path path "$@"
}

_fzf_dir_completion() {
	__tsmenu_fzf_complete_path dir "$@"
}

# Completes from the lines of its input. The picks go through the function that is named as the caller is, with _post.
_fzf_complete() {
	emulate -L zsh
	local -a picks
	local -i end=${@[(i)--]}
	(( end > $# )) && end=1
	__tsmenu_fzf_pick __tsmenu_fzf_lines "${funcstack[2]}_post" "$prefix" "$@" && LBUFFER="${@[end + 1]}${(j: :)picks} "
}

_fzf_host_completion() {
	local user=${(M)1#*@} prefix=${1#*@}
	_fzf_complete --no-multi -- "$2$user" < <(__fzf_list_hosts)
}

_fzf_var_completion() {
	_fzf_complete --multi -- "$2" < <(print -rl -- ${(o)${(Mk)parameters:#[[:alpha:]_]*}:#__tsmenu*})
}

_fzf_alias_completion() {
	_fzf_complete --multi -- "$2" < <(print -rl -- ${(ok)aliases})
}

_fzf_proc_completion() {
	_fzf_complete --multi --header-lines=1 --no-preview --wrap -- "$2" < <(__tsmenu_fzf_processes)
}

_fzf_proc_completion_post() {
	__tsmenu_fzf_process_ids
}

# Fails unless the cursor is after the trigger, in an argument.
__tsmenu_fzf_complete() {
	emulate -L zsh -o no_aliases
	local trigger=${FZF_COMPLETION_TRIGGER-'**'} kind
	[[ $LBUFFER == *$trigger ]] || return 1
	# The mark makes a word of an empty one.
	local marked=${LBUFFER%$trigger}x
	local -a words=(${(z)marked})
	local prefix=${words[-1]%x}
	local before=${marked%${prefix}x}
	local separator='(;|\||\|\||\|&|&|&&|\(|\{|do|then|else)'
	local -i first=$(( ${words[(I)$separator]} + 1 ))
	words=(${words[first,-2]})
	while (( $#words > 1 )) && [[ $words[1] == (*=*|sudo|doas|command|builtin|noglob|nocorrect|time) ]]; do
		shift words
	done
	(( $#words )) || return 1

	local __tsmenu_command=${(Q)words[1]}
	if (( $+functions[_fzf_complete_${__tsmenu_command:t}] )); then
		_fzf_complete_${__tsmenu_command:t} "$before"
	else
		__tsmenu_fzf_find_kind "$__tsmenu_command" "$words[-1]"
		_fzf_${kind}_completion "$prefix" "$before"
	fi
	return 0
}

# What TAB did before runs under the user's own options.
fzf-completion() {
	typeset -g __tsmenu_menu_status=0
	__tsmenu_fzf_complete && return $__tsmenu_menu_status
	zle "${fzf_default_completion:-expand-or-complete}"
}

if [[ -o interactive ]]; then
	zmodload zsh/parameter
	zle -N fzf-completion
	() {
		local keymap
		[[ -n $fzf_default_completion || $1 == (fzf-completion|undefined-key) ]] || typeset -g fzf_default_completion=$1
		for keymap in emacs viins main; do
			[[ "$(bindkey -M $keymap '^I')" != *" $1" ]] || bindkey -M $keymap '^I' fzf-completion
		done
	} "${"$(bindkey '^I')"##* }"
fi
