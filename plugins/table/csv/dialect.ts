// Works out from a file's first rows what separates its cells, and where its table starts.
import {namedFieldsOf} from '../fields.js';
import {type Request} from '../table.js';
import {hasNames, looksLikeHeadings, looksLikeRecord, startOf, usualWidth} from './header.js';
import {isBlank, type CsvRow, Syntax} from './syntax.js';

export type Doubt = {readonly kind: string; readonly line: number; readonly text: string};

export type Dialect = {
	readonly syntax: Syntax;
	readonly hasSpacing: boolean;
	/** Whether each row is one cell, whatever delimiters are in it. */
	readonly isOneColumn: boolean;
	/** The cells of the table's first row, and its line. */
	readonly width: number;
	readonly firstLine: number;
	/** The guesses that may have dropped or cut data. */
	readonly doubts: readonly Doubt[];
	/** Whether the rows so far leave no reason to wait for more. */
	readonly isSettled: boolean;
};

/** Whole lines from the start of the table's input, the first of which is `line`. */
export type Sample = {readonly text: string; readonly line: number; readonly isLast: boolean};

type Split = {
	readonly syntax: Syntax;
	readonly rows: CsvRow[];
	readonly isFull: boolean;
	readonly splits: number;
	readonly count: number;
	readonly width: number;
};

const sampleRows = 30;
/** Blank ones included. */
const mostRows = 1000;

/** In the order that breaks ties. The last is the usual one. */
const delimiters = {csv: ['\t', ';', ','], tsv: ['\t']};

const shown = (delimiter: string): string => (delimiter === '\t' ? 'tab' : `'${delimiter}'`);

function splitBy(syntax: Syntax, {text, line, isLast}: Sample, forgivesQuotes: boolean): Split {
	const parsed = syntax.rows(text, line, isLast, mostRows);
	const isStuck = parsed.error !== undefined || (isLast && parsed.end < text.length && parsed.rows.length < mostRows);
	const read = forgivesQuotes && isStuck && parsed.rows.length < 2 ? syntax.lines(text, line, mostRows).rows : parsed.rows;
	const last = read.filter(row => !isBlank(row))[sampleRows - 1];
	const rows = last ? read.slice(0, read.indexOf(last) + 1) : read;
	const split = rows.filter(row => row.cells.length > 1 && !isBlank(row));
	return {syntax, rows, isFull: last !== undefined || read.length === mostRows, splits: split.length, ...usualWidth(split)};
}

/** Whether each delimiter could be part of a value: a decimal comma, or one that a space follows. */
function isPunctuation({syntax: {delimiter}, rows}: Split): boolean {
	return delimiter !== '\t' && rows.every(({cells}) => cells.every((cell, place) =>
		place === 0 || cell.startsWith(' ') || (delimiter === ',' && /^\d/.test(cell) && /\d$/.test(cells[place - 1]!))));
}

/** The best delimiter splits the most rows, then the most alike, then is no punctuation, then gives the most cells. */
function ranked(splits: Split[]): Split[] {
	return splits.sort((a, b) => b.splits - a.splits || b.count - a.count || Number(isPunctuation(a)) - Number(isPunctuation(b)) || b.width - a.width);
}

/** Another delimiter that fits as well, or the lack of any if this one splits few rows. */
function rivalOf(best: Split, others: readonly Split[], table: readonly CsvRow[]): string | undefined {
	const {delimiter} = best.syntax;
	const splitsHeader = ({rows}: Split): boolean => rows.some(({line, cells}) => line === table[0]!.line && cells.length > 1);
	const rival = others.find(other => other !== best && other.count >= best.count && splitsHeader(other) && !isPunctuation(other));
	if (rival && delimiter !== '\t') {
		return shown(rival.syntax.delimiter);
	}

	return delimiter === ';' && table.filter(({cells}) => cells.length > 1).length * 2 <= table.length ? 'none' : undefined;
}

function skippedDoubt(skipped: readonly CsvRow[], header: CsvRow): Doubt {
	const [{line, cells}] = skipped as [CsvRow];
	const what = `${skipped.length > 1 ? `this row and ${skipped.length - 1} more were` : 'this row was'} skipped as a title above a header on line ${header.line}`;
	const remedy = cells.length === 1 ? 'if the file has one column, use --cell-separator none' : 'to keep every row, use --no-header';
	return {kind: 'title', line, text: `${what}; ${remedy}, or name the header's line with --header-row`};
}

export function dialectOf(sample: Sample, format: 'csv' | 'tsv', request: Request): Dialect {
	const {delimiter: given, hasHeader, headerRow, quoting} = request;
	const names = hasHeader ? namedFieldsOf(request) : [];
	const splitAt = (delimiter: string): Split => splitBy(new Syntax(delimiter, quoting !== 'none'), sample, format === 'tsv' && quoting === undefined);
	const splits = ranked((given ? [given] : delimiters[format]).map(delimiter => splitAt(delimiter)));
	const isGuess = hasHeader && headerRow === undefined && given !== '';
	const holdsNames = ({rows}: Split): boolean =>
		names.length > 0 && rows.filter(row => !isBlank(row)).slice(0, isGuess ? undefined : 1).some(row => hasNames(row, names));
	const named = given === undefined && format === 'csv' && names.length > 0 ? [...splits, splitAt('|')].find(split => holdsNames(split)) : undefined;
	const best = named ?? splits[0]!;

	const {place, isSure} = isGuess ? startOf(best.rows, names) : {place: 0, isSure: true};
	const table = best.rows.slice(place).filter(row => !isBlank(row));
	const [first, second] = table;
	const width = given === '' ? 1 : first?.cells.length ?? 0;
	const isOneColumn = width === 1 && (hasHeader ? !given : given === '');
	const syntax = width > 1 || given || (isOneColumn && best.splits > 0) ? best.syntax : new Syntax(delimiters[format].at(-1)!, quoting !== 'none');

	const doubts = isSure ? [] : [skippedDoubt(best.rows.slice(0, place).filter(row => !isBlank(row)), first!)];
	const rival = width > 1 && given === undefined && !named ? rivalOf(best, splits, table) : undefined;
	if (rival !== undefined) {
		doubts.push({kind: 'delimiter', line: first!.line, text: `cells were split at ${shown(syntax.delimiter)}; if that is wrong, use --cell-separator ${rival}`});
	}

	if (isSure && hasHeader && headerRow === undefined && names.length === 0 && looksLikeRecord(table)) {
		doubts.push({kind: 'header', line: first!.line, text: `this was taken as the header, but looks like a record; choose with --no-header or --header-row ${first!.line}`});
	}

	if (hasHeader && headerRow === undefined && width > 1 && looksLikeHeadings(table.slice(1))) {
		const text = `this was read as a record, but looks like units or more headings; choose the header with --header-row ${first!.line} or ${second!.line}`;
		doubts.push({kind: 'units', line: second!.line, text});
	}

	const isPlain = width > 1 && second?.cells.length === width && hasNames(first!, names) && doubts.length === 0;
	return {
		syntax,
		hasSpacing: width > 1 && [' ', '\t'].some(blank => first!.text.includes(syntax.delimiter + blank)) && table.every(row => syntax.isSpaced(row.text)),
		isOneColumn,
		width,
		firstLine: first?.line ?? sample.line,
		doubts,
		isSettled: isPlain || best.isFull,
	};
}
