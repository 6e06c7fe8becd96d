import {bareLetter, foldCase} from '../../text/fold.js';
import {characters, sequenceLength} from '../../text/utf8.js';
import {glyphsWithin} from '../../text/width.js';
import {type Term} from './query.js';

// Codes from `small` on stand for the query's own characters beyond ASCII, and from `capital` on for their capitals.
const small = 0x80;
const capital = 0xC0;
const mostOwn = 61;
const otherLetter = 0xFE;
const otherSign = 0xFF;
/** An accent on its own, which is passed over. */
const mark = 0xFD;

export const classes = {white: 0, sign: 1, delimiter: 2, small: 3, capital: 4, letter: 5, digit: 6} as const;

function classOf(character: string): number {
	const bare = character < '\u0080' ? character : bareLetter(character) ?? character;
	const patterns = [[/\s/, classes.white], [/[/,:;|]/, classes.delimiter], [/[a-z]/, classes.small], [/[A-Z]/, classes.capital], [/\d/, classes.digit]] as const;
	return patterns.find(([pattern]) => pattern.test(bare))?.[1] ?? (bare > '\u007F' && isLetter(bare) ? classes.letter : classes.sign);
}

const isLetter = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);

let fixedClasses: Uint8Array | undefined;

/**
Writes any text with one byte for each character, keeping just what one query can tell apart. ASCII is itself, so ASCII
text needs no writing at all, and one matcher on bytes serves every script.
*/
export class Alphabet {
	/** What `writeBytes` wrote last. */
	codes = new Uint8Array(256);
	/** The class of each code. */
	readonly classes: Uint8Array;
	readonly #own: readonly string[];
	readonly #known = new Map<number, number>();

	constructor(query: string) {
		this.#own = [...new Set(characters(foldCase(query.normalize('NFC'))).filter(character => character > '\u007F'))].slice(0, mostOwn);
		fixedClasses ??= new Uint8Array(256).map((_, code) => (code < small ? classOf(String.fromCharCode(code)) : classes.letter));
		this.classes = fixedClasses.with(otherSign, classes.sign);
		this.classes.set(this.#own.map(character => classOf(character)), small);
		this.classes.set(this.#own.map(character => classOf(character.toUpperCase())), capital);
	}

	/** The code that each code counts as, for a term. An accented letter counts as its bare one, unless the term has that very letter. */
	equivalents({text, matchesCase}: Term): Uint8Array {
		const folded = foldCase(text);
		return new Uint8Array(256).map((_, code) => {
			const own = code < small ? undefined : this.#own[(code - small) % (capital - small)];
			const bare = own === undefined || folded.includes(own) ? undefined : bareLetter(code < capital ? own : own.toUpperCase());
			const exact = bare?.charCodeAt(0) ?? code;
			if (matchesCase) {
				return exact;
			}

			return exact >= 0x41 && exact <= 0x5A ? exact + 0x20 : (exact >= capital && own !== undefined ? exact - capital + small : exact);
		});
	}

	/** Also gives where each code came from in the text. */
	writeText(text: string): {codes: Uint8Array; indexes: number[]} {
		const written = glyphsWithin(text, Infinity)
			.flatMap(glyph => characters(glyph.text.normalize('NFC')).map(character => ({code: this.#codeOf(character.codePointAt(0)!), index: glyph.index})))
			.filter(({code}) => code !== mark);
		return {codes: Uint8Array.from(written, ({code}) => code), indexes: written.map(({index}) => index)};
	}

	/** Writes UTF-8 into `codes` and gives their number, or -1 for a text with parts to compose, which takes `writeText`. */
	writeBytes(bytes: Uint8Array, start: number, end: number): number {
		this.codes = end - start > this.codes.length ? new Uint8Array(2 * (end - start)) : this.codes;
		let length = 0;
		for (let at = start; at < end; length++) {
			const lead = bytes[at++]!;
			let codePoint = lead;
			if (lead >= 0x80) {
				const size = sequenceLength(lead);
				codePoint &= 0xFF >> (size + 1);
				for (const last = at + size - 1; at < last; at++) {
					if (at === end || (bytes[at]! & 0xC0) !== 0x80) {
						return -1;
					}

					codePoint = (codePoint << 6) | (bytes[at]! & 0x3F);
				}

				const isJamo = codePoint >= 0x1100 && codePoint <= 0x11FF;
				codePoint = codePoint < 0x80 || codePoint > 0x10FFFF || isJamo ? mark : this.#codeOf(codePoint);
				if (codePoint === mark) {
					return -1;
				}
			}

			this.codes[length] = codePoint;
		}

		return length;
	}

	#codeOf(codePoint: number): number {
		let code = codePoint < small ? codePoint : this.#known.get(codePoint);
		if (code === undefined) {
			const character = String.fromCodePoint(codePoint);
			const own = this.#own.indexOf(foldCase(character));
			const other = /\p{M}/u.test(character) ? mark : (isLetter(character) ? otherLetter : otherSign);
			code = own < 0 ? bareLetter(character)?.charCodeAt(0) ?? other : own + (this.#own[own] === character ? small : capital);
			this.#known.set(codePoint, code);
		}

		return code;
	}
}
