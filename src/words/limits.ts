import {TsmenuError} from '../errors.js';
import {type Limits} from '../options/topics/reading.js';

export const defaultLimits: Limits = {words: 10_000_000, wordLength: 65_536, columns: 4096, bytes: 512 * 1024 * 1024};

/** The letter that sets each limit after `-lim`. */
export const limitLetters: Readonly<Record<keyof Limits, string>> = {words: 'w', wordLength: 'l', columns: 'c', bytes: 'b'};

const excesses: Readonly<Record<keyof Limits, (limit: number) => string>> = {
	words: limit => `the input is over the limit of ${limit} words`,
	wordLength: limit => `a word is over the length limit of ${limit} characters`,
	columns: limit => `a row is over the limit of ${limit} columns`,
	bytes: limit => `the input is over the size limit of ${limit} bytes`,
};

export function overLimit(name: keyof Limits, limits: Limits): TsmenuError {
	return new TsmenuError(`${excesses[name](limits[name])}; raise it with -lim ${limitLetters[name]}:N`);
}

/**
The bytes that are held while waiting for a word to end, a quote to close or a line feed to come.

It leaves room for a word at the limit written wholly in `\u` escapes, which take up to ten bytes a character.
*/
export function lookAhead(limits: Limits): number {
	return Math.max(1024 * 1024, limits.wordLength === Infinity ? 0 : limits.wordLength * 10);
}

/** A word has to fit in a string, which is a little less than the default size of the whole input. */
const longestWord = (512 * 1024 * 1024) - 1024;

/** Refuses a word of this many bytes, if they cannot be one within the limits. */
export function checkWordSize(bytes: number, limits: Limits): void {
	if (limits.wordLength !== Infinity && bytes > lookAhead(limits)) {
		throw overLimit('wordLength', limits);
	}

	if (bytes > longestWord) {
		throw new TsmenuError(`a word is over ${longestWord} bytes, which is the most that one can have`);
	}
}
