// The records of a table go into the list many at a time, since a call to the runtime for each text costs more than its bytes.
import {encodeText} from '../../text/utf8.js';
import {isPrintableAscii} from '../../text/width.js';
import {cellSeparator, type LabelColumns} from '../label-columns.js';
import {type Records, type Texts} from '../word-list.js';

const mostRecords = 1024;
/** Of their texts together. */
const mostCharacters = 256 * 1024;
const separator = cellSeparator.charCodeAt(0);

function packed(texts: readonly string[]): Texts {
	const joined = `${texts.join('\n')}\n`;
	const bytes = joined.isWellFormed() ? Buffer.from(joined) : encodeText(joined);
	const isByteEach = bytes.length === joined.length;
	const ends = new Uint32Array(texts.length);
	for (let place = 0, end = -1; place < texts.length; place++) {
		const text = texts[place]!;
		end += 1 + (isByteEach ? text.length : (text.isWellFormed() ? Buffer.byteLength(text) : encodeText(text).length));
		ends[place] = end;
	}

	return {bytes, ends};
}

/** Gathers entries that have cells, and that no rule needs to look at. */
export class RecordRun {
	#originals: string[] = [];
	#keywords: string[] = [];
	#characters = 0;
	#labels = Buffer.alloc(0);
	#used = 0;
	readonly #ends = new Uint32Array(mostRecords);
	readonly #areAscii = new Uint8Array(mostRecords);

	constructor(readonly columns: LabelColumns) {}

	get count(): number {
		return this.#originals.length;
	}

	/** Either all have keywords, or none. */
	hasRoomFor(keywords: string | undefined): boolean {
		const {count} = this;
		return count < mostRecords && this.#characters < mostCharacters && this.#keywords.length === (keywords === undefined ? 0 : count);
	}

	add(text: string, cells: readonly string[], keywords: string | undefined): void {
		let isAscii = true;
		for (let column = 0; column < cells.length; column++) {
			const cell = cells[column]!;
			if (this.#addPlain(cell)) {
				this.columns.addPlainCell(cell, column);
			} else {
				const shown = this.columns.addCell(cell, column);
				this.#makeRoom(3 * shown.length);
				this.#used += shown.isWellFormed() ? this.#labels.write(shown, this.#used, 3 * shown.length) : encodeText(shown).copy(this.#labels, this.#used);
				isAscii &&= isPrintableAscii(shown);
			}

			this.#labels[this.#used++] = separator;
		}

		this.#ends[this.count] = this.#used - 1;
		this.#areAscii[this.count] = Number(isAscii);
		this.#characters += text.length + (keywords?.length ?? 0);
		this.#originals.push(text);
		if (keywords !== undefined) {
			this.#keywords.push(keywords);
		}
	}

	/** Gives what has been gathered, which is good until the next is added. */
	take(): Records {
		const records = {
			labels: {bytes: this.#labels, ends: this.#ends.subarray(0, this.count)},
			areAscii: this.#areAscii,
			originals: packed(this.#originals),
			keywords: this.#keywords.length > 0 ? packed(this.#keywords) : undefined,
		};
		[this.#originals, this.#keywords, this.#characters, this.#used] = [[], [], 0, 0];
		return records;
	}

	/** Adds nothing unless the cell is printable ASCII. */
	#addPlain(cell: string): boolean {
		const {length} = cell;
		this.#makeRoom(length);
		const bytes = this.#labels;
		const start = this.#used;
		for (let at = 0; at < length; at++) {
			const code = cell.charCodeAt(at);
			if (code < 0x20 || code > 0x7E) {
				return false;
			}

			bytes[start + at] = code;
		}

		this.#used += length;
		return true;
	}

	/** For this many bytes and a separator. */
	#makeRoom(more: number): void {
		if (this.#used + more >= this.#labels.length) {
			const larger = Buffer.allocUnsafeSlow(2 * (this.#used + more + 1));
			this.#labels.copy(larger, 0, 0, this.#used);
			this.#labels = larger;
		}
	}
}
