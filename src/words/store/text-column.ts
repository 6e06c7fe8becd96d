import {decodeText, encodeText} from '../../text/utf8.js';
import {Column, grownSize} from './column.js';
import {lettersOfByte} from './letters.js';

/** Offsets are 32 bits wide. */
export const mostBytes = 0xFFFFFFFF;

/** Past this size the bytes jump to a size that will last. A copy briefly doubles the memory. */
const largeSize = 1024 * 1024;
const lastingSize = 256 * 1024 * 1024;

const byteLetters = new Int32Array(256).map((_, byte) => lettersOfByte(byte));

/** A growing list of texts, kept as bytes. One byte of no meaning follows each, so that a run of input can be copied in as it is. */
export class TextColumn {
	#bytes = Buffer.alloc(0);
	#used = 0;
	#count = 0;
	/** Where the next text starts. */
	readonly #nexts = new Column();

	get count(): number {
		return this.#count;
	}

	get bytes(): Buffer {
		return this.#bytes;
	}

	add(text: string): void {
		this.#makeRoom((3 * text.length) + 1);
		this.#used += 1 + (text.isWellFormed() ? this.#bytes.write(text, this.#used, 3 * text.length) : encodeText(text).copy(this.#bytes, this.#used));
		this.#nexts.set(this.#count++, this.#used);
	}

	/** Adds texts that lie one byte apart in `source`: the first from `start`, and each up to one of the `ends`. */
	addRun(source: Buffer, start: number, ends: Uint32Array): void {
		const length = ends.at(-1)! + 1 - start;
		this.#makeRoom(length);
		source.copy(this.#bytes, this.#used, start, start + length);
		const nexts = this.#nexts.stretch(this.#count, ends.length);
		for (let offset = 0, shift = this.#used + 1 - start; offset < ends.length; offset++) {
			nexts[offset] = ends[offset]! + shift;
		}

		this.#used += length;
		this.#count += ends.length;
	}

	/** For a column in which most words have nothing. The indexes must come in ascending order. */
	setSparse(index: number, text: string | undefined): void {
		if (text !== undefined) {
			while (this.#count < index) {
				this.#nexts.set(this.#count++, ++this.#used);
			}

			this.add(text);
		}
	}

	getSparse(index: number): string | undefined {
		return index < this.#count && this.byteLength(index) > 0 ? this.text(index) : undefined;
	}

	start(index: number): number {
		return index === 0 ? 0 : this.#nexts.get(index - 1);
	}

	end(index: number): number {
		return this.#nexts.get(index) - 1;
	}

	byteLength(index: number): number {
		return this.end(index) - this.start(index);
	}

	letters(index: number): number {
		let letters = 0;
		for (let at = this.start(index), end = this.end(index); at < end; at++) {
			letters |= byteLetters[this.#bytes[at]!]!;
		}

		return letters;
	}

	text(index: number): string {
		return decodeText(this.#bytes, this.start(index), this.end(index));
	}

	/** As `text`, and faster, for a text known to be ASCII. */
	ascii(index: number): string {
		return this.#bytes.toString('latin1', this.start(index), this.end(index));
	}

	#makeRoom(more: number): void {
		const needed = this.#used + more;
		if (needed > this.#bytes.length) {
			const wanted = needed > largeSize && needed < lastingSize ? lastingSize : grownSize(needed);
			const larger = Buffer.allocUnsafeSlow(Math.max(needed, Math.min(wanted, mostBytes)));
			this.#bytes.copy(larger, 0, 0, this.#used);
			this.#bytes = larger;
		}
	}
}
