import {basename} from 'node:path';
import {TsmenuError} from 'tsmenu';

/** `foreign` is a language in which tsmenu cannot write a placeholder. */
export type Grammar = 'posix' | 'zsh' | 'fish' | 'foreign';

export type Shell = {
	readonly program: string;
	/** They come before the script. */
	readonly flags: readonly string[];
	readonly grammar: Grammar;
};

const grammars: ReadonlyArray<readonly [RegExp, Grammar]> = [
	[/^zsh[\d.-]*$/, 'zsh'],
	[/^fish[\d.-]*$/, 'fish'],
	[/^(?:t?csh|nu|pwsh|elvish|xonsh|rc|python|node|bun|deno|ruby|perl|php|lua)[\d.]*$/, 'foreign'],
];

/** `line` is split at blanks outside quotes. A shell of unknown name is taken to be a POSIX one. */
export function shellOf(line: unknown = '/bin/sh -c'): Shell {
	const words = (typeof line === 'string' ? line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [] : []).map(word => word.replaceAll(/(["'])(.*?)\1/gs, '$2'));
	const [program, ...flags] = words;
	if (!program) {
		throw new TsmenuError('--with-shell needs a program and its flags, as in \'bash -c\'');
	}

	// Any word may be the shell, as in `env LANG=C fish -c`.
	return {program, flags, grammar: grammars.find(([name]) => words.some(word => name.test(basename(word))))?.[1] ?? 'posix'};
}
