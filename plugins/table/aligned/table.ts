import {type Entry, stripEscapes, TsmenuError} from 'tsmenu';
import {Columns} from '../columns.js';
import {fieldsOf, namedFieldsOf, shownOr} from '../fields.js';
import {isOver, mostHeld, tooLongAt} from '../limits.js';
import {Notes} from '../notes.js';
import {type Field, type Request, type Table} from '../table.js';
import {type Cut, isRule, type Line, type Reading, withoutBranch} from './line.js';
import {isTotal, listingOf} from './listing.js';
import {isLikeHeader, mayLackRows, readingUnder, startOf} from './start.js';

/** The lines from which the columns are learned, unless the input pauses sooner. */
const sampleLines = 2000;

/** The rows under one header. `cut` gives their cells in the order of the whole table's columns. */
type Section = {readonly cut: (text: string) => Cut; readonly columns: () => Columns};

/** How the rows of each reading were cut, newest first. A reload's columns may lie elsewhere, while the old rows are still on show. */
export type Readings = Array<{readonly sections: Map<string, Section>; isComplete: boolean}>;

export class AlignedTable implements Table {
	header: readonly string[] | undefined;
	readonly notes = new Notes();
	readonly #own: Readings[number] = {sections: new Map(), isComplete: false};
	#unended = '';
	#lineCount = 0;
	#followsBlank = false;
	#held: Line[] = [];
	#heldLength = 0;
	#headerLine: Line | undefined;
	#isListing = false;
	#section: Section | undefined;
	#columns: Columns | undefined;
	#shown: number[] | undefined;
	#searched: number[] | undefined;

	constructor(readonly request: Request, readonly readings: Readings = []) {}

	get emptiness(): string {
		return this.#headerLine ? `line ${this.#headerLine.number}: the table has a header and no records; if this is a record, use --no-header` : 'the input is empty: it has no records';
	}

	get fieldNames(): readonly string[] {
		return this.#columns?.names ?? [];
	}

