// Where the words of a line are. The view draws from this, and the mouse aims by it.
import {type Layout, reservedColumns} from './layout.js';

export type PlacedWord = {readonly place: number; readonly x: number; readonly width: number};

export type PlacedLine = {
	readonly words: readonly PlacedWord[];
	/** The column of the arrow that says the line goes on. */
	readonly moreAt: number | undefined;
};

/** The words of a line that show under a sideways shift, packed against the margin. */
export function placeLine(layout: Layout, line: number, shift: number): PlacedLine {
	const isTooNarrow = layout.columns <= reservedColumns + (layout.keepsRows ? 1 : 0);
	const last = isTooNarrow || line >= layout.lines.count ? -1 : layout.lines.last(line);
	const words: PlacedWord[] = [];
	let x = layout.overflows ? 1 : layout.indent(layout.longestLine);
	let place = layout.wordFrom(line, shift);
	for (; place <= last && layout.end(place) < shift + layout.room; place++) {
		const width = layout.drawnWidth(place);
		words.push({place, x, width});
		x += width + 1;
	}

	const left = 1 + layout.room - x;
	if (layout.cells.rules.cutsLast && place <= last && left > 0) {
		return {words: [...words, {place, x, width: left}], moreAt: x + left};
	}

	return {words, moreAt: words.length > 0 && place <= last ? x - 1 : undefined};
}

/** What the horizontal bar stands for: from the start of a line's first selectable word to the end of its last. */
export function selectableSpan(layout: Layout, line: number): {from: number; to: number} {
	const {words} = layout;
	const first = layout.lines.first(line);
	const last = layout.lines.last(line);
	return {from: layout.start(words.nextSelectable(first, last) ?? first), to: layout.end(words.previousSelectable(last, first) ?? last)};
}
