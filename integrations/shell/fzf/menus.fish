# The menus. The names without `tsmenu` in them are fzf's, and start-up files use them.

function __tsmenu_fzf
	if test -n "$TMUX_PANE"; and begin; not contains -- "$FZF_TMUX" '' 0; or test -n "$FZF_TMUX_OPTS"; end
		# The flags of fzf-tmux, such as `-p 80%,60%` or `-d30%`, become a place for --tmux.
		set -l flags (string match --regex -- '(?:^| )-([pudlr]) ?([0-9%,]*)' "$FZF_TMUX_OPTS -d"(__tsmenu_fzf_height))
		set -l sides center top bottom left right
		set -p argv --tmux=(string trim --chars=, -- $sides[(contains --index -- $flags[2] p u d l r)],$flags[3])
	end
	@COMMAND@ --fzf $argv
end

function __fzfcmd
	echo __tsmenu_fzf
end

function __tsmenu_fzf_height
	test -n "$FZF_TMUX_HEIGHT"; and echo $FZF_TMUX_HEIGHT; or echo 40%
end

# Prints the user's default options, between those that they go over and those that go over them.
function __fzf_defaults
	echo --height (__tsmenu_fzf_height) --min-height 20+ --bind=ctrl-z:ignore $argv[1]
	test -r "$FZF_DEFAULT_OPTS_FILE"; and command cat -- $FZF_DEFAULT_OPTS_FILE
	printf '\n%s' "$FZF_DEFAULT_OPTS" $argv[2..]
end

# Takes the two arguments of __fzf_defaults, and the menu's own. Prints the picks, each ended by NUL.
function __tsmenu_fzf_pick
	set -lx FZF_DEFAULT_OPTS (__fzf_defaults $argv[1..2] | string collect)
	set -lx FZF_DEFAULT_OPTS_FILE ''
	__tsmenu_fzf --print0 $argv[3..]
	# A widget ends with this.
	set -g __tsmenu_menu_status $status
	# Where the terminal does not tell that bracketed paste was on, the menu leaves it off, and fish 3 would turn it on only at the next prompt.
	test "$TERM" = dumb; or printf '\e[?2004h' >/dev/tty
	commandline --function repaint
end

# Takes a token, a command that lists paths or else nothing, and the two arguments of __fzf_defaults.
# As much of the token as names a folder is listed, and the rest is the query. A leading ~ or variable keeps its meaning, and nothing is run.
function __tsmenu_fzf_paths --argument-names token lister before after
	set -l start (string match --regex -- '^(?:~|\$(\w+))(?=/|$)' $token)
	set -l value ''
	if set -q start[2]
		set -l name $start[2]
		set value "$$name"
	else if set -q start[1]
		set value $HOME
	end
	set -l rest (string replace --regex -- '^(?:~|\$\w+)(?=/|$)' '' $token | string unescape | string collect)
	# The command may use $dir, as it may in fzf's widgets.
	set -lx dir "$value$rest"
	set -l query
	while test -n "$dir"; and not test -d "$dir"
		set -l parts (string split --right --max 1 / -- $dir)
		set -p query $parts[-1]
		set dir (string match --regex -- '^.+(?=/)|^/' $dir)
	end
	test -n "$dir"; or set dir .
	set -lx FZF_DEFAULT_COMMAND $lister
	__tsmenu_fzf_pick "--reverse --scheme=path $before" $after --query="$(string join / -- $query)" --walker-root=$dir </dev/tty
end

# Puts paths in the place of the token, after the first argument.
function __tsmenu_fzf_insert_paths --argument-names lead
	set -q argv[2]; or return $__tsmenu_menu_status
	set -l words
	for pick in $argv[2..]
		string match --quiet --regex -- '^[-+]' $pick; and set pick ./$pick
		set -a words $lead(string escape -- $pick)
	end
	string match --quiet -- '*/' $argv[-1]; or set -a words ''
	commandline --current-token --replace -- "$words"
end
