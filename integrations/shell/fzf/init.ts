import {type Shell} from '../shells.js';
import {scriptOf, withCommand} from '../script.js';
import bashLine from '../scripts/line.bash';
import zshLine from '../scripts/line.zsh';
import bashKeys from './keys.bash';
import fishKeys from './keys.fish';
import zshKeys from './keys.zsh';
import fishMenus from './menus.fish';
import menus from './menus.sh';
import bashTrigger from './trigger.bash';
import fishTrigger from './trigger.fish';
import zshTrigger from './trigger.zsh';

const sources = {
	bash: [bashLine, menus, bashKeys, bashTrigger],
	zsh: [zshLine, menus, zshKeys, zshTrigger],
	fish: [fishMenus, fishKeys, fishTrigger],
};

/** What `fzf --bash`, `--zsh` and `--fish` print. `command` is the words that start tsmenu. */
export function fzfInitScript(shell: Shell, command: readonly string[]): string {
	return scriptOf(shell, withCommand(shell, sources[shell], command));
}
