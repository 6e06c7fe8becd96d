import {codePointAt, sequenceLength} from '../../../text/utf8.js';
import {hasPartsToCompose} from '../line.js';
import {type Matcher} from '../matcher.js';
import {type Pattern} from '../pattern.js';

const firstOwn = 0x80;
const codeCount = 256;

/** Whether a character counts the same for every algorithm, and matches in any case wherever it does in the typed one. */
function foldsPlainly({letters, fold, weighingFold, asTyped}: Pattern, codePoint: number): boolean {
	const code = fold(codePoint);
	return code === weighingFold(codePoint) && letters.every((letter, at) => letter === code || !asTyped || asTyped.letters[at] !== asTyped.fold(codePoint));
}

/**
Writes any text with one byte for each character, keeping just what one query can tell apart. ASCII is itself, so ASCII
text needs no writing at all, and one matcher on bytes serves every script.
*/
export class Alphabet {
	/** Characters that the query cannot tell apart share a code. */
	readonly #byMeaning = new Map<string, number>();
	readonly #known = new Map<number, number>();

	/** It fills in the class of each code, and for each pattern the last of its letters that the code counts as, or -1. */
	constructor(readonly matcher: Matcher, readonly classes: Int8Array, readonly lastLetters: ReadonlyMap<Pattern, Int8Array>) {
		for (let code = 0; code < firstOwn; code++) {
			this.#define(code, code);
		}
	}

	/** Writes UTF-8 into `codes` at `to`, and gives their number, or -1 for a text that takes the plain matcher. */
	write(bytes: Uint8Array, start: number, end: number, codes: Uint8Array, to: number): number {
		let length = 0;
		for (let at = start; at < end; length++) {
			let code = bytes[at]!;
			if (code < firstOwn) {
				at++;
			} else {
				const codePoint = codePointAt(bytes, at, end);
				at += sequenceLength(code);
				code = codePoint < 0 ? -1 : this.#known.get(codePoint) ?? this.#learn(codePoint);
				if (code < 0) {
					return -1;
				}
			}

			codes[to + length] = code;
		}

		return length;
	}

	#learn(codePoint: number): number {
		const {rules, scheme} = this.matcher;
		const patterns = [...this.lastLetters.keys()];
		const isOrdinary = !(rules.accents === 'smart' && hasPartsToCompose(String.fromCodePoint(codePoint)))
			&& patterns.every(pattern => foldsPlainly(pattern, codePoint));
		let code = -1;
		if (isOrdinary) {
			const meaning = [scheme.classOf(codePoint), ...patterns.map(({letters, fold}) => letters.lastIndexOf(fold(codePoint)))].join(',');
			if (!this.#byMeaning.has(meaning) && firstOwn + this.#byMeaning.size < codeCount) {
				this.#byMeaning.set(meaning, this.#define(firstOwn + this.#byMeaning.size, codePoint));
			}

			code = this.#byMeaning.get(meaning) ?? -1;
		}

		this.#known.set(codePoint, code);
		return code;
	}

	#define(code: number, codePoint: number): number {
		this.classes[code] = this.matcher.scheme.classOf(codePoint);
		for (const [{letters, fold}, lastLetter] of this.lastLetters) {
			lastLetter[code] = letters.lastIndexOf(fold(codePoint));
		}

		return code;
	}
}
