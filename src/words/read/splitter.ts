import {characters, encodeText} from '../../text/utf8.js';
import {checkWordSize, lookAhead} from '../limits.js';
import {type SplitRules} from '../rules.js';
import {grownSize} from '../store/column.js';
import {type ByteRun} from '../incoming.js';
import {delimiterLead, escape, other, plain, quote, rowEnd, wordEnd} from './byte-kinds.js';
import {Held} from './filters.js';
import {RunFinder} from './run-finder.js';

export type WordSink = {
	/** Whether it wants words that need no decoding as runs, which is much the faster way. */
	readonly takesRuns: boolean;
	run(run: ByteRun): void;
	/** Whether an empty word comes to nothing, so that it need only be counted. */
	readonly dropsEmpty: boolean;
	skip(count: number): void;
	/** The bytes are only lent. */
	word(bytes: Buffer, start: number, end: number): void;
	endRow(): void;
};

const backslash = 0x5C;
const code = (character: string): number => character.charCodeAt(0);
const controlEscapes = new Map(Object.entries({a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13}).map(([letter, byte]) => [code(letter), byte]));

/** Cuts bytes into words and rows, obeying quotes and backslashes. Its input comes in pieces that end between characters. */
export class Splitter {
	readonly #kinds = new Uint8Array(256).fill(other).fill(plain, 0x20, 0x7F);
	/** The kinds once quotes and backslashes have lost their meaning. */
	readonly #escapedKinds: Uint8Array;
	readonly #longDelimiters: Array<{bytes: Buffer; kind: number}> = [];
	readonly #lookAhead: number;
	readonly #runFinder: RunFinder;
	/** Input whose meaning depends on bytes still to come. */
	readonly #held = new Held();
	#word = Buffer.allocUnsafe(256);
	#length = 0;

	constructor(readonly rules: SplitRules, readonly sink: WordSink) {
		this.#lookAhead = lookAhead(rules.limits);
		for (const delimiter of characters(rules.wordDelimiters)) {
			const bytes = encodeText(delimiter);
			const kind = rules.lineDelimiters.includes(delimiter) ? rowEnd : wordEnd;
			this.#kinds[bytes[0]!] = bytes.length === 1 ? kind : delimiterLead;
			if (bytes.length > 1) {
				this.#longDelimiters.push({bytes, kind});
			}
		}

		this.#escapedKinds = this.#kinds.slice();
		if (!rules.literal) {
			this.#kinds[backslash] = escape;
		}

		if (rules.quotes) {
			this.#kinds[code('"')] = quote;
			this.#kinds[code('\'')] = quote;
		}

		this.#runFinder = new RunFinder(this.#kinds, rules);
	}

	push(piece: Buffer, isLast: boolean): void {
		const bytes = this.#held.release(piece);
		this.#runFinder.begin(bytes);
		let at = 0;
		while (at < bytes.length) {
			const next = this.#kinds[bytes[at]!]! <= other ? this.#readOrdinary(bytes, at) : this.#readSpecial(bytes, at, isLast);
			if (next === undefined) {
				break;
			}

			at = next;
		}

		this.#held.keep(bytes, at);
		if (isLast && this.#length > 0) {
			this.#endWord(wordEnd);
		}
	}

	/** Reads as many whole words as the run finder can take at once, or else one stretch of ordinary bytes. */
	#readOrdinary(bytes: Buffer, start: number): number {
		const run = this.#length === 0 && this.sink.takesRuns ? this.#runFinder.find(bytes, start) : undefined;
		if (run) {
			this.sink.run(run);
			// The last delimiter is read as usual if it ends the row.
			return run.ends.at(-1)! + (this.#kinds[bytes[run.ends.at(-1)!]!] === rowEnd ? 0 : 1);
		}

		const kinds = this.#kinds;
		let at = start;
		let kind = plain;
		while (at < bytes.length && (kind = kinds[bytes[at]!]!) <= other) {
			at++;
		}

		if (this.#length === 0 && (kind === wordEnd || kind === rowEnd)) {
			this.sink.word(bytes, start, at);
			if (kind === rowEnd) {
				this.sink.endRow();
			}

			return at + 1;
		}

		this.#makeRoom(at - start);
		this.#length += bytes.copy(this.#word, this.#length, start, at);

		return at;
	}

