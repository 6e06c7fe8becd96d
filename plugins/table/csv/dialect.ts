// Works out from a file's first rows what separates its cells, and where its table starts.
import {namedFieldsOf, placeOfName} from '../fields.js';
import {type Request} from '../table.js';
import {isBlank, isSpaced, parseRows, type Row} from './rows.js';

export type Dialect = {
	readonly delimiter: string;
	readonly hasSpacing: boolean;
	/** The rows above the table, blank ones among them. */
	readonly skipped: number;
	/** Whether the rows so far leave no reason to wait for more. */
	readonly isSettled: boolean;
};

const sampleRows = 30;

const filledCells = ({cells}: Row): number => cells.filter(cell => cell.trim() !== '').length;

/** The most common number of cells, the larger of two that tie, and how many rows have it. */
function usualWidth(rows: readonly Row[]): {width: number; count: number} {
	const widths = rows.map(({cells}) => cells.length);
	const counted = widths.map(width => ({width, count: widths.filter(other => other === width).length}));
	return counted.sort((a, b) => b.count - a.count || b.width - a.width)[0] ?? {width: 0, count: 0};
}

/** The best delimiter splits the most rows, then the most alike, then into the most cells. */
function bestSplit(lines: string, delimiters: readonly string[]): {delimiter: string; rows: Row[]} {
	return delimiters.map(delimiter => {
		const rows = parseRows(lines, delimiter).rows.slice(0, sampleRows);
		const split = rows.filter(row => row.cells.length > 1 && !isBlank(row));
		return {delimiter, rows, splits: split.length, ...usualWidth(split)};
	}).sort((a, b) => b.splits - a.splits || b.count - a.count || b.width - a.width)[0]!;
}

/** A title is a lone first cell, or a short row that fills under half the table's width or has a blank row below. */
function isTitle(rows: readonly Row[], place: number, width: number): boolean {
	const row = rows[place]!;
	const next = rows[place + 1];
	const filled = filledCells(row);
	const isSetApart = next !== undefined && isBlank(next);
	if (filled === 1 && row.cells[0]!.trim() !== '') {
		// Above a row with a number in it, such a row of full width is more likely a header with unnamed columns.
		return width > 1 && (row.cells.length < width || !next?.cells.some(cell => /^[\d.,]+$/.test(cell)));
	}

	return row.cells.length < width && (filled * 2 < width || isSetApart);
}

function startOfTable(rows: readonly Row[], names: readonly string[]): number {
	const {width} = usualWidth(rows.filter(row => !isBlank(row)));
	const hasNames = ({cells}: Row): boolean => names.every(name => placeOfName(cells, name) !== -1);
	const byShape = rows.findIndex((row, place) => !isBlank(row) && !isTitle(rows, place, width));
	const byNames = rows.findIndex(row => !isBlank(row) && hasNames(row));
	return Math.max(0, byNames === -1 || (byShape !== -1 && hasNames(rows[byShape]!)) ? byShape : byNames);
}

/** `delimiters` are the candidates, in the order that breaks ties. A table of one column gets `usual`. */
export function dialectOf(lines: string, delimiters: readonly string[], usual: string, request: Request): Dialect {
	const {delimiter, rows} = bestSplit(lines, delimiters);
	const names = namedFieldsOf(request);
	const skipped = request.hasHeader ? startOfTable(rows, names) : 0;
	const table = rows.slice(skipped).filter(row => !isBlank(row));
	const [first, second] = table;
	const width = first?.cells.length ?? 0;
	const isPlain = width > 1 && second?.cells.length === width && names.every(name => placeOfName(first!.cells, name) !== -1);
	const hasSpacing = width > 1 && delimiter !== '\t' && first!.text.includes(`${delimiter} `) && table.every(row => isSpaced(row, delimiter));
	return {delimiter: width > 1 ? delimiter : usual, hasSpacing, skipped, isSettled: isPlain || rows.length === sampleRows};
}
