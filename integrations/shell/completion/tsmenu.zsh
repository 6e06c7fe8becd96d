#compdef tsmenu
# Completion of tsmenu's own options for zsh.

_tsmenu() {
	# spellings|contexts|opens|argument|choices|summary
	local -a rows=(
		@OPTIONS@
	)
	local word row argument=none
	local -a open=(Main) earlier=("${(@)words[2,CURRENT-1]}") fields choices fitting offers
	compset -P 1 '--[^=]##=' && earlier+=(${IPREFIX%=})
	for word in "${earlier[@]}"; do
		[[ $word == -- ]] && argument=file choices=() && break
		[[ $word == -* && $argument != (text|file) ]] || word=
		argument=none choices=()
		for row in ${word:+$rows}; do
			[[ " ${row%%|*} " == *" $word "* ]] || continue
			fields=("${(@s:|:)row}")
			# An option closes contexts until one knows it.
			while (( $#open > 1 )) && [[ $fields[2] != *$open[-1]* ]]; do
				open[-1]=()
			done
			open+=($fields[3])
			argument=$fields[4] choices=(${=fields[5]})
		done
	done

	if (( $#choices )) && [[ $PREFIX != -* ]]; then
		[[ $argument == picker ]] && choices=(${(f)"$(command tsmenu --pick --filter '' 2>/dev/null || print -l $choices)"})
		compadd -a choices
	elif [[ $PREFIX == -* && $argument != (text|file) ]]; then
		for row in $rows; do
			fields=("${(@s:|:)row}")
			[[ $fields[2] == *(${(~j:|:)open})* ]] || continue
			# Of an option's spellings, the first that fits is enough.
			fitting=(${(M)${=fields[1]}:#$PREFIX*})
			(( $#fitting )) && offers+=("$fitting[1]:${(j:|:)fields[6,-1]}")
		done
		_describe option offers
	elif [[ $argument != text ]]; then
		_files
	fi
}

if [[ $funcstack[1] == _tsmenu ]]; then
	_tsmenu "$@"
elif (( $+functions[compdef] )); then
	compdef _tsmenu tsmenu
fi
