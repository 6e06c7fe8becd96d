// Finds where one column ends and the next begins, in the room between their headings.
import {type Rows, type Span, tokensIn} from './line.js';

/** Under `both`, the cells are as wide as their heading. */
export type Alignment = 'left' | 'right' | 'both' | 'none';

export type Gutter = {
	/** A column of the screen that is blank in each row, unless something overflows. */
	readonly cut: number;
	/** Where the cells before it end. */
	readonly reach: number;
	/** Cells that stand apart from both headings, and so are a column without one. */
	readonly island?: Span;
	readonly isUnsure?: boolean;
};

const isWide = ({start, end}: Span): boolean => end - start > 1;

export function alignmentOf(heading: Span, rows: Rows): Alignment {
	const counts = {left: 0, right: 0, both: 0, none: 0};
	for (const tokens of rows.map(row => tokensIn(row, heading)).filter(found => found.length > 0)) {
		const [starts, ends] = [tokens[0]!.start === heading.start, tokens.at(-1)!.end === heading.end];
		counts[starts ? (ends ? 'both' : 'left') : (ends ? 'right' : 'none')]++;
	}

	const {left, right, both, none} = counts;
	return left > right + none ? 'left' : (right > left + none ? 'right' : (both > left + right + none ? 'both' : 'none'));
}

/** The stretches of a span in which the fewest rows have anything, and how many do. */
export function clearings(span: Span, rows: Rows): {runs: Span[]; crossing: number} {
	const counts = new Uint32Array(Math.max(0, span.end - span.start));
	for (const {start, end} of rows.flatMap(row => tokensIn(row, span))) {
		for (let column = Math.max(start, span.start); column < Math.min(end, span.end); column++) {
			counts[column - span.start]!++;
		}
	}

	const crossing = counts.reduce((least, count) => Math.min(least, count), Infinity);
	const runs: Span[] = [];
	for (const [offset, count] of counts.entries()) {
		const column = span.start + offset;
		if (count === crossing) {
			runs.push({start: runs.at(-1)?.end === column ? runs.pop()!.start : column, end: column + 1});
		}
	}

	return {runs, crossing};
}

export function gutterBetween(left: Span, right: Span, rows: Rows): Gutter {
	const {runs, crossing} = clearings({start: left.end, end: right.start}, rows);
	const [first = {start: left.end, end: right.start}, last = first] = [runs[0], runs.at(-1)];
	const island = {start: first.end, end: last.start};
	if (crossing === 0 && first !== last && isWide(first) && isWide(last) && rows.filter(row => tokensIn(row, island).length > 0).length * 2 > rows.length) {
		return {cut: first.end - 1, reach: first.start, island};
	}

	if (alignmentOf(right, rows) === 'left') {
		return {cut: crossing === 0 && isWide(last) ? last.end - 1 : right.start - 1, reach: last.start};
	}

	if (alignmentOf(left, rows) === 'right') {
		return {cut: crossing === 0 ? first.start : left.end, reach: left.end};
	}

	const wide = runs.filter(run => isWide(run));
	const {start, end} = (isWide(last) ? last : wide[0]) ?? last;
	return {cut: Math.floor((start + end - 1) / 2), reach: start, isUnsure: crossing === 0 && runs.length > 1 && wide.length === 0};
}
