# Completion of tsmenu's own options for fish.

function __tsmenu_own_candidates
	# spellings|contexts|opens|argument|choices|summary
	set -l rows \
		@OPTIONS@
	set -l earlier (commandline --current-process --cut-at-cursor --tokenize)
	set -l typed (commandline --current-token --cut-at-cursor)
	set -l glued (string match --regex -- '^--[^=]+=' "$typed")
	set -l open Main
	set -l argument none
	set -l choices
	for word in $earlier[2..] (string trim --right --chars = -- $glued)
		set -l was $argument
		set argument none
		set choices
		if test "$word" = --
			set argument file
			break
		end
		contains -- $was text file; and continue
		for row in (string match --regex -- '^(?:[^|]* )?'(string escape --style regex -- $word)'(?: [^|]*)?\|.*' $rows)
			set -l fields (string split --max 5 -- '|' $row)
			# An option closes contexts until one knows it.
			while set -q open[2]; and not string match --quiet -- "*$open[-1]*" $fields[2]
				set -e open[-1]
			end
			test -n "$fields[3]"; and set -a open $fields[3]
			set argument $fields[4]
			set choices (string split --no-empty -- ' ' $fields[5])
		end
	end

	if test $argument = picker
		if test -z "$glued"; and string match --quiet -- '-*' "$typed"
			set choices
		else if command --query tsmenu; and set -l names (command tsmenu --pick --filter '' 2>/dev/null)
			set choices $names
		end
	end

	if set -q choices[1]
		printf '%s\n' "$glued"$choices
	else if string match --quiet -- '-*' "$typed"; and not contains -- $argument text file
		for row in (string match --regex -- '^[^|]*\|[^|]*(?:'(string join '|' $open)').*' $rows)
			set -l fields (string split --max 5 -- '|' $row)
			# Of an option's spellings, the first that fits is enough.
			set -l fitting (string split -- ' ' $fields[1] | string match --regex -- '^'(string escape --style regex -- $typed)'.*')
			set -q fitting[1]; and printf '%s\t%s\n' $fitting[1] $fields[6]
		end
	else if test $argument != text
		# A command without completions of its own gets files.
		complete --do-complete="__tsmenu_any_command $typed"
	end
end

complete --command tsmenu --erase
complete --command tsmenu --no-files --keep-order --arguments '(__tsmenu_own_candidates)'
