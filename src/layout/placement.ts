// Where things are on the screen. The view draws from this, and the mouse aims by it.
import {type Layout, reservedColumns} from './layout.js';

export type PlacedWord = {readonly index: number; readonly x: number; readonly width: number};

export type PlacedLine = {
	readonly words: readonly PlacedWord[];
	/** The column of the arrow that says the line goes on. */
	readonly moreAt: number | undefined;
};

/** The words of a line that show whole under a sideways shift, packed against the margin. */
export function placeLine(layout: Layout, line: number, shift: number): PlacedLine {
	const isTooNarrow = layout.screenColumns <= reservedColumns + (layout.keepsRows ? 1 : 0);
	const last = isTooNarrow ? -1 : layout.lines.last(line);
	const words: PlacedWord[] = [];
	let x = layout.overflows ? 1 : layout.indent(layout.longestLine);
	let index = layout.wordFrom(line, shift);
	for (; index <= last && layout.end(index) < shift + layout.room; index++) {
		const width = layout.drawnWidth(index);
		words.push({index, x, width});
		x += width + 1;
	}

	return {words, moreAt: words.length > 0 && index <= last ? x - 1 : undefined};
}

export function verticalBarColumn(layout: Layout): number {
	return Math.min(layout.indent(layout.longestLine) + layout.longestLine + 2, layout.screenColumns - 1);
}

/** What the horizontal bar stands for: from the start of a line's first selectable word to the end of its last. */
export function selectableSpan(layout: Layout, line: number): {from: number; to: number} {
	const {words} = layout.cells;
	const first = layout.lines.first(line);
	const last = layout.lines.last(line);
	return {from: layout.start(words.nextSelectable(first, last) ?? first), to: layout.end(words.previousSelectable(last, first) ?? last)};
}
