import {characters} from './utf8.js';

/** Lower case in which every character keeps its index, so that a position in it is a position in `text`. */
export function foldCase(text: string): string {
	const lower = text.toLowerCase();
	const aligned = lower.length === text.length ? lower : lowerCase(text);
	return aligned.includes('ς') ? aligned.replaceAll('ς', 'σ') : aligned;
}

/** Lower case character by character, whatever stands around each. */
export function lowerCase(text: string): string {
	return characters(text).map(character => character.toLowerCase().slice(0, character.length)).join('');
}

// These have no decomposition.
const strokedLetters: Readonly<Record<string, string>> = {ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ħ: 'h', Ħ: 'H', ı: 'i', ß: 's'};

/** The ASCII letter under a letter's accents, if there is one. */
export function bareLetter(character: string): string | undefined {
	return strokedLetters[character] ?? /^[a-zA-Z]/.exec(character.normalize('NFD'))?.[0];
}

const latinBlocks = [[0xC0, 0x24F], [0x1E00, 0x1EFF]] as const;

/** The accented Latin letters whose bare letter lies between two code points, both included. */
export function accentedForms(low: number, high: number): number[] {
	const all = latinBlocks.flatMap(([first, last]) => Array.from({length: last - first + 1}, (_, offset) => first + offset));
	return all.filter(codePoint => {
		const bare = String.fromCodePoint(codePoint).normalize('NFD').codePointAt(0)!;
		return bare >= low && bare <= high && bare !== codePoint;
	});
}
