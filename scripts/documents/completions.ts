import {readFileSync} from 'node:fs';
import {withOptions} from '../../integrations/shell/completion/table.js';
import {type Shell} from '../../integrations/shell/quote.js';
import {optionFacts} from '../../src/cli/option-facts.js';

/** The same completion as `--init` prints, for those who want it without the widgets. */
export function completionFor(shell: Shell): string {
	const script = readFileSync(new URL(`../../integrations/shell/completion/tsmenu.${shell}`, import.meta.url), 'utf8');
	return withOptions(shell, script, optionFacts()).replace(/^# Completion of .*/m, '$& Made by `npm run generate`.');
}
