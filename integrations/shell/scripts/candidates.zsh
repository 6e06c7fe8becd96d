# TAB takes two completion widgets. The first runs zsh's completion and notes each match; after the menu, the second
# adds a pick again just as it was first added, so that zsh quotes it and gives it its suffix.

# Stands in for `compadd`. Its arguments may name the caller's arrays, hence the long names.
__tsmenu_note_matches() {
	local -a __tsmenu_shape __tsmenu_query __tsmenu_display __tsmenu_group __tsmenu_explanation __tsmenu_other __tsmenu_hits __tsmenu_shown
	zparseopts -a __tsmenu_other {P,p,S,s,i,I,r,R,W,M}+:=__tsmenu_shape {f,q,e,U,Q}=__tsmenu_shape \
		{O,A,D}+:=__tsmenu_query d:=__tsmenu_display {J,V}+:=__tsmenu_group o+::=__tsmenu_group X+:=__tsmenu_explanation {F,x,E}+: a k l n C 1 2 2>/dev/null
	__tsmenu_keep_last_description
	# _approximate lets in errors through a `compadd` of its own, but defines none where there is one already.
	if (( ${_comp_correct:-0} > 0 )) && [[ $PREFIX != (\~|)'(#a'* ]]; then
		(( $__tsmenu_shape[(I)-U] || $#PREFIX + $#SUFFIX > _comp_correct )) || return 1
		if [[ $PREFIX == \~* && $__tsmenu_shape[$__tsmenu_shape[(i)-p]+1] != \~* ]]; then
			PREFIX="~(#a$_comp_correct)$PREFIX[2,-1]"
		else
			PREFIX="(#a$_comp_correct)$PREFIX"
		fi
	fi
	# _prefix adds a made-up match to a single one, which keeps the cursor before the rest of the word.
	if (( ! $#__tsmenu_query )) && [[ $funcstack[3] != _prefix ]]; then
		(( $funcstack[(I)_prefix] )) && __tsmenu_rest=$ISUFFIX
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

# zsh notes each description of matches in _lastdescr, but only the first time. Here the latest has to be last.
__tsmenu_keep_last_description() {
	emulate -L zsh
	typeset -g +U _lastdescr
	_lastdescr=(${(Oa)${(u)${(Oa)_lastdescr}}})
}

# Sets `title` to what zsh would say of the matches, less the user's format around it.
__tsmenu_find_title() {
	local explanation=$__tsmenu_explanation[2]
	(( $#__tsmenu_group )) && title=$_lastdescr[-1]
	[[ -z $explanation || ( -n $title && $explanation == *"$title"* ) ]] || title=${explanation//\%(<->|)([FK]\{[^\}]#\}|\{*%\}|[BbSsUuFfKk])}
}

__tsmenu_note_hits() {
	emulate -L zsh -o extended_glob
	local -A given
	local hit text name description file title quote=$compstate[quote]
	local -i index
	for (( index = 1; index <= $#__tsmenu_shape; index++ )); do
		case $__tsmenu_shape[index] in
			-[fqeUQ]) given[$__tsmenu_shape[index]]=yes ;;
			*) given[$__tsmenu_shape[index]]=$__tsmenu_shape[index+1]; (( index++ )) ;;
		esac
	done
	local -a call=("$PREFIX" "$SUFFIX" "$IPREFIX" "$ISUFFIX" "$compstate[pattern_match]" "$compstate[all_quotes]" "${__tsmenu_shape[@]}")
	__tsmenu_calls+=("${(j: :)${(@qq)call}}")

	# zsh lists group by group, each sorted by name unless it has asked otherwise.
	local -i named=${__tsmenu_group[(i)-(J|V)]}
	__tsmenu_find_title
	local group=${__tsmenu_group[named+1]}.$title rank
	if (( ! ${__tsmenu_groups[(Ie)$group]} )); then
		__tsmenu_groups+=("$group")
		__tsmenu_records+=("${(l:4::0:)${#__tsmenu_groups}}0"$'\0\0'"$title"$'\0\0'group)
	fi
	group=${(l:4::0:)${__tsmenu_groups[(Ie)$group]}}
	local -i is_unsorted=${__tsmenu_group[(I)(-V|*nosort*)]}

	index=0
	for hit in "${__tsmenu_hits[@]}"; do
		description=$__tsmenu_shown[++index]
		name=$given[-p]$hit$given[-s]
		text=$given[-P]$name
		(( $+__tsmenu_call_of[$text] )) && continue
		__tsmenu_call_of[$text]=$#__tsmenu_calls
		__tsmenu_word_of[$text]=$hit
		file=$hit
		[[ -n $given[-Q] ]] && name=${(Q):-$quote$name$quote} file=${(Q):-$quote$hit$quote}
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
		rank=$name
		(( is_unsorted )) && rank=${(l:8::0:)${#__tsmenu_records}}
		__tsmenu_records+=("${group}1$rank"$'\0'"$text"$'\0'"$name"$'\0'"${description%% #}"$'\0'"$file")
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

# Each record starts with a field that serves only to sort it.
__tsmenu_print_candidates() {
	local end=$'\0'
	print -rNC1 -- "${(@)${(@o)__tsmenu_records}#*$end}"
}

__tsmenu_add_pick() {
	local -a call=("${(@Q)${(z)__tsmenu_calls[${__tsmenu_call_of[$pick]:-0}]}}")
	setopt local_options extended_glob
	# In `sh -c 'cat a`, the completion went on inside the quotes.
	repeat $(( $#call[6] - $#compstate[all_quotes] )) compset -q
	PREFIX=$call[1] SUFFIX=$call[2] IPREFIX=$call[3] ISUFFIX=$call[4]
	compstate[pattern_match]=$call[5]
	builtin compadd "${(@)call[7,-1]}" -- "$__tsmenu_word_of[$pick]"
	compstate[list]=
	compstate[insert]=unambiguous
}

__tsmenu_insert_pick() {
	local pick=$1 file=$__tsmenu_file_of[$1]
	zle __tsmenu_add_pick
	if [[ -n $__tsmenu_rest && ${LBUFFER% } == *"$__tsmenu_rest" ]]; then
		LBUFFER=${${LBUFFER% }%"$__tsmenu_rest"} RBUFFER=$__tsmenu_rest$RBUFFER
	fi
	# Inside single quotes, zsh fails to find a file with an apostrophe in its name, and leaves it unfinished.
	if [[ $__tsmenu_quote == \' && -n $file && $pick == *\'* && $LBUFFER == *"$__tsmenu_word_of[$pick]" ]]; then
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
	local -a __tsmenu_calls __tsmenu_groups __tsmenu_records
	local -A __tsmenu_call_of __tsmenu_word_of __tsmenu_file_of
	local __tsmenu_quote __tsmenu_typed __tsmenu_rest __tsmenu_line=$BUFFER __tsmenu_cursor=$CURSOR
	zle __tsmenu_collect
	local -i result=$?
	(( ${#__tsmenu_word_of[@]} > 1 )) || return result

	emulate -L zsh
	local -a picks
	BUFFER=$__tsmenu_line CURSOR=$__tsmenu_cursor
	__tsmenu_pick candidates __tsmenu_print_candidates && __tsmenu_insert_picks
	return $__tsmenu_menu_status
}
