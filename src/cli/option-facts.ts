import {type OptionFacts} from '../../integrations/shell/completion/table.js';
import {allContexts, arityOf, nameOf, type Option, spellingsOf} from './option.js';
import {allOptions} from './table/topics.js';

function argumentOf(option: Option): OptionFacts['argument'] {
	const {most, least} = arityOf(option);
	if (most === 0) {
		return 'none';
	}

	return /\bFILE\b/.test(option.operands!) || nameOf(option) === '--plugin' ? 'file' : (least === 0 ? 'optional' : 'text');
}

/** The option table, as much of it as a shell needs to complete a command line. */
export function optionFacts(): OptionFacts[] {
	return allOptions.map(option => ({
		spellings: spellingsOf(option),
		contexts: option.contexts ?? allContexts,
		opens: option.opens,
		argument: argumentOf(option),
		choices: option.choices ?? [],
		summary: option.summary,
	}));
}
