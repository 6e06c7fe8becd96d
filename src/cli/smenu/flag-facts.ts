import {type OptionFacts} from '../../../integrations/shell/completion/flags.js';
import {pickerNames} from '../../../plugins/pickers/names.js';
import {allContexts, arityOf, type Flag, nameOf, spellingsOf} from './flag.js';

function argumentOf(option: Flag): OptionFacts['argument'] {
	const {most, least} = arityOf(option);
	if (most === 0) {
		return 'none';
	}

	const otherwise = least === 0 ? 'optional' : 'text';
	return /\bFILE\b/.test(option.operands ?? '') || nameOf(option) === '--plugin' ? 'file' : otherwise;
}

/** As much of the flags as a shell needs to complete a command line. */
export function flagFacts(flags: readonly Flag[]): OptionFacts[] {
	return flags.map(option => ({
		spellings: spellingsOf(option),
		contexts: option.contexts ?? allContexts,
		opens: option.opens,
		...nameOf(option) === '--pick' ? {argument: 'picker', choices: pickerNames} : {argument: argumentOf(option), choices: option.choices ?? []},
		summary: option.summary,
	}));
}
