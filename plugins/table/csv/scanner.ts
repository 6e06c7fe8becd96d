// Nearly all rows need no parser: their cells lie between delimiters, bare or in quotes.
import {lineFeedsIn} from '../limits.js';
import {type CsvRow, type Syntax} from './syntax.js';

/** `end` is where the first row that needs the parser starts, and `line` is its line. */
export type Scanned = {readonly rows: CsvRow[]; readonly end: number; readonly line: number};

export type Scanning = {
	readonly syntax: Syntax;
	/** Whether a line feed ends a row even in quotes. */
	readonly goesByLine: boolean;
	/** Whether delimiters are text, so that a row of them is not blank. */
	readonly isOneColumn: boolean;
	/** A longer blank row is given like any other, to be refused. */
	readonly longestRecord: number;
};

const tab = 0x09;
const lineFeed = 0x0A;
const carriageReturn = 0x0D;
const space = 0x20;
const quote = 0x22;

function placeOf(text: string, sought: string, from: number): number {
	const place = text.indexOf(sought, from);
	return place === -1 ? text.length : place;
}

/** Reads whole lines for as long as their rows are plain, and leaves out the blank ones. */
export class Scanner {
	#start = 0;
	/** Each row gets a copy, since an array that has grown takes room for many more. */
	readonly #cells = [''];
	// Each is sought again only once it has been passed, since the next may be far off.
	#nextDelimiter = -1;
	#nextQuote: number;

	constructor(readonly text: string, private line: number, readonly scanning: Scanning) {
		this.#nextQuote = scanning.syntax.hasQuotes ? -1 : text.length;
	}

	scan(): Scanned {
		const rows: CsvRow[] = [];
		// The parser has its own ideas about a byte-order mark.
		if (/^[^\uFEFF]$/.test(this.scanning.syntax.delimiter)) {
			for (let row; this.#skipBlankRows() && (row = this.#row());) {
				rows.push(row);
			}
		}

		return {rows, end: this.#start, line: this.line};
	}

	/** Tells whether any text is left. */
	#skipBlankRows(): boolean {
		const {text, scanning: {syntax, isOneColumn, longestRecord}} = this;
		const filler = isOneColumn ? space : syntax.delimiter.charCodeAt(0);
		let start = this.#start;
		let count = 0;
		for (let at = start; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (code === lineFeed && at - start <= longestRecord) {
				start = at + 1;
				count++;
			} else if (code !== filler && code !== space && code !== tab && code !== carriageReturn) {
				break;
			}
		}

		this.#start = start;
		this.line += count;
		return start < text.length;
	}

	#row(): CsvRow | undefined {
		const {text, line, scanning: {syntax: {delimiter}, goesByLine}} = this;
		const cells = this.#cells;
		let count = 0;
		const firstLineEnd = text.indexOf('\n', this.#start);
		let lineEnd = firstLineEnd;
		for (let at = this.#start, end; at <= lineEnd; at = end + 1) {
			this.#nextQuote = this.#nextQuote < at ? placeOf(text, '"', at) : this.#nextQuote;
			if (this.#nextQuote === at) {
				end = this.#endOfQuoted(at);
				lineEnd = end > lineEnd && !goesByLine ? text.indexOf('\n', end) : lineEnd;
				if (end > lineEnd || (end < lineEnd && text[end] !== delimiter)) {
					return undefined;
				}

				const cell = text.slice(at + 1, end - 1);
				cells[count++] = cell.includes('"') ? cell.replaceAll('""', '"') : cell;
			} else {
				this.#nextDelimiter = this.#nextDelimiter < at ? placeOf(text, delimiter, at) : this.#nextDelimiter;
				end = Math.min(this.#nextDelimiter, lineEnd);
				if (this.#nextQuote < end) {
					return undefined;
				}

				cells[count++] = text.slice(at, end);
			}
		}

		if (text.charCodeAt(lineEnd - 1) === carriageReturn) {
			return undefined;
		}

		const row = text.slice(this.#start, lineEnd);
		this.#start = lineEnd + 1;
		this.line += lineEnd === firstLineEnd ? 1 : lineFeedsIn(row) + 1;
		return {text: row, cells: cells.slice(0, count), line};
	}

	/** Past the text, if the quote is never closed. */
	#endOfQuoted(start: number): number {
		const {text} = this;
		let end = placeOf(text, '"', start + 1) + 1;
		while (end < text.length && text.charCodeAt(end) === quote) {
			end = placeOf(text, '"', end + 1) + 1;
		}

		return end;
	}
}
