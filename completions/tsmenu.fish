# Completion of tsmenu's own options for fish. Made by `npm run generate`.

function __tsmenu_own_candidates
	# spellings|contexts|opens|argument|choices|summary
	set -l rows \
		'-t -tab -tab_mode -tabulate_mode|Main Tagging|Tabulations|optional||Show the words in a grid, with at most this many to a line' \
		'-c -col -col_mode -column|Main Tagging|Columns|none||Keep the rows of the input, and align their words in columns' \
		'-l -line -line_mode|Main Tagging|Lines|none||Keep the rows of the input, without aligning them' \
		'-w -wide -wide_mode|Columns Tabulations||none||Give all columns one width' \
		'-g -gutter|Columns Tabulations||optional||Draw a line between columns, or these characters in turn, the last one repeating' \
		'-n -lines -height|Main Columns Lines Tabulations Tagging||optional||Show at most this many lines instead of 5' \
		'-m -msg -message -title|Main Columns Lines Tabulations Tagging||text||Show a title' \
		'-M -middle -center|Main Columns Lines Tabulations Tagging||none||Centre the window and the title' \
		'-d -restore -delete -clean -delete_window -clean_window|Main Columns Lines Tabulations Tagging||none||Erase the window at the end' \
		'-q -no_bar -no_scroll_bar -no-scroll_bar|Main Columns Lines Tabulations Tagging||none||Show no scroll bars' \
		'-hbar -hor_scroll_bar|Columns Lines||none||Show the horizontal bar whenever any row is too wide' \
		'-no_hbar -no_hor_scroll_bar|Columns Lines||none||Never show the horizontal bar' \
		'-T -tm -tag -tag_mode|Main Columns Lines Tabulations|Tagging|optional||Let several words be tagged, and print them in list order, with this or a space between them' \
		'-P -pm -pin -pin_mode|Main Columns Lines Tabulations|Tagging|optional||The same, in the order in which they were tagged' \
		'-p -at -auto_tag|Tagging||none||Add the cursor\'s word to the tagged ones on Enter' \
		'-0 -noat -no_auto_tag|Tagging||none||Print nothing if nothing is tagged, instead of the cursor\'s word' \
		'-k -ks -keep_spaces|Main Columns Lines Tabulations Tagging||none||Keep the spaces around a pick, and the padding of its cell' \
		'-! -int -int_string|Main Columns Lines Tabulations Tagging||optional||On Ctrl-C, print this and end with status 0 instead of 130' \
		'--narrow|Main Columns Lines Tabulations Tagging||none||Filter and rank the list by typing, and show it as it arrives' \
		'--query|Main Columns Lines Tabulations Tagging||text||Narrow, starting with this query' \
		'--disabled|Main Columns Lines Tabulations Tagging||none||Take a query but leave the list alone, for bindings such as change:reload(…)' \
		'--select-1|Main Columns Lines Tabulations Tagging||none||Pick the only match without showing the menu' \
		'--exit-0|Main Columns Lines Tabulations Tagging||none||End with status 1 if nothing matches, without showing the menu' \
		'--sync|Main Columns Lines Tabulations Tagging||none||Wait for the end of the input before showing the menu' \
		'--search|Main Columns Lines Tabulations Tagging||text||Search and narrow by prefix, substring, fuzzy, typo, regex, initials or a plugin\'s method' \
		'--preview|Main Columns Lines Tabulations Tagging||text||Show the output of a shell command, in which {} is the word under the cursor' \
		'--with-shell|Main Columns Lines Tabulations Tagging||text||Run the commands of previews and bindings with this shell and flags, such as \'bash -c\'' \
		'--bind|Main Columns Lines Tabulations Tagging||text||Bind keys to actions, as in ctrl-r:reload(ls),tab:toggle+down' \
		'--history|Main Columns Lines Tabulations Tagging||text||Offer first the words that were picked often and lately under this name' \
		'--heading|Main Columns Lines Tabulations Tagging||text||Keep the matching lines as headings above their own words' \
		'--hints --no-hints|Main Columns Lines Tabulations Tagging||none||Show the main keys, as --narrow does by default, or do not' \
		'--space-tags|Main Columns Lines Tabulations Tagging||none||Tag with Space' \
		'--answer|Main Columns Lines Tabulations Tagging||none||Leave one line in the menu\'s place, with the title and the picks' \
		'--accessible --no-accessible|Main Columns Lines Tabulations Tagging||none||Write plain lines for a screen reader, or do not' \
		'--scheme|Main Columns Lines Tabulations Tagging||text|default path history|Score by the default scheme, or by the one for a path or for history' \
		'--tiebreak|Main Columns Lines Tabulations Tagging||text||Order equal matches by case, filename, length, chunk, pathname, begin, end or index, separated by commas' \
		'--accents|Main Columns Lines Tabulations Tagging||text|smart fold respect|Be smart about accents, or fold them as fzf does, or respect them' \
		'--exact|Main Columns Lines Tabulations Tagging||none||Take terms as exact, and those after \' as fuzzy' \
		'--no-extended|Main Columns Lines Tabulations Tagging||none||Take the whole query as one term, with no operators' \
		'--algo|Main Columns Lines Tabulations Tagging||text|v1 v2|Score a fuzzy term at its first place with v1, or at its best with v2' \
		'--no-sort|Main Columns Lines Tabulations Tagging||none||Leave the matches in their order' \
		'--tac|Main Columns Lines Tabulations Tagging||none||Put later words before earlier ones' \
		'--tail|Main Columns Lines Tabulations Tagging||text||Offer only this many of the last words' \
		'--smart-case|Main Columns Lines Tabulations Tagging||none||Let a term match any case until it has a capital, which is the default' \
		'--ignore-case|Main Columns Lines Tabulations Tagging||none||Let every term match any case' \
		'--no-ignore-case|Main Columns Lines Tabulations Tagging||none||Let every term match only its own case' \
		'--delimiter|Main Columns Lines Tabulations Tagging||text||End fields with this instead of with blanks' \
		'--nth|Main Columns Lines Tabulations Tagging||text||Search only these fields, as in 1,3..5,-1' \
		'--with-nth|Main Columns Lines Tabulations Tagging||text||Show only these fields, or a template such as \'{2}: {1}\'' \
		'--accept-nth|Main Columns Lines Tabulations Tagging||text||Print only these fields, or a template' \
		'--header-lines|Main Columns Lines Tabulations Tagging||text||Take this many lines at the start as a header, never searched or picked' \
		'--literal|Main Columns Lines Tabulations Tagging||none||Take each line as one word, and print each pick byte for byte with a newline' \
		'--read0|Main Columns Lines Tabulations Tagging||none||Read words that end with NUL' \
		'--verbatim|Main Columns Lines Tabulations Tagging||none||Keep empty lines, CRs and a byte-order mark, as fzf does' \
		'--print0|Main Columns Lines Tabulations Tagging||none||End each pick with NUL' \
		'--multi|Main Columns Lines Tabulations Tagging||none||Let several words be tagged' \
		'--tagged|Main Columns Lines Tabulations Tagging||text||Start with the matching words tagged' \
		'--ansi|Main Columns Lines Tabulations Tagging||none||Show the colours of the input, and drop its other escape sequences' \
		'--index|Main Columns Lines Tabulations Tagging||none||Print each pick\'s position in the input, from 0, instead of its text' \
		'--json|Main Columns Lines Tabulations Tagging||none||Print the outcome, the query and the picks as JSON' \
		'--keys|Main Columns Lines Tabulations Tagging||text||Play keys such as \'jj<Enter>\' instead of using the terminal' \
		'--filter|Main Columns Lines Tabulations Tagging||text||Print the matches, best first, without a menu' \
		'--format|Main Columns Lines Tabulations Tagging||text|csv tsv json jsonl columns|Read csv, tsv, json, jsonl or the columns of a command\'s output, and show the records as a table' \
		'--label|Main Columns Lines Tabulations Tagging||text||Show and search these fields: names, numbers from 1 or dotted paths, separated by commas' \
		'--match|Main Columns Lines Tabulations Tagging||text||Search these fields, shown or not' \
		'--value|Main Columns Lines Tabulations Tagging||text||Print this field instead of the whole record' \
		'--no-header|Main Columns Lines Tabulations Tagging||none||Take the first row as a record' \
		'--header-row|Main Columns Lines Tabulations Tagging||text||Take the header of CSV, TSV or columns from this line, and skip what is above it' \
		'--cell-separator|Main Columns Lines Tabulations Tagging||text||Split the rows of CSV or TSV at this character, at tab, or at none' \
		'--quoting|Main Columns Lines Tabulations Tagging||text|csv none|Take double quotes as csv does, around cells, or with none as text' \
		'--records|Main Columns Lines Tabulations Tagging||text||Take the records of JSON from this dotted path' \
		'--sort-by|Main Columns Lines Tabulations Tagging||text||Order the table by this field, or downward by --sort-by=-FIELD' \
		'--walker|Main Columns Lines Tabulations Tagging||text||With no input, list file, dir or both' \
		'--walker-root|Main Columns Lines Tabulations Tagging||text||With no input, list what is under this folder' \
		'--walker-skip|Main Columns Lines Tabulations Tagging||text||With no input, list files but for the folders with these names or ends of paths: .git,docs/old' \
		'--source|Main Columns Lines Tabulations Tagging||text||Read this command\'s output in place of the standard input, and end it at exit' \
		'--print-query|Main Columns Lines Tabulations Tagging||none||Print the query before the picks' \
		'--expect|Main Columns Lines Tabulations Tagging||text||Let these keys pick too, and print the one that did, or an empty line, before the picks' \
		'--max-tags|Main Columns Lines Tabulations Tagging||text||Let at most this many words be tagged' \
		'--keep-position|Main Columns Lines Tabulations Tagging||none||Leave the cursor at its position when the list changes' \
		'--track|Main Columns Lines Tabulations Tagging||none||Keep the cursor on its word when the list changes' \
		'--id-nth|Main Columns Lines Tabulations Tagging||text||Know a word again after a reload by these fields' \
		'--filepath-word|Main Columns Lines Tabulations Tagging||none||In the query, let only / end a word' \
		'--atomic-chains|Main Columns Lines Tabulations Tagging||none||Let all the actions of a binding see the list as it was before them' \
		'--key-style|Main Columns Lines Tabulations Tagging||text|tsmenu fzf|Start from the keys of tsmenu, or from those of fzf' \
		'--quote-placeholders|Main Columns Lines Tabulations Tagging||none||Write placeholders into commands in quotes, as fzf does' \
		'--quiet-commands|Main Columns Lines Tabulations Tagging||none||Say nothing of a command that fails, as long as the menu can go on' \
		'--open-empty|Main Columns Lines Tabulations Tagging||none||Show the menu before there is any input' \
		'--query-history|Main Columns Lines Tabulations Tagging||file||Keep queries in this file, and bring them back with Ctrl-P and Ctrl-N' \
		'--history-size|Main Columns Lines Tabulations Tagging||text||Keep this many there instead of 1,000' \
		'--listen|Main Columns Lines Tabulations Tagging||optional||Take actions and questions over HTTP, at a port, ADDRESS:PORT or PATH.sock' \
		'--listen-unsafe|Main Columns Lines Tabulations Tagging||none||Let other machines run commands that way' \
		'--tty-default|Main Columns Lines Tabulations Tagging||text||Use this terminal instead of /dev/tty' \
		'--theme|Main Columns Lines Tabulations Tagging||text||Take the look finished, plain or panel, or one from the configuration or a plugin' \
		'--box-height|Main Columns Lines Tabulations Tagging||text||Give the panel 20 rows, or 40%, or all but one (-1), or at most 10 (~10). 100% takes the whole screen' \
		'--min-height|Main Columns Lines Tabulations Tagging||text||Let a percentage give at least this many rows, or with a + this many lines of the list' \
		'--layout|Main Columns Lines Tabulations Tagging||text|default reverse reverse-list|Run the list up from the query (default), down from it (reverse), or down to it' \
		'--margin|Main Columns Lines Tabulations Tagging||text||Leave room around the border: one to four sizes from the top clockwise, as in 1,5%' \
		'--padding|Main Columns Lines Tabulations Tagging||text||The same inside the border' \
		'--style|Main Columns Lines Tabulations Tagging||text||Set the borders and signs at once: default, minimal, full or full:SHAPE' \
		'--color|Main Columns Lines Tabulations Tagging||optional||Choose a scheme (dark, light, 16, bw) and the colours of parts, as in dark,hl:2:underline' \
		'--no-bold|Main Columns Lines Tabulations Tagging||none||Use no bold text' \
		'--black|Main Columns Lines Tabulations Tagging||none||Use a black background' \
		'--no-unicode|Main Columns Lines Tabulations Tagging||none||Draw lines and signs in ASCII' \
		'--border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the panel: rounded, sharp, bold, double, dashed, block, thinblock, horizontal, vertical, top, bottom, up, down, left, right, line, inline, none' \
		'--border-label|Main Columns Lines Tabulations Tagging||text||Write this on that border' \
		'--border-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--list-border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the list' \
		'--list-label|Main Columns Lines Tabulations Tagging||text||Write this on that border' \
		'--list-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--input-border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the query' \
		'--input-label|Main Columns Lines Tabulations Tagging||text||Write this on that border' \
		'--input-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--header-border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the header' \
		'--header-label|Main Columns Lines Tabulations Tagging||text||Write this on that border' \
		'--header-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--header-lines-border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the lines of --header-lines' \
		'--footer-border|Main Columns Lines Tabulations Tagging||optional||Draw a border around the footer' \
		'--footer-label|Main Columns Lines Tabulations Tagging||text||Write this on that border' \
		'--footer-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--header|Main Columns Lines Tabulations Tagging||text||Keep this text beside the list' \
		'--header-first|Main Columns Lines Tabulations Tagging||none||Put the header beyond the query' \
		'--footer|Main Columns Lines Tabulations Tagging||text||Keep this text at the far end of the list' \
		'--prompt|Main Columns Lines Tabulations Tagging||text||Write this before the query' \
		'--ghost|Main Columns Lines Tabulations Tagging||text||Show this while the query is empty' \
		'--info|Main Columns Lines Tabulations Tagging||text||Put the count on its own row (default, right), on the query\'s (near, edge, inline, inline-right) or nowhere (hidden)' \
		'--info-command|Main Columns Lines Tabulations Tagging||text||Show this command\'s output in place of the count, which it has in FZF_INFO' \
		'--separator|Main Columns Lines Tabulations Tagging||text||Make the line beside the count of this' \
		'--no-input|Main Columns Lines Tabulations Tagging||none||Hide the query, and take no typing' \
		'--preview-window|Main Columns Lines Tabulations Tagging||text||Place and tune the preview, as in up,40%,border-bottom,wrap,+{2}/2' \
		'--preview-label|Main Columns Lines Tabulations Tagging||text||Write this on the border of the preview' \
		'--preview-label-pos|Main Columns Lines Tabulations Tagging||text||Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line' \
		'--preview-wrap-sign|Main Columns Lines Tabulations Tagging||text||Start the wrapped rows of the preview with this' \
		'--preview-images|Main Columns Lines Tabulations Tagging||none||Let the images of a preview through to the terminal' \
		'--preview-border|Main Columns Lines Tabulations Tagging||optional||Short for --preview-window border-SHAPE' \
		'--pointer|Main Columns Lines Tabulations Tagging||text||Put this before the cursor\'s line' \
		'--pointer-gutter|Main Columns Lines Tabulations Tagging||text||Put this before the other lines' \
		'--gutter-raw|Main Columns Lines Tabulations Tagging||text||The same under --raw' \
		'--marker|Main Columns Lines Tabulations Tagging||text||Put this before a tagged line' \
		'--marker-multi-line|Main Columns Lines Tabulations Tagging||text||The same for the first, middle and last rows of a line that has several' \
		'--scrollbar|Main Columns Lines Tabulations Tagging||optional||Draw the scroll bar with this, and that of the preview with a second character' \
		'--ellipsis|Main Columns Lines Tabulations Tagging||text||Show this where a line is cut' \
		'--tabstop|Main Columns Lines Tabulations Tagging||text||Set a tab stop this often' \
		'--highlight-line|Main Columns Lines Tabulations Tagging||none||Let the cursor\'s look reach to the end of the row' \
		'--wrap|Main Columns Lines Tabulations Tagging||optional||Break long lines at any char, or at a word' \
		'--wrap-sign|Main Columns Lines Tabulations Tagging||text||Start a wrapped row with this' \
		'--no-multi-line|Main Columns Lines Tabulations Tagging||none||Show a word of --read0 on one row, even if it has newlines' \
		'--gap|Main Columns Lines Tabulations Tagging||optional||Leave a row, or this many, after each line' \
		'--gap-line|Main Columns Lines Tabulations Tagging||optional||Draw a line of this there' \
		'--freeze-left|Main Columns Lines Tabulations Tagging||text||Keep this many fields at the left in sight' \
		'--freeze-right|Main Columns Lines Tabulations Tagging||text||The same at the right' \
		'--keep-right|Main Columns Lines Tabulations Tagging||none||Show the end of a long line while there is no query' \
		'--no-hscroll|Main Columns Lines Tabulations Tagging||none||Never scroll a line to its match' \
		'--hscroll-off|Main Columns Lines Tabulations Tagging||text||Show this many columns after such a match' \
		'--scroll-off|Main Columns Lines Tabulations Tagging||text||Keep this many rows in sight beyond the cursor' \
		'--cycle|Main Columns Lines Tabulations Tagging||none||Let a step from one end of the list go to the other' \
		'--raw|Main Columns Lines Tabulations Tagging||none||Keep the lines that do not match on show, dimmed' \
		'--jump-labels|Main Columns Lines Tabulations Tagging||text||Label the lines with these for the action jump' \
		'--forget|Main Columns Lines Tabulations Tagging||text||Drop these words from the history of this name' \
		'--forget-all|Main Columns Lines Tabulations Tagging||text||Remove the history of this name' \
		'--plugin|Main Columns Lines Tabulations Tagging||file||Load a bundled plugin, an installed package or a file' \
		'--plugin-option|Main Columns Lines Tabulations Tagging||text||Give an option to the plugin named last' \
		'--config|Main Columns Lines Tabulations Tagging||file||Read this configuration file, and trust it, in place of the project\'s' \
		'--no-config|Main Columns Lines Tabulations Tagging||none||Read no configuration file, smenu\'s included' \
		'--profile|Main Columns Lines Tabulations Tagging||text||Use this profile from the configuration' \
		'--pick|Main Columns Lines Tabulations Tagging||picker|files text branches processes hosts scripts|Run a ready picker: files, text, branches, processes, hosts, scripts, or your own' \
		'--with|Main Columns Lines Tabulations Tagging||text||Run a program, such as clifm or watchtower, with tsmenu as its smenu and its fzf' \
		'--setup|Main Columns Lines Tabulations Tagging||text|smenu fzf|Put a command named smenu or fzf, which starts tsmenu, in this folder or ~/.local/bin' \
		'--remove|Main Columns Lines Tabulations Tagging||text|smenu fzf|Take that command away again' \
		'--host|Main Columns Lines Tabulations Tagging||text|clifm watchtower none|Answer as clifm or watchtower needs, or as none, instead of detecting the caller' \
		'--watchtower|Main Columns Lines Tabulations Tagging||optional|run edit rename remove|Choose among watchtower\'s scripts, with a preview, and have it run (the default), edit, rename or remove them' \
		'--print|Main Columns Lines Tabulations Tagging||none||Print what is chosen there instead' \
		'--doctor|Main Columns Lines Tabulations Tagging||none||Show the terminal, configuration, plugins, smenu, fzf, hosts and shells that are found, and what to do about each' \
		'--init|Main Columns Lines Tabulations Tagging||text|bash zsh fish|Print the code that gives bash, zsh or fish its menus for TAB, Ctrl-R, Ctrl-T and Alt-C' \
		'--widget|Main Columns Lines Tabulations Tagging||text|candidates fish-candidates history files folders|Show one of those menus' \
		'-W -ws -wd -word_delimiters -word_separators|Main Columns Lines Tabulations Tagging||text||Split words at these characters instead of at spaces, tabs and newlines' \
		'-L -ls -ld -line-delimiters -line_separators|Columns Lines Tabulations||text||End rows at these characters instead of at newlines' \
		'-A -fc -first_column|Columns Lines Tabulations||text||Start a row at each word that matches' \
		'-Z -lc -last_column|Columns Lines Tabulations||text||End the row after each word that matches' \
		'-Q -ignore_quotes|Main Columns Lines Tabulations Tagging||none||Take quotes as ordinary characters' \
		'-z -zap -zap-glyphs -zap_glyphs|Main Columns Lines Tabulations Tagging||text||Drop these characters from the input' \
		'-. -dot -invalid|Main Columns Lines Tabulations Tagging||text||Replace invalid and unprintable characters with this one, in the picks too' \
		'-b -blank|Main Columns Lines Tabulations Tagging||none||Replace unprintable characters with spaces' \
		'-sb -sbw -show_blank_words|Main Columns Lines Tabulations Tagging||optional||Keep words made of spaces, with this character, or _, for each space' \
		'-lim -limits|Main Columns Lines Tabulations Tagging||text||Set the most words (w:), characters in a word (l:), columns (c:) and bytes of input (b:)' \
		'-i -in -inc -incl -include|Main Columns Lines Tabulations Tagging||text||Offer the words that match' \
		'-e -ex -exc -excl -exclude|Main Columns Lines Tabulations Tagging||text||Show the words that match, but keep the cursor off them' \
		'-R -rs -rows -rows_select|Columns Lines||text||Include (i), exclude (e), align (l, r, c) or colour (a) rows, given as N, N-M or /regex/: e1,/total/ or a2-:3+b' \
		'-C -cs -cols -cols_select|Columns||text||The same for columns' \
		'-al -align|Columns||text||Align the single words that match: r/^[0-9]+$/' \
		'-S -subst|Main Columns Lines Tabulations Tagging||text||Rewrite every word, as sed does' \
		'-I -si -subst_included|Main Columns Lines Tabulations Tagging||text||Rewrite the selectable words, unless -S is given' \
		'-E -se -subst_excluded|Main Columns Lines Tabulations Tagging||text||Rewrite the excluded words, unless -S is given' \
		'-ES -early_subst|Main Columns Lines Tabulations Tagging||text||Rewrite every word before any other option looks at it' \
		'-N -number|Main Columns Lines Tabulations||optional||Number the words that match, or all of them' \
		'-U -unnumber|Main Columns Lines Tabulations||optional||Leave the words that match without a number' \
		'-F -en -embedded_number|Main Columns Lines Tabulations||none||Take each number out of its word, from where -D n: o: i: says it is' \
		'-D -data -options|Main Columns Lines Tabulations||text||Tune the numbers: l: r: signs around them, a:left|right, w: width, s: first number, p:all|included words padded, d: print the number and this character before a pick' \
		'-s -sp -start -start_pattern|Main Columns Lines Tabulations Tagging||text||Start on word #N (from 0), on #last, or on the first word to match /REGEX, to equal =TEXT or to begin with TEXT' \
		'-/ -search_method|Main Columns Lines Tabulations Tagging||text||Make the / key open a prefix or a substring search instead of a fuzzy one' \
		'-is -incremental_search|Main Columns Lines Tabulations Tagging||none||Carry on with the last query when a search is opened again' \
		'-r -auto_validate|Main Columns Lines Tabulations Tagging||none||Let Enter pick at once during a search' \
		'-v -vb -visual_bell|Main Columns Lines Tabulations Tagging||none||Flash the cursor instead of ringing the bell' \
		'-nm -no_mouse|Main Columns Lines Tabulations Tagging||none||Leave the mouse, and pasting, to the terminal' \
		'-br -buttons -button_remapping|Main Columns Lines Tabulations Tagging||text||Give the roles of the left and the right button to these buttons, from 1 to 3' \
		'-dc -dcd -double_click -double_click_delay|Main Columns Lines Tabulations Tagging||text||Set the time for a double click, from 100 to 500 instead of 150. 0 turns it off' \
		'-x -tmout -timeout|Main Columns Lines Tabulations Tagging||text||Count down while no key is pressed' \
		'-X -htmout -hidden_timeout|Main Columns Lines Tabulations Tagging||text||The same, without showing the count' \
		'-f -forgotten_timeout -global_timeout|Main Columns Lines Tabulations Tagging||text||Quit after this long without a key, even during a search. 0 turns it off' \
		'-a -attr -attributes|Main Columns Lines Tabulations Tagging||text||Set the look of parts of the window, as fg/bg,toggles: c:0/2,b' \
		'-1 -l1 -level1|Main Columns Lines Tabulations Tagging||text||Give the words that match the look of level 1, or this one' \
		'-2 -l2 -level2|Main Columns Lines Tabulations Tagging||text||The same for level 2' \
		'-3 -l3 -level3|Main Columns Lines Tabulations Tagging||text||The same for level 3' \
		'-4 -l4 -level4|Main Columns Lines Tabulations Tagging||text||The same for level 4' \
		'-5 -l5 -level5|Main Columns Lines Tabulations Tagging||text||The same for level 5' \
		'-6 -l6 -level6|Main Columns Lines Tabulations Tagging||text||The same for level 6' \
		'-7 -l7 -level7|Main Columns Lines Tabulations Tagging||text||The same for level 7' \
		'-8 -l8 -level8|Main Columns Lines Tabulations Tagging||text||The same for level 8' \
		'-9 -l9 -level9|Main Columns Lines Tabulations Tagging||text||The same for level 9' \
		'--help|Main Columns Lines Tabulations Tagging||none||Describe all the options' \
		'-H -long-help -long_help|Main||none||The same' \
		'-h -help|Main Columns Lines Tabulations Tagging||none||Describe the options that are valid at this point of the command line' \
		'-u -? -usage|Main Columns Lines Tabulations Tagging||none||List them in brief' \
		'--fzf|Main Columns Lines Tabulations Tagging||none||Take the rest of the line as fzf would' \
		'--version|Main Columns Lines Tabulations Tagging||none||Print the version of tsmenu' \
		'-V -version|Main||none||Print the version of smenu that tsmenu stands in for, as smenu does' \
		'-copyright|Main||none||Print the licence' \
		'-usage_on_error|Main Columns Lines Tabulations Tagging||none||Follow a complaint about the command line with the usage' \
		'-no_message_on_error|Main Columns Lines Tabulations Tagging||none||Keep quiet about the errors with statuses 3 to 14'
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
