import {readFileSync} from 'node:fs';

const modeOption = /^--(?:(?:smenu|fzf|fnf|fzy|std)tab$|tabmode(?:=|$))/;

/** The program's own help text tells, and reading it starts nothing. Behind a wrapper the old option serves, with a warning from clifm. */
function knowsTabmode(program: string): boolean {
	try {
		return readFileSync(program).includes('--tabmode');
	} catch {
		return false;
	}
}

/** The option that makes this clifm complete with smenu. */
export function smenuModeOption(program: string): string {
	return knowsTabmode(program) ? '--tabmode=smenu' : '--smenutab';
}

/** Adds that option to clifm's arguments, unless they name a mode. */
export function inSmenuMode(program: string, words: readonly string[]): readonly string[] {
	const options = words.slice(0, [...words, '--'].indexOf('--'));
	return options.some(word => modeOption.test(word)) ? words : [smenuModeOption(program), ...words];
}
