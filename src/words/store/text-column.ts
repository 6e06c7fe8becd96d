import {decodeText, encodeText} from '../../text/utf8.js';
import {Column, grownSize} from './column.js';

/** Offsets are 32 bits wide. */
export const mostBytes = 0xFFFFFFFF;

// Below this length a loop beats the call into Buffer's native copy.
const shortCopy = 64;

/** A growing list of texts, kept end to end as bytes. */
export class TextColumn {
	#bytes = Buffer.alloc(0);
	#used = 0;
	#count = 0;
	readonly #ends = new Column();

	get count(): number {
		return this.#count;
	}

	get bytes(): Uint8Array {
		return this.#bytes;
	}

	add(text: string): void {
		const bytes = encodeText(text);
		this.addBytes(bytes, 0, bytes.length);
	}

	addBytes(source: Buffer, start: number, end: number): void {
		const used = this.#used + end - start;
		if (used > this.#bytes.length) {
			const larger = Buffer.allocUnsafeSlow(Math.max(used, Math.min(grownSize(used), mostBytes)));
			this.#bytes.copy(larger, 0, 0, this.#used);
			this.#bytes = larger;
		}

		const bytes = this.#bytes;
		if (end - start < shortCopy) {
			for (let from = start, to = this.#used; from < end; from++, to++) {
				bytes[to] = source[from]!;
			}
		} else {
			source.copy(bytes, this.#used, start, end);
		}

		this.#used = used;
		this.#ends.set(this.#count++, used);
	}

	/** For a column in which most words have nothing. The indexes must come in ascending order. */
	setSparse(index: number, text: string | undefined): void {
		if (text !== undefined) {
			while (this.#count < index) {
				this.#ends.set(this.#count++, this.#used);
			}

			this.add(text);
		}
	}

	getSparse(index: number): string | undefined {
		return index < this.#count && this.byteLength(index) > 0 ? this.text(index) : undefined;
	}

	byteLength(index: number): number {
		return this.end(index) - this.start(index);
	}

	text(index: number): string {
		return decodeText(this.#bytes, this.start(index), this.end(index));
	}

	/** As `text`, and faster, for a text known to be ASCII. */
	ascii(index: number): string {
		return this.#bytes.toString('latin1', this.start(index), this.end(index));
	}

	start(index: number): number {
		return index === 0 ? 0 : this.#ends.get(index - 1);
	}

	end(index: number): number {
		return this.#ends.get(index);
	}
}
