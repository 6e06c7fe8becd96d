import Papa, {type ParseError, type ParseResult} from 'papaparse';
import {brokenAt, lineFeedsIn, longestRecord, tooLongAt} from '../limits.js';

export type Row = {readonly text: string; readonly cells: readonly string[]};

type Parsed = {readonly rows: Row[]; readonly end: number; readonly error: ParseError | undefined};

const withoutEnding = (line: string): string => line.replace(/\r?\n?$/, '');

export const isBlank = ({cells}: Row): boolean => cells.every(cell => cell.trim() === '');

/** The cells of one row. If its quotes make no sense as CSV's, they are part of the text. */
export function cellsOf(text: string, delimiter: string): string[] {
	const {data: [cells = []], errors} = new Papa.Parser({delimiter}).parse(text, 0, false) as ParseResult<string[]>;
	return errors.length > 0 ? text.split(delimiter) : cells;
}

const quoted = /("[^"]*")/;

/** Whether each bare cell but the first starts with a space, as in `a, b,"c"`. */
export function isSpaced({text}: Row, delimiter: string): boolean {
	return text.split(quoted).map((part, place) => (place % 2 === 0 ? part : '"')).join('').split(delimiter).slice(1).every(cell => /^(?:[ "]|$)/.test(cell));
}

export function withoutSpacing(text: string, delimiter: string): string {
	return text.split(quoted).map((part, place) => (place % 2 === 0 ? part.replaceAll(`${delimiter} `, () => delimiter) : part)).join('');
}

/** The rows up to the first that is unfinished or broken. `text` holds whole lines. */
export function parseRows(text: string, delimiter: string): Parsed {
	const rows: Row[] = [];
	let end = 0;
	let error: ParseError | undefined;
	const parser = new Papa.Parser({
		delimiter,
		step({data, errors, meta: {cursor}}) {
			[error] = errors;
			if (error) {
				parser.abort();
				return;
			}

			const hasReturn = text[cursor - 2] === '\r' && cursor - 2 >= end;
			const row = text.slice(end, cursor - (hasReturn ? 2 : 1));
			rows.push({text: row, cells: hasReturn ? cellsOf(row, delimiter) : (data as string[][])[0]!});
			end = cursor;
		},
	});
	const {errors} = parser.parse(text, 0, true) as ParseResult<string[]>;
	return {rows, end, error: error ?? errors[0]};
}

/** Cuts text into rows as it arrives. */
export class RowReader {
	#held = '';
	#goesByLine = false;

	/** `forgivesQuotes` is for TSV, which spreadsheets write with CSV's quoting and most programs with none. */
	constructor(readonly delimiter: string, readonly forgivesQuotes: boolean, private line: number) {}

	take(piece: string, isLast: boolean): Row[] {
		const text = this.#held + piece + (isLast ? '\n' : '');
		const lines = text.slice(0, text.lastIndexOf('\n') + 1);
		const {rows, end, error} = this.#goesByLine ? this.#byLine(lines) : parseRows(lines, this.delimiter);
		this.line += lineFeedsIn(text.slice(0, end));
		this.#held = text.slice(end);
		const isTooLong = this.#held.length > longestRecord;
		if (!error && !isTooLong && !(isLast && this.#held !== '')) {
			return rows;
		}

		if (this.forgivesQuotes && !this.#goesByLine) {
			this.#goesByLine = true;
			return [...rows, ...this.take('', isLast)];
		}

		if (error) {
			throw brokenAt(this.line, 'a quoted field is not closed, or has a quote in it that is not doubled');
		}

		throw isTooLong ? tooLongAt(this.line) : brokenAt(this.line, 'a quote is never closed');
	}

	#byLine(lines: string): Parsed {
		const texts = lines.split('\n').slice(0, -1).map(line => withoutEnding(line));
		return {rows: texts.map(text => ({text, cells: cellsOf(text, this.delimiter)})), end: lines.length, error: undefined};
	}
}
