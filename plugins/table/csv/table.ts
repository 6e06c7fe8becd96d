import {type Entry} from 'tsmenu';
import {Columns} from '../columns.js';
import {fieldsOf, shownOr} from '../fields.js';
import {mostHeld} from '../limits.js';
import {Notes} from '../notes.js';
import {type Field, type Request, type Table} from '../table.js';
import {dialectOf} from './dialect.js';
import {RowReader} from './rows.js';
import {isBlank, type CsvRow} from './syntax.js';

/** Excel's way of naming the delimiter. */
const separatorLine = /^"?sep=([^"\r\n])"?[,;\t]*\r?\n/i;

export class CsvTable implements Table {
	header: readonly string[] | undefined;
	readonly notes = new Notes();
	/** The start of the input, until its dialect is known, and the line where that begins. */
	#start = '';
	#line = 1;
	#declaredDelimiter: string | undefined;
	#reader: RowReader | undefined;
	#headerLine: number | undefined;
	#columns: Columns | undefined;
	#shown: number[] | undefined;
	#searched: number[] | undefined;
	/** A record is mostly asked for several things in a row. */
	#lastAsked: Pick<CsvRow, 'text' | 'cells'> | undefined;

	constructor(readonly format: 'csv' | 'tsv', readonly request: Request) {}

	get emptiness(): string {
		const {headerRow} = this.request;
		if (this.#headerLine !== undefined) {
			return `line ${this.#headerLine}: the table has a header and no records; if this is a record, use --no-header`;
		}

		return headerRow === undefined ? 'the input is empty: it has no records' : `the input has no rows from line ${headerRow} on, where --header-row puts its start`;
	}

	get fieldNames(): readonly string[] {
		return this.#columns?.names ?? [];
	}

	take(text: string, isLast: boolean): Entry[] {
		const rows = (this.#reader ? this.#reader.take(text, isLast) : this.#begin(text, isLast)).filter(row => !isBlank(row));
		if (!this.#columns && rows.length > 0) {
			const width = rows.reduce((most, {cells}) => Math.max(most, cells.length), 0);
			const header = this.request.hasHeader ? rows.shift() : undefined;
			this.#headerLine = header?.line;
			this.#setColumns(new Columns(header?.cells, width));
		}

		this.#noteLongRow(rows);
		return rows.map(({text: record, cells}) => ({
			text: record,
			label: this.#shown?.map(place => cells[place] ?? '') ?? cells,
			keywords: this.#searched?.map(place => cells[place] ?? '').join(' '),
		}));
	}

	field(record: string, name: string): string | undefined {
		return this.#columns?.field(this.#cellsOf(record), name);
	}

	find(name: string): Field | undefined {
		const place = this.#columns?.find(name) ?? -1;
		const cell = this.#shown?.indexOf(place) ?? place;
		return place === -1 ? undefined : {id: String(place), cell, textOf: shownOr(cell, record => this.#cellsOf(record)[place] ?? '')};
	}

	value(record: string, name: string): string {
		return this.#cellsOf(record)[this.#columns!.require(name)] ?? '';
	}

	recordJson(record: string): string {
		return this.#columns!.json(this.#cellsOf(record));
	}

	#cellsOf(record: string): readonly string[] {
		if (this.#lastAsked?.text !== record) {
			this.#lastAsked = {text: record, cells: this.#reader!.cellsOf(record)};
		}

		return this.#lastAsked.cells;
	}

	#begin(piece: string, isLast: boolean): CsvRow[] {
		this.#start += piece;
		this.#dropPreamble();
		const text = this.#start;
		const sample = {text: isLast ? `${text}\n` : text.slice(0, text.lastIndexOf('\n') + 1), line: this.#line, isLast};
		const dialect = dialectOf(sample, this.format, {...this.request, delimiter: this.request.delimiter ?? this.#declaredDelimiter});
		if (!dialect.isSettled && !isLast && text.length <= Math.max(mostHeld, this.request.longestRecord)) {
			return [];
		}

		for (const {kind, line, text: note} of dialect.doubts) {
			this.notes.add(kind, line, note);
		}

		this.#start = '';
		this.#reader = new RowReader(dialect, this.format, this.request, this.notes, this.#line);
		return this.#line < (this.request.headerRow ?? 0) && isLast ? [] : this.#reader.take(text, isLast);
	}

	/** The lines above `--header-row` go unparsed, so that no quote in them can reach into the table. */
	#dropPreamble(): void {
		const [declaration, declared] = (this.#line === 1 ? separatorLine.exec(this.#start) : undefined) ?? [];
		this.#declaredDelimiter ??= declared;
		const firstLine = Math.max(this.request.headerRow ?? 1, declaration ? 2 : 1);
		for (let end; this.#line < firstLine && (end = this.#start.indexOf('\n')) !== -1; this.#line++) {
			this.#start = this.#start.slice(end + 1);
		}
	}

	/** A cell that holds a bare delimiter is cut, which goes unseen when only some fields are asked for. */
	#noteLongRow(rows: readonly CsvRow[]): void {
		const width = fieldsOf(this.request).length > 0 ? this.#columns?.headings?.length : undefined;
		const row = width === undefined ? undefined : rows.find(({cells}) => cells.length > width && cells.slice(width).some(cell => cell.trim() !== ''));
		if (row) {
			const advice = 'quote it, or check --cell-separator and --header-row';
			this.notes.add('long row', row.line, `the row has ${row.cells.length} cells under a header of ${width}, so a value may be cut; ${advice}`);
		}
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
