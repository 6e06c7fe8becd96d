# TAB after `**`.

# Shows the lines of its input. Takes the query, and options.
function __tsmenu_fzf_lines
	__tsmenu_fzf_pick --reverse "$FZF_COMPLETION_OPTS" --query=$argv[1] $argv[2..]
end

function __tsmenu_fzf_complete --argument-names token
	set -l words (commandline --current-process --cut-at-cursor --tokenize)
	while set -q words[2]; and string match --quiet --regex -- '=|^(sudo|doas|command|builtin|time|and|or|not)$' $words[1]
		set -e words[1]
	end
	set -l folder_commands cd pushd rmdir
	set -q FZF_COMPLETION_DIR_COMMANDS; and set folder_commands (string split ' ' -- $FZF_COMPLETION_DIR_COMMANDS)
	set -l lead (string match --regex -- '^-[\w-]+=' $token)
	set -l rest (string replace --regex -- '^-[\w-]+=' '' $token)
	set -l picks
	if contains -- $words[1] $folder_commands
		set picks (__tsmenu_fzf_paths "$rest" '' '--no-multi --walker=dir,follow' "$FZF_COMPLETION_OPTS"\n"$FZF_COMPLETION_DIR_OPTS" | string split0)
	else if contains -- $words[1] ssh telnet; and not contains -- $words[-1] -i -F -E
		set lead (string match --regex -- '^.*@' $token)
		set picks (__fish_print_hostnames | command sort -u | __tsmenu_fzf_lines (string replace --regex -- '^.*@' '' $token) --no-multi | string split0)
	else if contains -- $words[1] set export printenv
		set picks (set --names | __tsmenu_fzf_lines $token --multi | string split0)
	else if test $words[1] = kill
		set picks (command ps -eo user,pid,ppid,time,args | __tsmenu_fzf_lines $token --multi --header-lines=1 --no-preview --wrap --accept-nth=2 | string split0)
	else
		set picks (__tsmenu_fzf_paths "$rest" '' '--multi --walker=file,dir,follow,hidden' "$FZF_COMPLETION_OPTS"\n"$FZF_COMPLETION_PATH_OPTS" | string split0)
	end
	__tsmenu_fzf_insert_paths "$lead" $picks
end

function fzf-completion
	set -l trigger '**'
	set -q FZF_COMPLETION_TRIGGER; and set trigger "$FZF_COMPLETION_TRIGGER"
	set trigger (string escape --style=regex -- $trigger)
	set -l parts (string match --regex -- "(?s)^(.*)$trigger\$" "$(commandline --current-token)")
	if set -q parts[1]; and not commandline --paging-mode; and test -n "$(commandline --current-process --cut-at-cursor --tokenize)"
		__tsmenu_fzf_complete "$parts[2]"
	else if functions --query -- "$fzf_default_completion"
		$fzf_default_completion
	else
		commandline --function complete
	end
end

if status is-interactive
	# A function of the user's that had TAB keeps it for all but the trigger.
	set -l earlier (bind --user \t 2>/dev/null | string match --regex -- '\S+$')
	contains -- "$earlier" '' fzf-completion; or set -g fzf_default_completion $earlier
	bind --mode default \t fzf-completion
	bind --mode insert \t fzf-completion
end
