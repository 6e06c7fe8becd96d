import {Kernel} from '../../kernel/kernel.js';
import {spareAt, spareSize, tablesAt} from '../../kernel/layout.js';
import {type SplitRules} from '../rules.js';
import {lettersOfByte, notPlain} from '../store/letters.js';
import {kernelSize} from '../store/text-column.js';
import {type ByteRun} from '../incoming.js';
import {other, plain, rowEnd, wordEnd} from './byte-kinds.js';
import {colorBytes} from './colors.js';

const mostWords = 4096;
const space = 0x20;

/** The fast path of reading: one pass that finds the ends and the letters of words that nothing else needs to look at. */
export class RunFinder {
	/** For each byte its letter, or the negative of its kind if it cannot be inside such a word. */
	readonly #meanings = new Int32Array(256);
	readonly #ends = new Uint32Array(mostWords);
	readonly #letters = new Uint32Array(mostWords);
	#kernel: Kernel | undefined;
	/** The bytes that the kernel has a copy of. */
	#loaded: Buffer | undefined;

	constructor(kinds: Uint8Array, readonly rules: SplitRules) {
		for (let byte = 0; byte < 256; byte++) {
			const kind = kinds[byte]!;
			const isKept = kind === other && rules.literal && !(rules.ansi && colorBytes.includes(byte));
			this.#meanings[byte] = kind === plain || isKept ? lettersOfByte(byte) : -kind;
		}
	}

	/** Says which bytes are about to be read. The kernel takes a long piece of lines in which no printable character is special. */
	begin(bytes: Buffer): void {
		const suits = this.rules.literal && this.rules.lineDelimiters === '' && bytes.length > kernelSize && bytes.length < spareSize
			&& this.#meanings.subarray(space, 0x7F).every(meaning => meaning >= 0);
		const memory = suits ? (this.#kernel ??= Kernel.open())?.views.bytes : undefined;
		this.#loaded = memory && bytes;
		if (memory) {
			memory.set(new Uint8Array(this.#meanings.buffer), tablesAt);
			memory[spareAt + bytes.copy(memory, spareAt)] = 0;
		}
	}

	/** The words from `start` on, up to the end of a row or to anything out of the ordinary. */
	find(bytes: Buffer, start: number): ByteRun | undefined {
		return bytes === this.#loaded ? this.#findInKernel(bytes, start) : this.#findPlainly(bytes, start);
	}

	#findInKernel(bytes: Buffer, start: number): ByteRun | undefined {
		const {calls, views: {ends, extras}} = this.#kernel!;
		const count = calls.findLines(start, bytes.length, Math.min(this.rules.limits.wordLength, spareSize));
		const [longest, isPlain] = [calls.longestLine.value, !(calls.lettersOfAll.value & notPlain)];
		return count === 0 ? undefined : {bytes, start, ends: ends.subarray(0, count), letters: extras.subarray(0, count), longest, isPlain};
	}

	#findPlainly(bytes: Buffer, start: number): ByteRun | undefined {
		const meanings = this.#meanings;
		const ends = this.#ends;
		const letters = this.#letters;
		const {literal, limits: {wordLength}} = this.rules;
		const {length} = bytes;
		let count = 0;
		let longest = 0;
		for (let from = start, meaning = -wordEnd; count < mostWords && meaning === -wordEnd;) {
			let at = from;
			let seen = 0;
			while (at < length && (meaning = meanings[bytes[at]!]!) >= 0) {
				seen |= meaning;
				at++;
			}

			// A word that starts with a space may be blank.
			const isWhole = at < length && (meaning === -wordEnd || meaning === -rowEnd);
			if (!isWhole || at === from || at - from > wordLength || (!literal && bytes[from] === space)) {
				break;
			}

			ends[count] = at;
			letters[count++] = seen;
			longest = Math.max(longest, at - from);
			from = at + 1;
		}

		return count === 0 ? undefined : {bytes, start, ends: ends.subarray(0, count), letters: letters.subarray(0, count), longest};
	}
}
