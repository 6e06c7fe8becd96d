// Finds the header among a file's first rows, and tells a plain title above it from what could be data.
import {placeOfName} from '../fields.js';
import {isBlank, type CsvRow} from './syntax.js';

/** `isSure` is false if what is skipped could be data. */
export type Start = {readonly place: number; readonly isSure: boolean};

/** More lone lines than this, with no empty one below, look like a column. */
const mostTitleLines = 3;

const usualHeading = /(?:^|[\s_-])(?:id|name|title|code|key|value|type|date|status|description|email|city|country|price|amount|qty|count|total|url|path)$/i;
/** As in `1,50`, `-1.234,5 €` or `$1,000.50`. */
const amount = /^[^\d,;\t]{0,4}\d[\d. ]{0,20}(?:,\d+|(?:,\d{3})+(?:\.\d+)?)?[^\d,;\t]{0,4}$/;
const noValue = /^[\s?#-]*(?:n\/?a|nan|null|none|unknown|tbd)?\s*$/i;

const filledCells = ({cells}: CsvRow): number => cells.filter(cell => cell.trim() !== '').length;
/** A number, a date, an address or a path. A year can be a heading. */
const isValue = (cell = ''): boolean => /^\P{L}*\d\P{L}*$|\w@\w|^\s*(?:\/|\w+:\/\/)\w/u.test(cell.slice(0, 80)) && !/^\s*(?:19|20)\d\d\s*$/.test(cell);

export const hasNames = ({cells}: CsvRow, names: readonly string[]): boolean => names.every(name => placeOfName(cells, name) !== -1);

/** The most common number of cells, the larger of two that tie, and how many rows have it. */
export function usualWidth(rows: readonly CsvRow[]): {width: number; count: number} {
	const widths = rows.map(({cells}) => cells.length);
	const counted = widths.map(width => ({width, count: widths.filter(other => other === width).length}));
	return counted.sort((a, b) => b.count - a.count || b.width - a.width)[0] ?? {width: 0, count: 0};
}

/** Whether the first row has a value where the second has one too, and no column sets it apart. */
export function looksLikeRecord([first, ...records]: readonly CsvRow[]): boolean {
	return first !== undefined && first.cells.some((cell, place) => isValue(cell) && isValue(records[0]?.cells[place])) && !standsOut(first, records);
}

/** Whether a row has words, such as units, in the columns where all those below it have values, and no value itself. */
export function looksLikeHeadings([row, ...records]: readonly CsvRow[]): boolean {
	const above = row?.cells.filter((_, place) => records.length > 1 && records.every(({cells}) => isValue(cells[place]))) ?? [];
	return above.some(cell => !noValue.test(cell)) && !above.some(cell => /\d/.test(cell));
}

/** Whether some column has a word above its numbers, or a small letter above its capitals. */
function standsOut(header: CsvRow, records: readonly CsvRow[]): boolean {
	return header.cells.some((heading, place) => {
		const cells = records.map(({cells: all}) => all[place]?.trim() ?? '').filter(cell => cell !== '');
		const areAll = (pattern: RegExp): boolean => cells.length > 0 && cells.every(cell => pattern.test(cell));
		return (/\p{L}/u.test(heading) && !/\d/.test(heading) && areAll(/\d/)) || (/^\s*\p{Ll}/u.test(heading) && areAll(/^\p{Lu}/u));
	});
}

/** A title is a lone first cell, or a short row that fills under half the table's width or has a blank row below. */
function isTitle(rows: readonly CsvRow[], place: number, width: number): boolean {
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

/** Whether the rows above `place` are only text, over something that is clearly a header. */
function hasPlainTitle(rows: readonly CsvRow[], place: number): boolean {
	const titles = rows.slice(0, place).filter(row => !isBlank(row));
	const [header, ...records] = rows.slice(place).filter(row => !isBlank(row)) as [CsvRow, ...CsvRow[]];
	const isProse = ({cells}: CsvRow): boolean => cells.length > 1 && cells.slice(1).every(cell => cell === '' || cell.startsWith(' '));
	const isText = (row: CsvRow): boolean => /\p{L}/u.test(row.cells[0]!) && (filledCells(row) === 1 || (isProse(row) && !isProse(header)));
	if (!titles.every(row => isText(row) || /^\W+$/.test(row.text))) {
		return false;
	}

	if (titles.length === 0 || isBlank(rows[place - 1]!)) {
		return true;
	}

	const isWorded = /^[#\p{Lu}]/u.test(titles[0]!.cells[0]!) && /\S\s+\S|:/.test(titles[0]!.cells[0]!);
	const isRegular = !isProse(header) && records.length > 0 && records.every(({cells}) => cells.length === header.cells.length);
	const isHeader = standsOut(header, records) || header.cells.some(cell => usualHeading.test(cell.trim())) || (isWorded && isRegular);
	return titles.length <= mostTitleLines && isHeader && !looksLikeRecord([header, ...records]);
}

/** `names` are the fields that the options name. */
export function startOf(rows: readonly CsvRow[], names: readonly string[]): Start {
	const filled = rows.filter(row => !isBlank(row));
	const {width} = usualWidth(filled);
	const isColumnOfNumbers = filled[0]?.cells.length === 1 && filled.slice(1).every(({text}) => amount.test(text));
	const byShape = rows.findIndex((row, place) => !isBlank(row) && (isColumnOfNumbers || !isTitle(rows, place, width)));
	const byNames = names.length > 0 ? [byShape, ...rows.keys()].find(place => place !== -1 && hasNames(rows[place]!, names)) : undefined;
	if (byNames !== undefined) {
		// Right under a row as full as itself, a row with the names may be a record that happens to hold them.
		const above = rows[byNames - 1];
		return {place: byNames, isSure: !above || filledCells(above) < rows[byNames]!.cells.length || above.cells.length === 1 || above.cells[0]!.endsWith(':')};
	}

	return byShape === -1 ? {place: 0, isSure: true} : {place: byShape, isSure: hasPlainTitle(rows, byShape)};
}
