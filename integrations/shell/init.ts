import bashCompletion from './completion/tsmenu.bash';
import fishCompletion from './completion/tsmenu.fish';
import zshCompletion from './completion/tsmenu.zsh';
import {type OptionFacts, withOptions} from './completion/flags.js';
import {type Shell} from './shells.js';
import {scriptOf, withCommand} from './script.js';
import bashCandidates from './scripts/candidates.bash';
import zshCandidates from './scripts/candidates.zsh';
import bashLine from './scripts/line.bash';
import zshLine from './scripts/line.zsh';
import bashSpecifications from './scripts/specifications.bash';
import bashTab from './scripts/tab.bash';
import bashWidgets from './scripts/widgets.bash';
import fishWidgets from './scripts/widgets.fish';
import zshWidgets from './scripts/widgets.zsh';

const sources = {
	bash: {completion: bashCompletion, parts: [bashLine, bashSpecifications, bashCandidates, bashTab, bashWidgets]},
	zsh: {completion: zshCompletion, parts: [zshLine, zshCandidates, zshWidgets]},
	fish: {completion: fishCompletion, parts: [fishWidgets]},
};

/** What `--init` prints. `command` is the words that start tsmenu. */
export function initScript(shell: Shell, command: readonly string[], options: readonly OptionFacts[]): string {
	const {completion, parts} = sources[shell];
	return scriptOf(shell, [withOptions(shell, completion, options), ...withCommand(shell, parts, command)]);
}
