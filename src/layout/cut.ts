// What shows of a line that is too long for its row.
import {widthOf} from '../text/width.js';
import {type Cell, countFitting, widthAt, widthOfCells} from './tiles.js';

export type CutRules = {
	readonly ellipsis: readonly Cell[];
	readonly tabstop: number;
	readonly hscroll: boolean;
	readonly hscrollOff: number;
};

/** What decides which part of a line shows. */
export type Interest = {
	/** The index in the text after the last character that has to be in sight; `Infinity` to keep the end, and 0 the start. */
	readonly focus: number;
	/** The fields before the first index, and from the second on, stay in sight. */
	readonly frozen?: readonly [left: number, right: number] | undefined;
};

/** An ellipsis takes the looks of the cells that it covers, and past those of the text that follows. */
function over(ellipsis: readonly Cell[], covered: readonly Cell[]): Cell[] {
	const first = covered[0]?.at;
	return ellipsis.map((cell, place) => ({...cell, at: covered[place]?.at ?? (first === undefined ? -1 : first + place)}));
}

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

/** The cells up to the focus, and `margin` code points past it. A combining mark is one of those, so the last cell may lose some. */
function upToMargin(cells: readonly Cell[], focus: number, margin: number): Cell[] {
	const focused = cells.findLastIndex(({at}) => at < focus) + 1;
	const kept = cells.slice(0, Math.max(0, focused + Math.min(0, margin)));
	const marksOfLast = [...kept.at(-1)?.text ?? ''].slice(1).length;
	for (let left = margin - marksOfLast; left > 0 && kept.length < cells.length;) {
		const cell = cells[kept.length]!;
		const points = [...cell.text];
		const text = points.slice(0, left).join('');
		kept.push(text === cell.text ? cell : {...cell, text, width: widthOf(text)});
		left -= Math.max(1, points.length);
	}

	return kept;
}

/** Puts in an ellipsis, whether or not the cells would fit without. */
function shorten(cells: readonly Cell[], room: number, focus: number, rules: CutRules): Cell[] {
	const {tabstop, hscroll, hscrollOff} = rules;
	const ellipsis = rules.ellipsis.slice(0, countFitting(rules.ellipsis, room, tabstop));
	const width = widthOfCells(ellipsis, tabstop);
	const fitting = countFitting(cells, room - width, tabstop);
	if (hscroll && focus === Infinity) {
		return keepEnd(cells, room, ellipsis, tabstop);
	}

	const kept = upToMargin(cells, focus, Math.min(hscrollOff, Math.floor(room / 2) - width));
	if (!hscroll || kept.length <= fitting) {
		return [...cells.slice(0, fitting), ...over(ellipsis, cells.slice(fitting))];
	}

	const rest = cells.slice(kept.length);
	const isRestLonger = countFitting(rest, width, tabstop) < rest.length;
	return keepEnd(isRestLonger ? [...kept, ...over(ellipsis, rest)] : cells, room, ellipsis, tabstop);
}

/** The frozen start is served first, then the frozen end, and what is between scrolls in the rest. */
export function cutCells(cells: readonly Cell[], room: number, interest: Interest, rules: CutRules): readonly Cell[] {
	const {tabstop, ellipsis} = rules;
	let spare = room;
	const take = (part: readonly Cell[], focus: number, keptFree: number): readonly Cell[] => {
		const fits = countFitting(part, spare - keptFree, tabstop) === part.length;
		const shown = fits ? part : shorten(part, spare, focus, rules);
		spare -= widthOfCells(shown, tabstop);
		return shown;
	};

	if (!interest.frozen) {
		return take(cells, interest.focus, 0);
	}

	const [left, right] = interest.frozen;
	const forEllipsis = widthOfCells(ellipsis, tabstop);
	const start = take(cells.filter(({at}) => at < left), 0, forEllipsis);
	const end = take(cells.filter(({at}) => at >= right), Infinity, forEllipsis);
	return [...start, ...take(cells.filter(({at}) => at >= left && at < right), interest.focus, 0), ...end];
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
