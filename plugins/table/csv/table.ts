import {type Entry} from 'tsmenu';
import {fieldsOf} from '../fields.js';
import {longestRecord} from '../limits.js';
import {type Request, type Table} from '../table.js';
import {Columns} from './columns.js';
import {dialectOf} from './dialect.js';
import {cellsOf, isBlank, type Row, RowReader, withoutSpacing} from './rows.js';

// Where a semicolon splits the rows as well as a comma does, the comma is a decimal one.
const delimiters = {csv: ['\t', ';', ','], tsv: ['\t']};
const usualDelimiter = {csv: ',', tsv: '\t'};

/** Excel's way of naming the delimiter. */
const separatorLine = /^"?sep=([^"\r\n])"?[,;\t]*\r?\n/i;

export class CsvTable implements Table {
	header: readonly string[] | undefined;
	/** The start of the input, until its dialect is known. */
	#start = '';
	#reader: RowReader | undefined;
	#hasSpacing = false;
	#rowsToSkip = 0;
	#columns: Columns | undefined;
	#shown: number[] | undefined;
	#searched: number[] | undefined;

	constructor(readonly format: 'csv' | 'tsv', readonly request: Request) {}

	take(text: string, isLast: boolean): Entry[] {
		const read = this.#reader ? this.#reader.take(text, isLast) : this.#begin(text, isLast);
		const rows = read.slice(this.#rowsToSkip).filter(row => !isBlank(row))
			.map(row => (this.#hasSpacing ? {text: row.text, cells: this.#cellsOf(row.text)} : row));
		this.#rowsToSkip = Math.max(0, this.#rowsToSkip - read.length);
		if (!this.#columns && rows.length > 0) {
			const width = rows.reduce((most, {cells}) => Math.max(most, cells.length), 0);
			this.#setColumns(new Columns(this.request.hasHeader ? rows.shift()!.cells : undefined, width));
		}

		return rows.map(({text: record, cells}) => ({
			text: record,
			label: this.#shown?.map(place => cells[place] ?? '') ?? cells,
			keywords: this.#searched?.map(place => cells[place] ?? '').join(' '),
		}));
	}

	field(record: string, name: string): string | undefined {
		return this.#columns?.field(this.#cellsOf(record), name);
	}

	value(record: string, name: string): string {
		return this.#cellsOf(record)[this.#columns!.require(name)] ?? '';
	}

	recordJson(record: string): string {
		return this.#columns!.json(this.#cellsOf(record));
	}

	#cellsOf(record: string): string[] {
		const {delimiter} = this.#reader!;
		return cellsOf(this.#hasSpacing ? withoutSpacing(record, delimiter) : record, delimiter);
	}

	#begin(piece: string, isLast: boolean): Row[] {
		this.#start += piece;
		const [declaration = '', declared] = separatorLine.exec(this.#start) ?? [];
		const text = this.#start.slice(declaration.length);
		const lines = isLast ? `${text}\n` : text.slice(0, text.lastIndexOf('\n') + 1);
		const candidates = declared ? [declared] : delimiters[this.format];
		const {delimiter, hasSpacing, skipped, isSettled} = dialectOf(lines, candidates, declared ?? usualDelimiter[this.format], this.request);
		if (!isSettled && !isLast && text.length <= longestRecord) {
			return [];
		}

		this.#start = '';
		this.#hasSpacing = hasSpacing;
		this.#rowsToSkip = skipped;
		this.#reader = new RowReader(delimiter, this.format === 'tsv', declared ? 2 : 1);
		return this.#reader.take(text, isLast);
	}

	#setColumns(columns: Columns): void {
		const {label, match} = this.request;
		for (const name of fieldsOf(this.request)) {
			columns.require(name);
		}

		this.#columns = columns;
		this.#shown = label?.map(name => columns.find(name));
		this.#searched = match?.map(name => columns.find(name));
		const headings = columns.headings?.map(heading => heading.trim());
		this.header = headings && (this.#shown?.map(place => headings[place]!) ?? headings);
	}
}
