import {readFileSync} from 'node:fs';
import {withOptions} from '../../integrations/shell/completion/flags.js';
import {type Shell} from '../../integrations/shell/shells.js';
import {flagFacts} from '../../src/cli/smenu/flag-facts.js';
import {allTopics, flagsIn} from '../../src/cli/smenu/flags/topics.js';

const allFlags = flagsIn(allTopics());

/** The same completion as `--init` prints, for those who want it without the widgets. */
export function completionFor(shell: Shell): string {
	const script = readFileSync(new URL(`../../integrations/shell/completion/tsmenu.${shell}`, import.meta.url), 'utf8');
	return withOptions(shell, script, flagFacts(allFlags)).replace(/^# Completion of .*/m, '$& Made by `npm run generate`.');
}
