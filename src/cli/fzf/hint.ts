// What to tell somebody who has given tsmenu an option of fzf's.
import {isDeepStrictEqual} from 'node:util';
import {declarations} from '../../options/options.js';
import {type Declaration} from '../../options/declaration.js';
import {flagsOf} from '../declared-flags.js';
import {findFlag, type Flag, synonyms} from './flags.js';

/** The declared flag that sets the same option, and where fzf's stands for one value, to that value. */
function equalOf(flag: Flag, name: string): string | undefined {
	const changes = flag.operands === undefined ? flag.set(name, undefined, {}) : undefined;
	const [key = '', value] = Object.entries<unknown>(changes ?? {})[0] ?? [flag.key];
	const declaration = (declarations as Record<string, Declaration | undefined>)[key];
	const [own] = declaration ? flagsOf({[key]: declaration}) : [];
	if (!own || !changes) {
		// One such as --preview-border sets only a part of its option.
		return own?.summary === flag.summary ? own.names : undefined;
	}

	if (typeof value === 'string' && own.operands !== undefined && !value.startsWith(',')) {
		return `${own.names} ${value || '\'\''}`;
	}

	return own.operands === undefined && isDeepStrictEqual(own.set(own.names, undefined, {}), changes) ? own.names : undefined;
}

/** `isOwn` tells whether tsmenu has a flag of some name. */
function hintFor(word: string, isOwn: (name: string) => boolean): string | undefined {
	const [typed = ''] = /^--[^=]+|^-[qfdnms]|^[-+].$/.exec(word) ?? [];
	const name = synonyms[typed] ?? typed;
	const flag = findFlag(name);
	if (!flag || flag.summary.startsWith('Not supported')) {
		return undefined;
	}

	const spelling = equalOf(flag, name) ?? (isOwn(name) ? name : undefined);
	if (spelling === undefined) {
		return `fzf's ${typed} needs --fzf as the first argument`;
	}

	return spelling === typed ? undefined : `fzf's ${typed} is ${spelling} here`;
}

/** Adds to a complaint about the command line, if that names a flag of fzf's, or the word after one: `-q foo` reads the file `foo`. */
export function withFzfHint(complaint: string, words: readonly string[], isOwn: (name: string) => boolean): string {
	const parts = ` ${complaint} `.replaceAll(/[';:,]/g, ' ');
	const isNamed = (word: string | undefined): boolean => word !== undefined && parts.includes(` ${word.replaceAll(/[';:,]/g, ' ')} `);
	const isOperand = (word = '-'): boolean => !word.startsWith('-') && isNamed(word);
	const suspects = words.filter((word, at) => isNamed(word) || isNamed(word.split('=', 1)[0]) || isOperand(words[at + 1]));
	const hint = suspects.map(word => hintFor(word, isOwn)).find(Boolean);
	return hint === undefined ? complaint : `${complaint.replace(/; (?:did you mean|see tsmenu) .*/, '')}; ${hint}`;
}