	take(text: string, isLast: boolean, isPause = false): Entry[] {
		for (const line of this.#linesOf(text, isLast)) {
			this.#held.push(line);
			this.#heldLength += line.text.length;
		}

		const entries: Entry[] = [];
		const isEnough = (): boolean => isLast || this.#held.length >= sampleLines || this.#heldLength > mostHeld || (isPause && !mayLackRows(this.#held));
		while (this.#held.length > 0 && (this.#section ?? isEnough())) {
			const rows = this.#section ? this.#held : this.#begin(this.#held);
			if (!rows) {
				break;
			}

			this.#addRows(rows, entries);
		}

		if (entries.length > 0 && this.readings[0] !== this.#own) {
			const complete = this.readings.find(({isComplete}) => isComplete);
			this.readings.splice(0, Infinity, this.#own, ...this.readings.filter((reading, age) => age === 0 || reading === complete));
		}

		this.#own.isComplete = isLast;
		return entries;
	}

	/** A cell that is in doubt is given as empty. There is a note about it. */
	field(record: string, name: string): string | undefined {
		const {cut, columns} = this.#sectionOf(record) ?? {};
		return cut ? columns!().field(sureCells(cut(record)), name) : (this.find(name) && '');
	}

	find(name: string): Field | undefined {
		const place = this.#columns?.find(name) ?? -1;
		const cell = this.#shown?.indexOf(place) ?? place;
		const inRecord = (record: string): string => this.#sectionOf(record)?.cut(record).cells[place] ?? '';
		const textOf = shownOr(this.#isListing && place === this.fieldNames.length - 1 ? -1 : cell, inRecord);
		return place === -1 ? undefined : {id: String(place), cell, textOf: place === 0 ? row => withoutBranch(textOf(row)) : textOf};
	}

	value(record: string, name: string): string {
		const section = this.#sectionOf(record);
		const place = section?.columns().require(name) ?? -1;
		const {cells = [], doubts = [place]} = section?.cut(record) ?? {};
		if (doubts.includes(place)) {
			throw new TsmenuError(`the field '${name}' cannot be told for sure in the row '${record.trim().slice(0, 120).replaceAll(/\p{Cc}/gu, ' ')}'; without --value the whole row is printed`);
		}

		return cells[place] ?? '';
	}

	recordJson(record: string): string {
		const section = this.#sectionOf(record);
		return section?.columns().json(sureCells(section.cut(record))) ?? 'null';
	}

	#sectionOf(record: string): Section | undefined {
		return this.readings.find(({sections}) => sections.has(record))?.sections.get(record);
	}

	* #linesOf(piece: string, isLast: boolean): Generator<Line> {
		const {headerRow = 1, longestRecord} = this.request;
		const texts = piece.split('\n');
		texts[0] = this.#unended + texts[0]!;
		this.#unended = isLast ? '' : texts.pop()!;
		for (const read of texts) {
			const [number, text] = [++this.#lineCount, stripEscapes(read)];
			if (isOver(text, longestRecord)) {
				throw tooLongAt(number, longestRecord);
			}

			const isBlank = text.trim() === '';
			if (!isBlank && number >= headerRow) {
				yield {text, number, followsBlank: this.#followsBlank};
			}

			this.#followsBlank = isBlank;
		}

		if (this.#unended.length > 2 * Math.max(mostHeld, longestRecord)) {
			throw tooLongAt(this.#lineCount + 1, longestRecord);
		}
	}

	/** Learns the columns from the start of a section, and gives the lines after its header. Nothing if it has no rows yet. */
	#begin(lines: readonly Line[]): readonly Line[] | undefined {
		const {hasHeader, headerRow} = this.request;
		const sample = lines.slice(0, sampleLines);
		const listing = this.#columns ? undefined : listingOf(sample.map(({text}) => text));
		if (listing) {
			this.#isListing = true;
			this.#open(listing);
			return lines;
		}

		if (lines.every(({text}) => isRule(text) || text === 'total 0')) {
			this.#held = [];
			return undefined;
		}

		const isKnown = !hasHeader || headerRow !== undefined || this.#columns;
		const {place, note} = isKnown ? {place: hasHeader ? 0 : -1, note: undefined} : startOf(sample, namedFieldsOf(this.request));
		const header = sample[place];
		this.#headerLine = header;
		if (lines.slice(place + 1).every(({text}) => isRule(text))) {
			this.#held = lines.slice(0, place + 2);
			return undefined;
		}

		const next = header ? sample.findIndex((line, at) => at > place && isLikeHeader(line, header)) : -1;
		const reading = readingUnder(next === -1 ? sample : sample.slice(0, next), place);
		for (const [kind, text] of Object.entries({start: note, columns: reading.guess})) {
			if (text !== undefined) {
				this.notes.add(kind, (kind === 'start' ? lines[0]! : header ?? lines[0]!).number, text);
			}
		}

		this.#open(reading);
		return lines.slice(place + 1);
	}

	/** A later header adds the headings that are new, and its rows go under those of the same name. */
	#open({headings, width, cut}: Reading): void {
		const {label, match, hasHeader} = this.request;
		const known = this.#columns?.headings ?? [];
		const all = [...known, ...headings?.filter(heading => !known.includes(heading)) ?? []];
		const columns = new Columns(headings && all, width);
		const sources = known.length > 0 ? all.map(heading => headings!.indexOf(heading)) : undefined;
		const arranged = (cells: readonly string[]): string[] => sources!.map(source => cells[source] ?? '');
		const cutInOrder = (text: string): Cut => {
			const {cells, shown, doubts} = cut(text);
			return {cells: arranged(cells), shown: arranged(shown ?? cells), doubts: doubts.map(place => sources!.indexOf(place))};
		};

		for (const name of fieldsOf(this.request)) {
			columns.require(name);
		}

		this.#columns = columns;
		this.#section = {cut: sources ? cutInOrder : cut, columns: () => this.#columns!};
		this.#shown = label?.map(name => columns.find(name));
		this.#searched = match?.map(name => columns.find(name));
		this.header = headings && hasHeader ? this.#shown?.map(place => all[place]!) ?? all : undefined;
	}

	/** Stops at another header, and holds the lines from there on. */
	#addRows(lines: readonly Line[], entries: Entry[]): void {
		const [section, header] = [this.#section!, this.#headerLine];
		const next = header ? lines.findIndex(line => line.text !== header.text && isLikeHeader(line, header)) : -1;
		for (const {text, number} of next === -1 ? lines : lines.slice(0, next)) {
			if (text === header?.text || (this.#isListing ? isTotal(text) : isRule(text))) {
				continue;
			}

			const {cells, shown = cells, doubts} = section.cut(text);
			if (doubts.length > 0) {
				const names = doubts.slice(0, 3).map(place => this.fieldNames[place] ?? place + 1).join(', ') + (doubts.length > 3 ? ' and more' : '');
				this.notes.add('doubt', number, `the columns of this row cannot be told for sure: ${names}`);
			}

			this.#own.sections.set(text, section);
			entries.push({text, label: this.#shown?.map(place => shown[place] ?? '') ?? shown, keywords: this.#searched?.map(place => cells[place] ?? '').join(' ')});
		}

		this.#held = next === -1 ? [] : lines.slice(next);
		this.#heldLength = 0;
		this.#section = next === -1 ? section : undefined;
	}
}

function sureCells({cells, doubts}: Cut): readonly string[] {
	return doubts.length === 0 ? cells : cells.map((cell, place) => (doubts.includes(place) ? '' : cell));
}
