// Text to rows and cells, in a dialect that is known.
import Papa, {type ParseError, type ParseResult} from 'papaparse';
import {lineFeedsIn} from '../limits.js';

export type CsvRow = {readonly text: string; readonly cells: readonly string[]; readonly line: number};

/** `end` is where the first row that is unfinished or broken starts. */
export type Parsed = {readonly rows: CsvRow[]; readonly end: number; readonly error: ParseError | undefined};

/** How far a quote after a blank may wait for the one that closes it, before it counts as text. */
const longestWait = 64 * 1024;

const isBlankCell = (cell: string): boolean => cell.trim() === '';
export const isBlank = ({cells}: CsvRow): boolean => cells.every(isBlankCell);

/** For a short text, this is quicker than the method. */
function split(text: string, delimiter: string): string[] {
	const cells: string[] = [];
	let start = 0;
	for (let end; (end = text.indexOf(delimiter, start)) !== -1; start = end + delimiter.length) {
		cells.push(text.slice(start, end));
	}

	cells.push(text.slice(start));
	return cells;
}

export class Syntax {
	/** A quoted cell, closed or cut off, with the blanks before it; or else the blanks after a delimiter. */
	readonly #cell: RegExp | undefined;

	constructor(readonly delimiter: string, readonly hasQuotes: boolean) {
		const mark = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
		const quotedCell = `(?<=^|\\n|${mark})([ \\t]*)("[^"]*(?:""[^"]*)*(?:"(?=[ \\t\\r]*(?:${mark}|\\n|$))|($)))`;
		this.#cell = /\s/.test(delimiter) ? undefined : new RegExp(`${quotedCell}|(?<=${mark})[ \\t]+`, 'gu');
	}

	/** The cells of one row. If its quotes make no sense as CSV's, they are part of the text. */
	cells(text: string): string[] {
		if (!this.hasQuotes || !text.includes('"')) {
			return split(text, this.delimiter);
		}

		const {data: [cells = []], errors} = new Papa.Parser({delimiter: this.delimiter}).parse(this.#unpadded(`${text}\n`, true), 0, false) as ParseResult<string[]>;
		return errors.length > 0 ? text.split(this.delimiter) : cells;
	}

	/** Whether each bare cell but the first starts with a blank, as in `a, b,"c"`. */
	isSpaced(text: string): boolean {
		const outline = this.#cell && text.replaceAll(this.#cell, (found, _, quoted) => (quoted === undefined ? found : '"'));
		return outline?.split(this.delimiter).slice(1).every(cell => /^(?:[ \t"]|$)/.test(cell)) ?? false;
	}

	withoutSpacing(text: string): string {
		return text.replaceAll(this.#cell!, (_, _blanks, quoted?: string) => quoted ?? '');
	}

	/** Up to `most` rows of `text`, which holds whole lines from `line` on. */
	rows(text: string, line: number, isLast: boolean, most = Infinity): Parsed {
		if (!this.hasQuotes) {
			return this.lines(text, line, most);
		}

		const rows: CsvRow[] = [];
		let end = 0;
		let error: ParseError | undefined;
		const parser = new Papa.Parser({
			delimiter: this.delimiter,
			step: ({data, errors, meta: {cursor}}) => {
				[error] = errors;
				if (error || rows.length === most) {
					parser.abort();
					return;
				}

				const hasReturn = text[cursor - 2] === '\r' && cursor - 2 >= end;
				const row = text.slice(end, cursor - (hasReturn ? 2 : 1));
				rows.push({text: row, cells: hasReturn ? this.cells(row) : (data as string[][])[0]!, line});
				line += lineFeedsIn(row) + 1;
				end = cursor;
			},
		});
		const {errors} = parser.parse(this.#unpadded(text, isLast), 0, true) as ParseResult<string[]>;
		return {rows, end, error: error ?? errors[0]};
	}

	/** As `rows`, but each line is one. */
	lines(text: string, line: number, most = Infinity): Parsed {
		const texts = text.split('\n').slice(0, -1).slice(0, most).map(row => row.replace(/\r$/, ''));
		return {rows: texts.map((row, place) => ({text: row, cells: this.cells(row), line: line + place})), end: text.length, error: undefined};
	}

	/** papaparse takes blanks after a quoted cell but not before it, so they change sides. The length stays the same. */
	#unpadded(text: string, isLast: boolean): string {
		return this.#cell && /[ \t]"/.test(text)
			? text.replaceAll(this.#cell, (found, blanks: string, quoted?: string, cutOff?: string) =>
					(quoted === undefined || (cutOff !== undefined && (isLast || quoted.length > longestWait)) ? found : quoted + blanks))
			: text;
	}
}
