// Settles how the rows under a header, or under none, are to be cut.
import {TsmenuError} from 'tsmenu';
import {cutRow} from './cut.js';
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

/** Cells that have a tab between them need not line up. */
function byTabs(header: string | undefined, rows: readonly string[]): AlignedReading | undefined {
	const first = header ?? rows[0]!;
	const separator = [/\t/, /\t+/].find(tabs => rows.every(row => row.split(tabs).length === first.split(tabs).length));
	if (!separator || !first.includes('\t') || /\S {2,}\S|\t \s*\S+ \S/.test(first)) {
		return undefined;
	}

	const cellsOf = (text: string): string[] => text.split(separator).map(cell => cell.trim());
	const width = cellsOf(first).length;
	const fits = (text: string): boolean => cellsOf(text).length === width;
	return {headings: header === undefined ? undefined : cellsOf(header), width, fits, cut: text => ({cells: cellsOf(text), doubts: fits(text) ? [] : [...cellsOf(first).keys()]})};
}

function byMeasure(header: string | undefined, rows: readonly string[], rule: string, measure: Measure): AlignedReading {
	const words = tokensOf(header ?? '', measure);
	const isBoxed = words.some(token => isBar(token)) && !words.every(token => isBar(token));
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

/** `rule` is the line of dashes under the header, if it has one. */
export function readingOf(header: string | undefined, rows: readonly string[], rule = ''): AlignedReading {
	const foreign = rows.filter(row => /[^\0-\u007F]/.test(row));
	const tabbed = byTabs(header, rows);
	if (tabbed ?? (foreign.length === 0 && !/[^\0-\u007F]/.test(header ?? ''))) {
		return tabbed ?? byMeasure(header, rows, rule, measures[0]!);
	}

	// The right measure is the one under which the most tokens line up with those of other lines.
	const agreement = (measure: Measure): number => {
		const edges = [header ?? '', ...rows].flatMap(row => tokensOf(row, measure, mostColumns).flatMap(({start, end}) => [start, -end]));
		const counts = edges.reduce((all, edge) => all.set(edge, (all.get(edge) ?? 0) + 1), new Map<number, number>());
		return [...counts.values()].reduce((sum, count) => sum + (count * count), 0);
	};

	const agreements = measures.map(measure => agreement(measure));
	return byMeasure(header, rows, rule, measures[agreements.indexOf(Math.max(...agreements))]!);
}
