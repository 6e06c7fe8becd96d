import {Kernel, mostTextBytes} from '../../kernel/kernel.js';
import {batchSize, spareAt, spareSize, textsAt} from '../../kernel/layout.js';
import {decodeText, encodeText} from '../../text/utf8.js';
import {Column, grownSize} from './column.js';
import {lettersOfBytes} from './letters.js';

/** Past this size the bytes move into a kernel. A shorter list is done with before that would pay. */
export const kernelSize = 16 * 1024;

/** Each growth sets off a collection of garbage, so a long list jumps to a size that will last. */
const largeSize = 1024 * 1024;
const lastingSize = 256 * 1024 * 1024;

/** A growing list of texts, kept as bytes. One byte of no meaning follows each, so that a run of input can be copied in as it is. */
export class TextColumn {
	count = 0;
	bytes: Buffer = Buffer.alloc(0);
	/** The kernel in whose memory the bytes lie, if they do. */
	kernel: Kernel | undefined;
	#used = 0;
	/** Where the next text starts. */
	readonly #nexts = new Column();

	add(text: string): void {
		this.#makeRoom((3 * text.length) + 1);
		this.#used += 1 + (text.isWellFormed() ? this.bytes.write(text, this.#used, 3 * text.length) : encodeText(text).copy(this.bytes, this.#used));
		this.#nexts.set(this.count++, this.#used);
	}

	/** Adds texts that lie one byte apart in `source`: the first from `start`, and each up to one of the `ends`. */
	addRun(source: Buffer, start: number, ends: Uint32Array): void {
		const length = ends.at(-1)! + 1 - start;
		this.#makeRoom(length);
		source.copy(this.bytes, this.#used, start, start + length);
		const nexts = this.#nexts.stretch(this.count, ends.length);
		for (let offset = 0, shift = this.#used + 1 - start; offset < ends.length; offset++) {
			nexts[offset] = ends[offset]! + shift;
		}

		this.#used += length;
		this.count += ends.length;
	}

	/** For a column in which most words have nothing. The indexes must come in ascending order. */
	setSparse(index: number, text: string | undefined): void {
		if (text !== undefined) {
			while (this.count < index) {
				this.#nexts.set(this.count++, ++this.#used);
			}

			this.add(text);
		}
	}

	getSparse(index: number): string | undefined {
		return index < this.count && this.byteLength(index) > 0 ? this.text(index) : undefined;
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

	/** Tells the kernel where these texts are, and gives the sum of their lengths. */
	locate(indexes: ArrayLike<number>, from = 0, count = indexes.length): number {
		const {starts, ends} = this.kernel!.views;
		const nexts = this.#nexts.stretch(0, this.count);
		let length = 0;
		for (let at = 0; at < count; at++) {
			const index = indexes[from + at]!;
			starts[at] = textsAt + (index === 0 ? 0 : nexts[index - 1]!);
			ends[at] = textsAt + nexts[index]! - 1;
			length += ends[at]! - starts[at]!;
		}

		return length;
	}

	/** These texts, each followed by a byte. It takes a kernel, and each piece is only lent. */
	* joined(indexes: readonly number[], separator: number): Generator<Buffer> {
		const kernel = this.kernel!;
		for (let from = 0; from < indexes.length; from += batchSize) {
			const count = Math.min(batchSize, indexes.length - from);
			if (this.locate(indexes, from, count) + count <= spareSize) {
				yield kernel.views.bytes.subarray(spareAt, spareAt + kernel.calls.join(count, separator));
			} else {
				yield * indexes.slice(from, from + count).flatMap(index => [this.bytes.subarray(this.start(index), this.end(index)), Buffer.of(separator)]);
			}
		}
	}

	letters(index: number): number {
		return lettersOfBytes(this.bytes, this.start(index), this.end(index));
	}

	text(index: number): string {
		return decodeText(this.bytes, this.start(index), this.end(index));
	}

	/** As `text`, and faster, for a text known to be ASCII. */
	ascii(index: number): string {
		return this.bytes.toString('latin1', this.start(index), this.end(index));
	}

	#makeRoom(more: number): void {
		const needed = this.#used + more;
		if (needed <= this.bytes.length) {
			return;
		}

		const wanted = needed > largeSize && needed < lastingSize ? lastingSize : grownSize(needed);
		const size = Math.max(needed, Math.min(wanted, needed > kernelSize ? mostTextBytes : kernelSize));
		const elsewhere = this.kernel ? undefined : this.bytes;
		this.kernel ??= needed > kernelSize ? Kernel.open() : undefined;
		this.bytes = this.kernel?.makeRoom(size) ?? Buffer.allocUnsafeSlow(size);
		elsewhere?.copy(this.bytes, 0, 0, this.#used);
	}
}
