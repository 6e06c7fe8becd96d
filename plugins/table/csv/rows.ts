import {brokenAt, isOver, lineFeedsIn, mostHeld, tooLongAt, unendedAt} from '../limits.js';
import {type Notes} from '../notes.js';
import {type Request} from '../table.js';
import {type Dialect} from './dialect.js';
import {Scanner} from './scanner.js';
import {type CsvRow} from './syntax.js';

const hasOpenQuote = (text: string): boolean => text.split('"').length % 2 === 0;

/** Cuts text into rows as it arrives. */
export class RowReader {
	#held = '';
	#goesByLine = false;
	/** TSV is written by spreadsheets with CSV's quoting, and by most programs with none. */
	readonly #guessesQuotes: boolean;

	constructor(readonly dialect: Dialect, format: 'csv' | 'tsv', readonly request: Request, readonly notes: Notes, private line: number) {
		this.#guessesQuotes = format === 'tsv' && request.quoting === undefined;
	}

	/** Whether most of what an open quote holds back is rows of the table, which shows the quote to be text. */
	get #holdsRows(): boolean {
		const lines = this.#held.split('\n', 1000);
		return this.dialect.width === 1 || lines.filter(line => line.includes(this.dialect.syntax.delimiter)).length * 2 > lines.length;
	}

	take(piece: string, isLast: boolean): CsvRow[] {
		const {hasSpacing, isOneColumn, firstLine} = this.dialect;
		const {longestRecord} = this.request;
		// Only a quote can put a row in doubt.
		const hasQuotes = piece.includes('"') || this.#held.includes('"');
		const read = this.line < firstLine ? this.#cut(piece, isLast).filter(({line}) => line >= firstLine) : this.#cut(piece, isLast);
		const isInDoubt = ({text}: CsvRow): boolean => this.request.quoting === undefined && text.includes(this.#guessesQuotes ? '"' : '\n');
		const rows = hasQuotes && read.some(isInDoubt) ? read.flatMap(row => (isInDoubt(row) ? this.#questioned(row) : row)) : read;
		const tooLong = rows.find(({text}) => isOver(text, longestRecord));
		if (tooLong) {
			throw tooLongAt(tooLong.line, longestRecord);
		}

		return hasSpacing || isOneColumn ? rows.map(row => ({text: row.text, cells: this.cellsOf(row.text), line: row.line})) : rows;
	}

	cellsOf(record: string): string[] {
		const {syntax, hasSpacing, isOneColumn, width} = this.dialect;
		if (isOneColumn && !record.includes('"')) {
			return [record];
		}

		const cells = syntax.cells(hasSpacing ? syntax.withoutSpacing(record) : record);
		if (isOneColumn) {
			return cells.length > 1 ? [record] : cells;
		}

		const bare = this.#guessesQuotes && cells.length < width && !record.includes('\n') ? record.split(syntax.delimiter) : [];
		return bare.length === width ? bare : cells;
	}

	#cut(piece: string, isLast: boolean): CsvRow[] {
		const {syntax, isOneColumn} = this.dialect;
		const {longestRecord} = this.request;
		const text = this.#held + piece + (isLast ? '\n' : '');
		const lines = text.slice(0, text.lastIndexOf('\n') + 1);
		const plain = new Scanner(lines, this.line, {syntax, goesByLine: this.#goesByLine, isOneColumn, longestRecord}).scan();
		const rest = lines.slice(plain.end);
		const {rows: parsed, end, error} = this.#goesByLine ? syntax.lines(rest, plain.line) : syntax.rows(rest, plain.line, isLast);
		const rows = parsed.length > 0 ? [...plain.rows, ...parsed] : plain.rows;
		this.line = plain.line + lineFeedsIn(rest.slice(0, end));
		this.#held = text.slice(plain.end + end);
		const limit = Math.max(mostHeld, longestRecord);
		const isTooLong = this.#held.length > limit;
		if (!error && !isTooLong && !(isLast && this.#held !== '')) {
			return rows;
		}

		if (this.#guessesQuotes && !this.#goesByLine && (error !== undefined || !isTooLong || this.#holdsRows)) {
			this.#goesByLine = true;
			return [...rows, ...this.#cut('', isLast)];
		}

		if (error) {
			throw brokenAt(this.line, 'a quoted field is not closed, or has a quote in it that is not doubled; if quotes are text, use --quoting none');
		}

		throw isTooLong ? unendedAt(this.line, limit) : brokenAt(this.line, 'a quote is never closed');
	}

	/** A quote that is text, such as a ditto mark, can pair with a later one and swallow what lies between. */
	#questioned(row: CsvRow): CsvRow | CsvRow[] {
		const {syntax, width} = this.dialect;
		const {text, line} = row;
		if (!text.includes('\n')) {
			const cells = this.cellsOf(text);
			if (this.#goesByLine && cells.length < width && hasOpenQuote(text)) {
				this.notes.add('cut cell', line, 'the row is short and its quote was read as text, so a cell may be cut; choose with --quoting none or --quoting csv');
			}

			return {...row, cells};
		}

		const lines = text.split('\n').map(part => part.split(syntax.delimiter));
		const areRows = lines.every(cells => cells.length === width);
		const span = `the quotes here and on line ${line + lines.length - 1}`;
		if (this.#guessesQuotes && areRows && width > 1) {
			this.notes.add('bare quotes', line, `${span} were read as text, since each line is a whole row; if they enclose one cell, use --quoting csv`);
			return syntax.lines(`${text}\n`, line).rows.map(part => ({...part, cells: this.cellsOf(part.text)}));
		}

		const swallowsCells = row.cells.some(cell => cell.includes('\n') && cell.includes(syntax.delimiter));
		if (this.#guessesQuotes ? areRows || swallowsCells : areRows && lines[0]!.some(cell => cell.trim() === '"')) {
			this.notes.add('joined lines', line, `${span} were read as enclosing one cell; if they are text, use --quoting none`);
		}

		return row;
	}
}