	/** Returns where to go on, or nothing if that takes more input. */
	#readSpecial(bytes: Buffer, at: number, isLast: boolean): number | undefined {
		const kind = this.#kinds[bytes[at]!];
		if (kind === quote) {
			return this.#readQuoted(bytes, at, isLast);
		}

		if ((kind === wordEnd || kind === rowEnd) && this.#length === 0 && this.sink.dropsEmpty) {
			return this.#skipDelimiters(bytes, at);
		}

		if (kind !== escape) {
			return this.#readCharacter(bytes, at);
		}

		if (at + 1 === bytes.length) {
			return isLast ? at + 1 : undefined;
		}

		const control = this.#beginEscape(bytes[at + 1]!);
		if (control === undefined) {
			return this.#readCharacter(bytes, at + 1);
		}

		this.#take(control);
		return at + 2;
	}

	#skipDelimiters(bytes: Buffer, start: number): number {
		const kinds = this.#kinds;
		let at = start;
		let endsRow = false;
		for (; at < bytes.length && (kinds[bytes[at]!] === wordEnd || kinds[bytes[at]!] === rowEnd); at++) {
			endsRow ||= kinds[bytes[at]!] === rowEnd;
		}

		this.sink.skip(this.rules.literal ? at - start : 0);
		if (endsRow) {
			this.sink.endRow();
		}

		return at;
	}

	#readQuoted(bytes: Buffer, open: number, isLast: boolean): number | undefined {
		const horizon = Math.min(bytes.length, open + this.#lookAhead);
		let close = open + 1;
		while (close < horizon && bytes[close] !== bytes[open]) {
			close += bytes[close] === backslash ? 2 : 1;
		}

		if (close >= horizon) {
			const isNeverClosed = isLast || horizon < bytes.length;
			return isNeverClosed ? this.#readCharacter(bytes, open) : undefined;
		}

		for (let at = open + 1; at < close; at++) {
			const control = bytes[at] === backslash ? this.#beginEscape(bytes[++at]!) : undefined;
			this.#append(control ?? bytes[at]!);
		}

		return close + 1;
	}

	/** Gives the control character that a backslash makes of `letter`. The backslash itself stays only for `\u` and `\U`. */
	#beginEscape(letter: number): number | undefined {
		if (letter === code('u') || letter === code('U')) {
			this.#append(backslash);
		}

		return controlEscapes.get(letter);
	}

	#readCharacter(bytes: Buffer, at: number): number {
		if (this.#escapedKinds[bytes[at]!] === delimiterLead) {
			const delimiter = this.#longDelimiters.find(long => long.bytes.every((byte, offset) => bytes[at + offset] === byte));
			if (delimiter) {
				this.#endWord(delimiter.kind);
				return at + delimiter.bytes.length;
			}
		}

		this.#take(bytes[at]!);
		return at + 1;
	}

	#take(byte: number): void {
		const kind = this.#escapedKinds[byte]!;
		if (kind === wordEnd || kind === rowEnd) {
			this.#endWord(kind);
		} else {
			this.#append(byte);
		}
	}

	#append(byte: number): void {
		this.#makeRoom(1);
		this.#word[this.#length++] = byte;
	}

	/** There is always room for a delimiter after the word. */
	#makeRoom(more: number): void {
		const needed = this.#length + more;
		checkWordSize(needed, this.rules.limits);
		if (needed >= this.#word.length) {
			const larger = Buffer.allocUnsafeSlow(grownSize(needed));
			this.#word.copy(larger, 0, 0, this.#length);
			this.#word = larger;
		}
	}

	/** A literal word that came in pieces may be of any length, and is not worth decoding for that. */
	#asRun(): ByteRun | undefined {
		this.#word[this.#length] = code(this.rules.wordDelimiters);
		return this.rules.literal && this.sink.takesRuns ? this.#runFinder.find(this.#word.subarray(0, this.#length + 1), 0) : undefined;
	}

	#endWord(kind: number): void {
		const run = this.#asRun();
		if (run) {
			this.sink.run(run);
		} else if (this.#length > 0 || this.rules.literal) {
			this.sink.word(this.#word, 0, this.#length);
		}

		this.#length = 0;
		if (kind === rowEnd) {
			this.sink.endRow();
		}
	}
}
