// Learns from the first rows where each column lies, and what its cells are like.
import {type Alignment, alignmentOf, clearings, gutterBetween} from './gutters.js';
import {type Heading} from './headings.js';
import {covers, isNumeric, type Rows, type Token, tokensIn} from './line.js';

type Place = {
	readonly heading: Heading;
	readonly alignment: Alignment;
	/** The blank column of the screen after it. The last has none, and takes the rest. */
	readonly cut: number;
	/** A cell that ends beyond this may push the rest of its row along. */
	readonly reach: number;
	/** The fewest blanks that the table has between two cells. */
	readonly gutter: number;
	/** Whether there are words beside it that could be its own or its neighbour's. */
	readonly isUnsure: boolean;
};

/** What the rows that sit in their columns have shown. Without such a cell, a column is not `isKnown`. */
export type Column = Place & Readonly<Record<'isKnown' | 'hasBlanks' | 'hasEmpties' | 'hasOnlyNumbers', boolean>>;

const widestGutter = 3;

/** What stands to the left of the first heading and apart from its cells, as `Mem:` does in `free`. */
function unnamedFirst(first: Heading, rows: Rows): Heading[] {
	const last = clearings({start: 0, end: first.start}, rows).runs.at(-1);
	const span = {start: 0, end: last?.start ?? 0};
	const isApart = last !== undefined && (last.end - last.start > 1 || alignmentOf(first, rows) === 'left' || rows.every(row => tokensIn(row, span).at(-1)?.text.endsWith(':')));
	return isApart && span.end > 0 && rows.some(row => row[0]!.end <= span.end) ? [{text: '', start: 0, end: Math.min(...rows.map(row => row[0]!.end), span.end)}] : [];
}

function placesOf(named: readonly Heading[], rows: Rows): Place[] {
	const headings = [...unnamedFirst(named[0]!, rows), ...named];
	const gutter = Math.min(widestGutter, ...named.slice(1).map(({start}, place) => start - named[place]!.end));
	const places: Place[] = [];
	let steady = rows;
	let wasUnsure = false;
	for (let place = 0; place < headings.length; place++) {
		const [heading, next] = [headings[place]!, headings[place + 1]];
		const alignment = alignmentOf(heading, steady);
		const {cut, reach, island, isUnsure = false} = next ? gutterBetween(heading, next, steady) : {cut: Infinity, reach: Infinity};
		headings.splice(place + 1, 0, ...island ? [{text: '', ...island}] : []);
		const usual = alignment === 'left' ? Math.min(reach, (next?.start ?? Infinity) - gutter) : (alignment === 'none' ? reach : 0);
		places.push({heading, alignment, cut, gutter, reach: Math.max(heading.end, usual), isUnsure: isUnsure || wasUnsure});
		wasUnsure = isUnsure;
		steady = steady.filter(row => !covers(row, cut));
	}

	return places;
}

/** Where each cell begins among the tokens if they are cut by position alone, or nothing if one of them lies across a cut. */
export function startsByPosition(tokens: readonly Token[], columns: readonly Place[]): number[] | undefined {
	const starts: number[] = [];
	let place = 0;
	for (const {cut} of columns) {
		starts.push(place);
		for (; place < tokens.length && tokens[place]!.start <= cut; place++) {
			if (tokens[place]!.end > cut) {
				return undefined;
			}
		}
	}

	return [...starts, tokens.length];
}

export function columnsOf(headings: readonly Heading[], rows: Rows): Column[] {
	const places = placesOf(headings, rows);
	const fitting = rows.map(row => ({row, starts: startsByPosition(row, places)})).filter(({starts}) => starts);
	return places.map((place, at) => {
		const cells = fitting.map(({row, starts}) => row.slice(starts![at], starts![at + 1]));
		const filled = cells.filter(cell => cell.length > 0);
		return {
			...place,
			isKnown: filled.length > 0,
			hasBlanks: filled.some(cell => cell.length > 1),
			hasEmpties: filled.length < cells.length,
			hasOnlyNumbers: filled.length > 0 && filled.every(cell => cell.length === 1 && isNumeric(cell[0]!.text)),
		};
	});
}
