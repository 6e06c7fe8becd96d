# TAB takes two completion widgets. The first runs zsh's completion and notes each match; after the menu, the second
# adds a pick again just as it was first added, so that zsh quotes it and gives it its suffix.

# Stands in for `compadd`. Its arguments may name the caller's arrays, hence the long names.
__tsmenu_note_matches() {
	local -a __tsmenu_shape __tsmenu_query __tsmenu_display __tsmenu_other __tsmenu_hits __tsmenu_shown
	zparseopts -a __tsmenu_other {P,p,S,s,i,I,r,R,W,M}+:=__tsmenu_shape {f,q,e,U,Q}=__tsmenu_shape \
		{O,A,D}+:=__tsmenu_query d:=__tsmenu_display {F,J,V,X,x,E}+: o+:: a k l n C 1 2 2>/dev/null
	if (( ! $#__tsmenu_query )); then
		case $__tsmenu_display[2] in
			'') ;;
			\(*\)) __tsmenu_shown=(${(Q)${(z)__tsmenu_display[2][2,-2]}}) ;;
			*) __tsmenu_shown=("${(@P)__tsmenu_display[2]}") ;;
		esac
		builtin compadd -O __tsmenu_hits -D __tsmenu_shown "$@"
		(( $#__tsmenu_hits )) && __tsmenu_note_hits
	fi
	builtin compadd "$@"
}

__tsmenu_note_hits() {
	emulate -L zsh -o extended_glob
	local -A given
	local hit text name description file quote=$compstate[quote]
	local -i index
	for (( index = 1; index <= $#__tsmenu_shape; index++ )); do
		case $__tsmenu_shape[index] in
			-[fqeUQ]) given[$__tsmenu_shape[index]]=yes ;;
			*) given[$__tsmenu_shape[index]]=$__tsmenu_shape[index+1]; (( index++ )) ;;
		esac
	done
	local -a call=("$PREFIX" "$SUFFIX" "$IPREFIX" "$ISUFFIX" "${__tsmenu_shape[@]}")
	__tsmenu_calls+=("${(j: :)${(@qq)call}}")

	index=0
	for hit in "${__tsmenu_hits[@]}"; do
		description=$__tsmenu_shown[++index]
		text=$given[-p]$hit$given[-s]
		(( $+__tsmenu_call_of[$text] )) && continue
		__tsmenu_call_of[$text]=$#__tsmenu_calls
		__tsmenu_word_of[$text]=$hit
		name=$text file=$hit
		[[ -n $given[-Q] ]] && name=${(Q):-$quote$text$quote} file=${(Q):-$quote$hit$quote}
		if [[ -z $given[-f] ]]; then
			file=
		elif [[ -n $given[-W] ]]; then
			file=${given[-W]%/}/$file
		else
			file=$name
		fi
		if [[ $description == *" $__tsmenu_separator "* ]]; then
			description=${description#*" $__tsmenu_separator "}
		elif [[ $name == *"${description%% #}"* ]]; then
			description=
		fi
		__tsmenu_file_of[$text]=$file
		__tsmenu_fields+=("$text" "$name" "${description%% #}" "$file")
	done
}

# This and tsmenu-complete run with the user's options, which the completion system must see.
__tsmenu_collect() {
	local __tsmenu_separator __tsmenu_own_compadd=${functions[compadd]-}
	() {
		emulate -L zsh
		__tsmenu_quote=$compstate[quote] __tsmenu_typed=$words[CURRENT]
	}
	zstyle -s ':completion:::::' list-separator __tsmenu_separator || __tsmenu_separator=--
	# Grouping would part the descriptions from their words. The pattern is one that nobody else has, and outranks theirs.
	zstyle ':completion:*:*:*:*:**' list-grouped false
	compadd() { __tsmenu_note_matches "$@" }
	{
		_main_complete
	} always {
		(( ${+functions[compadd]} )) && unfunction compadd
		[[ -n $__tsmenu_own_compadd ]] && functions[compadd]=$__tsmenu_own_compadd
		zstyle -d ':completion:*:*:*:*:**' list-grouped
	}
	if (( ${#__tsmenu_word_of[@]} > 1 )); then
		compstate[insert]=
		compstate[list]=
	fi
}

__tsmenu_add_pick() {
	local -a call=("${(@Q)${(z)__tsmenu_calls[${__tsmenu_call_of[$pick]:-0}]}}")
	PREFIX=$call[1] SUFFIX=$call[2] IPREFIX=$call[3] ISUFFIX=$call[4]
	builtin compadd "${(@)call[5,-1]}" -- "$__tsmenu_word_of[$pick]"
	compstate[list]=
	compstate[insert]=unambiguous
}

__tsmenu_insert_pick() {
	local pick=$1 file=$__tsmenu_file_of[$1]
	zle __tsmenu_add_pick
	# Inside single quotes, zsh fails to find a file with an apostrophe in its name, and leaves it unfinished.
	if [[ $__tsmenu_quote == \' && -n $file && $pick == *\'* && $LBUFFER == *"$pick" ]]; then
		[[ -d $file ]] && LBUFFER+=/ || LBUFFER+="' "
	fi
}

# zsh's own way to insert several would drop the slashes of folders, and put all inside one open quote. So each pick
# but the last is completed alone, and the words that this gives are put before the one that was typed.
__tsmenu_insert_picks() {
	local pick word earlier left=$LBUFFER right=$RBUFFER
	local -i start=CURSOR
	while (( start > 0 )) && [[ $BUFFER[start+1,-1] != "$__tsmenu_typed"* ]]; do
		(( start-- ))
	done
	for pick in "${(@)picks[1,-2]}"; do
		__tsmenu_insert_pick "$pick"
		word=$LBUFFER[start+1,-1]
		[[ $word == *\\' ' ]] || word=${word% }
		[[ $word == *$__tsmenu_quote ]] || word+=$__tsmenu_quote
		earlier+="$word "
		LBUFFER=$left RBUFFER=$right
	done
	LBUFFER=${left:0:$start}$earlier${left:$start}
	__tsmenu_insert_pick "$picks[-1]"
}

tsmenu-complete() {
	(( ${+functions[_main_complete]} )) || { autoload -Uz compinit && compinit -D -i }
	(( ${+_comps[tsmenu]} )) || compdef _tsmenu tsmenu
	local -a __tsmenu_calls __tsmenu_fields
	local -A __tsmenu_call_of __tsmenu_word_of __tsmenu_file_of
	local __tsmenu_quote __tsmenu_typed __tsmenu_line=$BUFFER __tsmenu_cursor=$CURSOR
	zle __tsmenu_collect
	local -i result=$?
	(( ${#__tsmenu_word_of[@]} > 1 )) || return result

	emulate -L zsh
	local -a picks
	BUFFER=$__tsmenu_line CURSOR=$__tsmenu_cursor
	__tsmenu_pick candidates "${__tsmenu_fields[@]}" && __tsmenu_insert_picks
	return 0
}
