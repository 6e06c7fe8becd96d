import bashCompletion from './completion/tsmenu.bash';
import fishCompletion from './completion/tsmenu.fish';
import zshCompletion from './completion/tsmenu.zsh';
import {type OptionFacts, withOptions} from './completion/flags.js';
import {quoteFor, type Shell} from './quote.js';
import bashCandidates from './scripts/candidates.bash';
import zshCandidates from './scripts/candidates.zsh';
import bashSpecifications from './scripts/specifications.bash';
import bashTab from './scripts/tab.bash';
import bashWidgets from './scripts/widgets.bash';
import fishWidgets from './scripts/widgets.fish';
import zshWidgets from './scripts/widgets.zsh';

const sources = {
	bash: {completion: bashCompletion, parts: [bashSpecifications, bashCandidates, bashTab, bashWidgets]},
	zsh: {completion: zshCompletion, parts: [zshCandidates, zshWidgets]},
	fish: {completion: fishCompletion, parts: [fishWidgets]},
};

/** What `--init` prints. `command` is the words that start tsmenu. */
export function initScript(shell: Shell, command: readonly string[], options: readonly OptionFacts[]): string {
	const {completion, parts} = sources[shell];
	const words = command.map(word => quoteFor(shell, word)).join(' ');
	const code = [withOptions(shell, completion, options), ...parts.map(part => part.replace('@COMMAND@', () => words))].join('\n');
	// The user's aliases and options must not change how zsh reads the functions.
	return shell === 'zsh' ? `() { emulate -L zsh -o no_aliases; eval ${quoteFor(shell, code)} }\n` : code;
}
