// What shows of a line that is too long for its row.
import {type Cell, countFitting, widthAt, widthOfCells} from './cells.js';

export type CutRules = {
	readonly ellipsis: readonly Cell[];
	readonly tabstop: number;
	readonly hscroll: boolean;
	readonly hscrollOff: number;
};

/** The index in the text after the last character that has to be in sight; `Infinity` to keep the end, and 0 the start. */
type Focus = number;

/** An ellipsis takes the looks of the cells that it covers. */
const over = (ellipsis: readonly Cell[], covered: readonly Cell[]): Cell[] => ellipsis.map((cell, at) => ({...cell, at: covered[at]?.at ?? -1}));

function keepEnd(cells: readonly Cell[], room: number, ellipsis: readonly Cell[], tabstop: number): Cell[] {
	const lead = widthOfCells(ellipsis, tabstop);
	// Tabs aside, no cell before this one can fit.
	let first = cells.length;
	for (let width = lead; first > 0 && width + cells[first - 1]!.width <= room; first--) {
		width += cells[first - 1]!.width;
	}

	while (first < cells.length && lead + widthOfCells(cells.slice(first), tabstop, lead) > room) {
		first++;
	}

	return [...over(ellipsis, cells.slice(Math.max(0, first - ellipsis.length))), ...cells.slice(first)];
}

export function cutCells(cells: readonly Cell[], room: number, focus: Focus, {ellipsis: whole, tabstop, hscroll, hscrollOff}: CutRules): readonly Cell[] {
	if (countFitting(cells, room, tabstop) === cells.length) {
		return cells;
	}

	const ellipsis = whole.slice(0, countFitting(whole, Math.floor(room / 2), tabstop));
	const width = widthOfCells(ellipsis, tabstop);
	const fitting = countFitting(cells, room - width, tabstop);
	const focused = cells.findLastIndex(({at}) => at < focus) + 1;
	const end = Math.min(cells.length, Math.max(0, focused + Math.min(hscrollOff, Math.floor(room / 2) - width)));
	if (!hscroll || (end <= fitting && focus !== Infinity)) {
		return [...cells.slice(0, fitting), ...over(ellipsis, hscroll ? cells.slice(fitting) : [])];
	}

	const rest = cells.slice(end);
	return keepEnd(countFitting(rest, width, tabstop) < rest.length ? [...cells.slice(0, end), ...over(ellipsis, rest)] : cells, room, ellipsis, tabstop);
}

/** The cells before `left` and from `right` on stay in sight, and those between scroll. */
export function cutFrozen(cells: readonly Cell[], room: number, focus: Focus, rules: CutRules, [left, right]: readonly [number, number]): Cell[] {
	const kept = widthOfCells(rules.ellipsis, rules.tabstop);
	const start = cutCells(cells.filter(({at}) => at < left), room - kept, 0, rules);
	const afterStart = room - widthOfCells(start, rules.tabstop);
	const end = cutCells(cells.filter(({at}) => at >= Math.max(left, right)), afterStart - kept, Infinity, rules);
	const middle = cutCells(cells.filter(({at}) => at >= left && at < right), afterStart - widthOfCells(end, rules.tabstop), focus, rules);
	return [...start, ...middle, ...end];
}

/** Turns tabs into blanks. */
export function withBlanks(cells: readonly Cell[], tabstop: number): Cell[] {
	let x = 0;
	return cells.map(cell => {
		const width = widthAt(cell, x, tabstop);
		x += width;
		return cell.text === '\t' ? {text: ' '.repeat(width), width, at: cell.at} : cell;
	});
}
