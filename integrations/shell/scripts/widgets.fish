# Shows a menu of the records that follow its name, and prints the picks.
function __tsmenu_pick
	set -l line (commandline | string collect)
	set -l rest (string sub --start (math (commandline --cursor) + 1) -- "$line" | string collect)
	set -lx TSMENU_AFTER_CURSOR "$rest"
	string join0 -- $argv[2..] | @COMMAND@ --widget $argv[1]
	# A widget ends with this.
	set -g __tsmenu_menu_status $status
	# Where the terminal does not tell that bracketed paste was on, the menu leaves it off, and fish 3 would turn it on only at the next prompt.
	test "$TERM" = dumb; or printf '\e[?2004h' >/dev/tty
	commandline --function repaint
end

function tsmenu-complete
	# fish completes the whole token, also when the cursor is inside it.
	set -l typed (commandline --current-token --cut-at-cursor | string collect)
	set -l token (commandline --current-token | string collect)
	set -l rest (string sub --start (math (string length -- "$typed") + 1) -- "$token" | string collect)
	set -l line (commandline --current-process --cut-at-cursor | string collect)
	set -l candidates
	commandline --paging-mode; or set candidates (complete --escape --do-complete="$line$rest")
	# Where some candidates only add to the token, fish passes over those that would change it.
	set -l longer (string match --entire --regex -- '^'(string escape --style=regex -- "$token") $candidates)
	set -q longer[1]; and set candidates $longer
	if not set -q candidates[2]
		commandline --function complete
		return
	end

	set -l replacement (__tsmenu_pick fish-candidates $candidates | string split0)
	set -q replacement[1]; or return $__tsmenu_menu_status
	commandline --current-token --replace -- $replacement[1]
	# A space that is there already serves for the new one.
	set -l cursor (commandline --cursor)
	if test "$(string sub --start $cursor --length 2 -- "$(commandline)")" = '  '
		commandline --function delete-char
	end
end

function tsmenu-history
	set -l picks (__tsmenu_pick history $history | string split0)
	set -q picks[1]; or return $__tsmenu_menu_status
	commandline --replace -- $picks[1]
end

function tsmenu-files
	for pick in (__tsmenu_pick files | string split0)
		commandline --insert -- (string escape -- $pick)' '
	end
	return $__tsmenu_menu_status
end

function tsmenu-folders
	set -l picks (__tsmenu_pick folders | string split0)
	set -q picks[1]; or return $__tsmenu_menu_status
	cd ./$picks[1]
end

# Binds a widget to the key in a variable, or to its usual one if that is not set.
function __tsmenu_bind --argument-names widget variable key
	set -q $variable; and set key $$variable
	test -n "$key"; or return 0
	bind --mode default $key $widget
	bind --mode insert $key $widget
end

if status is-interactive
	__tsmenu_bind tsmenu-complete TSMENU_KEY_COMPLETE \t
	__tsmenu_bind tsmenu-history TSMENU_KEY_HISTORY \cr
	__tsmenu_bind tsmenu-files TSMENU_KEY_FILES \ct
	__tsmenu_bind tsmenu-folders TSMENU_KEY_FOLDERS \ec
end
