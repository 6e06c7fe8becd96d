// The records of a table go into the list many at a time, since a call to the runtime for each text costs more than its bytes.
import {encodeText} from '../../text/utf8.js';
import {type Records, type Texts} from '../incoming.js';
import {cellSeparator, type LabelColumns} from '../label-columns.js';
import {byteLetters, lettersOfBytes} from '../store/letters.js';

const mostRecords = 1024;
/** Of their texts together. */
const mostCharacters = 256 * 1024;
const separator = cellSeparator.charCodeAt(0);

const byteLengthOf = (text: string): number => (text.isWellFormed() ? Buffer.byteLength(text) : encodeText(text).length);

function packed(texts: readonly string[]): Texts {
	const joined = `${texts.join('\n')}\n`;
	const bytes = joined.isWellFormed() ? Buffer.from(joined) : encodeText(joined);
	const isByteEach = bytes.length === joined.length;
	const ends = new Uint32Array(texts.length);
	for (let place = 0, end = -1; place < texts.length; place++) {
		const text = texts[place]!;
		end += 1 + (isByteEach ? text.length : byteLengthOf(text));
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
	readonly #letters = new Uint32Array(mostRecords);

	constructor(readonly columns: LabelColumns) {}

	get count(): number {
		return this.#originals.length;
	}

	/** Either all have keywords, or none. */
	hasRoomFor(keywords: string | undefined): boolean {
		return this.count < mostRecords && this.#characters < mostCharacters && this.#keywords.length === (keywords === undefined ? 0 : this.count);
	}

	add(text: string, cells: readonly string[], keywords: string | undefined): void {
		let letters = 0;
		for (let column = 0; column < cells.length; column++) {
			letters |= this.#addCell(cells[column]!, column);
		}

		this.#ends[this.count] = this.#used - 1;
		this.#letters[this.count] = letters;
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
			letters: this.#letters,
			originals: packed(this.#originals),
			keywords: this.#keywords.length > 0 ? packed(this.#keywords) : undefined,
		};
		[this.#originals, this.#keywords, this.#characters, this.#used] = [[], [], 0, 0];
		return records;
	}

	/** Gives its letters. */
	#addCell(cell: string, column: number): number {
		const {length} = cell;
		const bytes = this.#roomFor(length);
		const start = this.#used;
		let letters = 0;
		// Read once, since a bundle makes a variable of the constant.
		const lettersOf = byteLetters;
		let isDigits = true;
		for (let at = 0; at < length; at++) {
			const code = cell.charCodeAt(at);
			if (code < 0x20 || code > 0x7E) {
				return this.#addShown(this.columns.addCell(cell, column));
			}

			bytes[start + at] = code;
			letters |= lettersOf[code]!;
			isDigits &&= code <= 0x39 && (code >= 0x30 || (code === 0x2E && at > 0));
		}

		bytes[start + length] = separator;
		this.#used = start + length + 1;
		this.columns.addPlainCell(cell, column, isDigits);
		return letters;
	}

	#addShown(shown: string): number {
		const bytes = this.#roomFor(3 * shown.length);
		const start = this.#used;
		const end = start + (shown.isWellFormed() ? bytes.write(shown, start, 3 * shown.length) : encodeText(shown).copy(bytes, start));

		bytes[end] = separator;
		this.#used = end + 1;
		return lettersOfBytes(bytes, start, end);
	}

	/** For this many bytes and a separator. */
	#roomFor(more: number): Buffer {
		if (this.#used + more >= this.#labels.length) {
			const larger = Buffer.allocUnsafeSlow(2 * (this.#used + more + 1));
			this.#labels.copy(larger, 0, 0, this.#used);
			this.#labels = larger;
		}

		return this.#labels;
	}
}
