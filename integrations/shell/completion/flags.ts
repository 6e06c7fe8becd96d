import {shellQuote} from 'tsmenu';
import {type Shell} from '../shells.js';

export type OptionFacts = {
	/** The main one first. */
	readonly spellings: readonly string[];
	readonly contexts: readonly string[];
	readonly opens: string | undefined;
	/** For a `picker` the shell asks tsmenu, and has the `choices` in case that fails. */
	readonly argument: 'none' | 'optional' | 'text' | 'file' | 'picker';
	readonly choices: readonly string[];
	readonly summary: string;
};

function rowOf({spellings, contexts, opens = '', argument, choices, summary}: OptionFacts): string {
	const firstSentence = summary.replace(/\.(?: [A-Z].*)?$/, '');
	return [spellings.join(' '), contexts.join(' '), opens, argument, choices.join(' '), firstSentence].join('|');
}

/** Puts the options into a shell's completion script, one word each: `spellings|contexts|opens|argument|choices|summary`. */
export function withOptions(shell: Shell, script: string, options: readonly OptionFacts[]): string {
	const rows = options.map(option => shellQuote(rowOf(option), shell));
	return script.replace(/^(\t*)@OPTIONS@/m, (_, indent: string) => rows.map(row => indent + row).join(shell === 'fish' ? ' \\\n' : '\n'));
}
