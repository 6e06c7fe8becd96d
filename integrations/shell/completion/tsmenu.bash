# Completion of tsmenu's own options for bash.

_tsmenu() {
	# spellings|contexts|opens|argument|choices|summary
	local rows=(
		@OPTIONS@
	)
	local IFS=$' \t\n' word row fields open=(Main) argument=none choices='' typed=$2 count=$COMP_CWORD
	COMPREPLY=()
	# bash splits --name=value into three words.
	[[ ${COMP_WORDS[count]-} == = ]] && count=$((count + 1))
	for word in "${COMP_WORDS[@]:1:count-1}"; do
		[[ $word == = ]] && continue
		[[ $word == -- ]] && argument=file choices='' && break
		[[ $word == -* && $argument != text && $argument != file ]] || word=''
		argument=none choices=''
		for row in ${word:+"${rows[@]}"}; do
			[[ " ${row%%|*} " == *" $word "* ]] || continue
			IFS='|' read -r -a fields <<<"$row"
			# An option closes contexts until one knows it.
			while ((${#open[@]} > 1)) && [[ ${fields[1]} != *"${open[${#open[@]} - 1]}"* ]]; do
				unset "open[${#open[@]} - 1]"
			done
			[[ -n ${fields[2]} ]] && open+=("${fields[2]}")
			argument=${fields[3]} choices=${fields[4]}
		done
	done

	if [[ $argument == picker && $typed != -* ]]; then
		while IFS= read -r word; do
			[[ $word == "$typed"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
		done <<<"$(command tsmenu --pick --filter '' 2>/dev/null || printf '%s\n' $choices)"
	elif [[ -n $choices && $typed != -* ]]; then
		for word in $choices; do
			[[ $word == "$typed"* ]] && COMPREPLY+=("$word")
		done
	elif [[ $typed == -* && $argument != text && $argument != file ]]; then
		local context
		for row in "${rows[@]}"; do
			for context in "${open[@]}"; do
				[[ $row == *"$context"*'|'*'|'*'|'*'|'* ]] || continue
				# Of an option's spellings, the first that fits is enough.
				IFS=' ' read -r -a fields <<<"${row%%|*}"
				for word in "${fields[@]}"; do
					[[ $word == "$typed"* ]] && COMPREPLY+=("$word") && break
				done
				break
			done
		done
	elif [[ $argument != text ]]; then
		compopt -o default 2>/dev/null
	fi
	return 0
}

complete -F _tsmenu tsmenu
