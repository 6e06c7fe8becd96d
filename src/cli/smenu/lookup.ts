import {suggestion} from '../../text/nearest.js';
import {allContexts, type Flag, type FlagContext, isValidIn, nameOf, spellingsOf} from './flag.js';
import {noMessageOnError, usageOnError} from './flags/information.js';
import {usualFlags} from './flags/topics.js';

/** An option found at the start of a word. `glued` is the rest of that word, if there is any. */
export type Found = {readonly option: Flag; readonly spelling: string; readonly glued?: string | undefined};

const spelled = (flags: readonly Flag[]): Array<[string, Flag]> =>
	flags.flatMap(option => spellingsOf(option).map((spelling): [string, Flag] => [spelling, option]));
const bySpelling = new Map(spelled(usualFlags));
const longestSpelling = Math.max(...Array.from(bySpelling.keys(), spelling => spelling.length));

/** These two are taken off the line before it is parsed, and so are never the start of a longer word. */
export const liftedFlags = [usageOnError, noMessageOnError];

/** Whether a word has two dashes and names no flag that is known so far. */
export const isUnheardOf = (word: string): boolean => /^--[^=]/.test(word) && !allContexts.some(context => findFlag(word, context));

export function learnFlags(flags: readonly Flag[]): void {
	for (const [spelling, option] of spelled(flags).filter(([known]) => !bySpelling.has(known))) {
		bySpelling.set(spelling, option);
	}
}

function exactly(spelling: string, context: FlagContext): Flag | undefined {
	const option = bySpelling.get(spelling);
	return option && isValidIn(option, context) && !liftedFlags.includes(option) ? option : undefined;
}

/** A word with one dash is cut after the longest spelling that begins it. One with two is never cut, except at `=`. */
export function findFlag(word: string, context: FlagContext): Found | undefined {
	if (word.startsWith('--')) {
		const [, spelling = '', glued] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
		const option = exactly(spelling, context) ?? exactly(spelling.slice(1), context);
		return option && {option, spelling, glued};
	}

	for (let length = Math.min(word.length, longestSpelling); length > 1; length--) {
		const spelling = word.slice(0, length);
		const option = exactly(spelling, context);
		if (option) {
			return {option, spelling, glued: word.slice(length) || undefined};
		}
	}

	return undefined;
}

/** The options that open these contexts, as in `-c or -l`. */
export function openersOf(contexts: readonly FlagContext[]): string {
	return usualFlags.filter(({opens}) => opens && contexts.includes(opens)).map(option => nameOf(option)).join(' or ');
}

/** Why no option was found for a word, and what to do about it. */
export function explainUnknown(word: string): string {
	const elsewhere = allContexts.map(context => findFlag(word, context)).find(Boolean);
	if (elsewhere) {
		return `${elsewhere.spelling} is valid only after ${openersOf(elsewhere.option.contexts ?? [])}`;
	}

	const longNames = [...bySpelling.keys()].filter(spelling => spelling.length > 2).map(spelling => spelling.replace(/^-+/, '--'));
	return word.startsWith('--') ? `unknown option ${word}${suggestion(word.replace(/=.*/s, ''), longNames)}` : `unknown option ${word}; see tsmenu --help`;
}
