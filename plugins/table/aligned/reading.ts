// Settles how the rows under a header, or under none, are to be cut.
import {TsmenuError} from 'tsmenu';
import {cutRow, isNeat} from './cut.js';
import {headingsOf} from './headings.js';
import {headlessColumns} from './headless.js';
import {columnsOf, startsByPosition} from './layout.js';
import {type Cut, type Measure, measures, type Reading, type Token, tokensOf, withoutBranch} from './line.js';

/** `fits` tells whether a line sits in the columns. */
export type AlignedReading = Reading & {readonly fits: (text: string) => boolean};

const mostColumns = 1024;
/** How far beyond the last heading an overflow may have pushed the last cell. */
const farthestPush = 512;

const isBar = ({text}: Token): boolean => /^[|│┃]$/.test(text);

/** Cells need not line up if every line has as many tabs, or as many single blanks and no padding. */
function bySeparator(header: string | undefined, rows: readonly string[]): AlignedReading | undefined {
	const first = header ?? rows[0]!;
	const isTabbed = first.includes('\t') && !/\S {2,}\S|\t \s*\S+ \S/.test(first);
	const isUnpadded = rows.length > 1 && first.includes(' ') && ![first, ...rows].some(row => /^\s|\s\s|\s$|\t/.test(row));
	const separators = isTabbed ? [/\t/, /\t+/] : (isUnpadded ? [/ /] : []);
	const separator = separators.find(between => rows.every(row => row.split(between).length === first.split(between).length));
	if (!separator) {
		return undefined;
	}

	const cellsOf = (text: string): string[] => text.split(separator).map(cell => cell.trim());
	const width = cellsOf(first).length;
	const fits = (text: string): boolean => cellsOf(text).length === width;
	const cut = (text: string): Cut => ({cells: cellsOf(text), doubts: fits(text) ? [] : [...cellsOf(first).keys()]});
	return {headings: header === undefined ? undefined : cellsOf(header), width, fits, cut};
}

function byMeasure(header: string | undefined, rows: readonly string[], rule: string, measure: Measure): AlignedReading & {countNeat: () => number} {
	const words = tokensOf(header ?? '', measure);
	const isBoxed = words.some(token => isBar(token)) && unboxed(header!, measure).length > 0;
	const limit = (words.at(-1)?.end ?? mostColumns) + farthestPush;
	const tokensIn = (text: string): Token[] => (isBoxed ? unboxed(text, measure) : tokensOf(text, measure, limit));
	if (words.length > mostColumns) {
		throw new TsmenuError(`the header has over ${mostColumns} words, and so is taken for none; see --no-header and --header-row`);
	}

	const sample = rows.map(row => tokensIn(row)).filter(row => row.length > 0);
	const strokes = tokensOf(rule.replaceAll(/[^=─━═-]/g, ' '), measure);
	const {headings, unsure} = header === undefined ? headlessColumns(sample) : headingsOf(tokensIn(header), sample, strokes);
	const columns = columnsOf(headings, sample);
	const island = header === undefined ? -1 : columns.findIndex(({heading}, place) => place > 0 && heading.text === '');
	const blank = unsure === undefined ? undefined : `the rows do not show whether the blank in '${unsure}' parts two columns`;
	return {
		headings: header === undefined ? undefined : columns.map(({heading}) => heading.text),
		width: columns.length,
		guess: blank ?? (island === -1 ? undefined : `what stands apart after ${columns[island - 1]!.heading.text} was taken for a column without a heading`),
		countNeat: () => sample.filter(row => isNeat(row, columns)).length,
		fits: text => startsByPosition(tokensIn(text), columns) !== undefined,
		cut(text): Cut {
			const {cells, doubts} = cutRow(isBoxed ? text.replace(/[|│┃]\s*$/, '') : text, tokensIn(text), columns);
			const name = withoutBranch(cells[0]!);
			return name === cells[0] ? {cells, doubts} : {cells: cells.with(0, name), shown: cells, doubts};
		},
	};
}

/** The bars of a table that is drawn in a box are no cells. */
function unboxed(text: string, measure: Measure): Token[] {
	return tokensOf(text.replace(/^( *)[|│┃]/, '$1 '), measure).filter(token => !isBar(token));
}

/** How well the tokens of a row line up with the words of a model line. Only an edge of a word that is no part of a phrase says much. */
function agreement(model: readonly Token[], row: readonly Token[]): number {
	const [starts, ends] = [new Set(row.map(({start}) => start)), new Set(row.map(({end}) => end))];
	return model.reduce((sum, {start, end}, place) => sum + Math.max(
		starts.has(start) ? Math.min(2, start - (model[place - 1]?.end ?? -2)) : 0,
		ends.has(end) ? Math.min(2, (model[place + 1]?.start ?? Infinity) - end) : 0,
	), 0);
}

/** The width on screen, unless by another measure some rows line up better, and none worse. */
function measureOf(header: string | undefined, rows: readonly string[]): Measure {
	const isForeign = (text: string): boolean => /[^\0-\u007F]/.test(text);
	const model = header ?? rows.find(row => !isForeign(row)) ?? rows[0]!;
	const judged = rows.filter(row => isForeign(model) || isForeign(row));
	const [byWidth, ...others] = measures.map(measure => {
		const words = tokensOf(model, measure, mostColumns);
		return judged.map(row => agreement(words, tokensOf(row, measure, mostColumns)));
	});
	const gains = others.map(scores => scores.map((score, row) => score - byWidth![row]!))
		.map(all => (all.some(gain => gain < 0) ? 0 : all.reduce((sum, gain) => sum + gain, 0)));
	return measures[Math.max(...gains) > 1 ? gains.indexOf(Math.max(...gains)) + 1 : 0]!;
}

/** `rule` is the line of dashes under the header, if it has one. */
export function readingOf(header: string | undefined, rows: readonly string[], rule = ''): AlignedReading {
	const separated = rule === '' || header?.includes('\t') ? bySeparator(header, rows) : undefined;
	if (separated) {
		return separated;
	}

	const [measure, byWidth] = [measureOf(header, rows), byMeasure(header, rows, rule, measures[0]!)];
	const other = measure === measures[0] ? undefined : byMeasure(header, rows, rule, measure);
	return other && other.countNeat() > byWidth.countNeat() ? other : byWidth;
}
