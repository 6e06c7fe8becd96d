# Ctrl-T, Ctrl-R and Alt-C.

function fzf-file-widget
	set -l parts (string match --regex -- '(?s)^(-[\w-]+=|)(.*)' "$(commandline --current-token)")
	set -l picks (__tsmenu_fzf_paths "$parts[3]" "$FZF_CTRL_T_COMMAND" --walker=file,dir,follow,hidden "$FZF_CTRL_T_OPTS"\n--multi | string split0)
	__tsmenu_fzf_insert_paths "$parts[2]" $picks
end

function fzf-cd-widget
	set -l picks (__tsmenu_fzf_paths "$(commandline --current-token)" "$FZF_ALT_C_COMMAND" --walker=dir,follow,hidden "$FZF_ALT_C_OPTS"\n--no-multi | string split0)
	set -q picks[1]; or return $__tsmenu_menu_status
	string match --quiet -- '/*' $picks[1]; or set picks[1] ./$picks[1]
	cd $picks[1]; and commandline --current-token --replace ''
end

# A record is the date, the time in seconds and the command, with tabs between.
function fzf-history-widget
	set -l own '--delimiter="\t" --with-nth=1,3.. --nth=2..,.. --scheme=history --multi --highlight-line --bind=ctrl-r:toggle-sort,alt-r:toggle-raw'
	set -l picks (builtin history --null --show-time=%F\ %R\t%s\t | __tsmenu_fzf_pick '' "$own $FZF_CTRL_R_OPTS" --read0 --query="$(commandline)" | string split0)
	set -q picks[1]; or return $__tsmenu_menu_status
	commandline --replace -- "$(string replace --regex -- '^[\d :-]+\t\d+\t' '' $picks)"
	return $__tsmenu_menu_status
end

# Takes a key, its widget, and the variable that turns it off by being empty.
function __tsmenu_fzf_bind --argument-names key widget variable
	set -q $variable; and test -z "$$variable"; and return 0
	bind --mode default $key $widget
	bind --mode insert $key $widget
end

function fzf_key_bindings
	__tsmenu_fzf_bind \ct fzf-file-widget FZF_CTRL_T_COMMAND
	__tsmenu_fzf_bind \cr fzf-history-widget FZF_CTRL_R_COMMAND
	__tsmenu_fzf_bind \ec fzf-cd-widget FZF_ALT_C_COMMAND
end

if status is-interactive
	fzf_key_bindings
end
