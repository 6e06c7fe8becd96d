// A line as the panel lays it out: glyph by glyph, with tabs, newlines and wrapping.
import {type DisplayRules, harmless} from '../text/display.js';
import {glyphsWithin, isPrintableAscii, widthOf} from '../text/width.js';

/** `at` is its index in the text. A tab's width depends on where it stands. A sign stands for a character that cannot be shown. */
export type Cell = {readonly text: string; readonly width: number; readonly at: number; readonly isSign?: boolean};

const signs: Readonly<Record<string, string>> = {'\r': '␍', '\n': '␊'};
const unseen = /^[\0-\x1F\x7F-\x9F\uDC80-\uDCFF]/u;

/** The text starts at `from` in its word. */
export function cellsOf(text: string, display: DisplayRules, from = 0): Cell[] {
	if (isPrintableAscii(text)) {
		return Array.from(text, (character, at) => ({text: character, width: 1, at: from + at}));
	}

	return glyphsWithin(text, Infinity).map(({text: glyph, index}): Cell => {
		const sign = signs[glyph[0]!];
		const shown = glyph.startsWith('\t') ? '\t' : harmless(sign ?? (unseen.test(glyph) ? '' : glyph), display);
		return {text: shown, width: widthOf(shown), at: from + index, isSign: sign !== undefined};
	});
}

export const widthAt = ({text, width}: Cell, x: number, tabstop: number): number => (text === '\t' ? tabstop - (x % tabstop) : width);

/** The columns that cells take when they start at `x`. */
export function widthOfCells(cells: readonly Cell[], tabstop: number, x = 0): number {
	return cells.reduce((end, cell) => end + widthAt(cell, end, tabstop), x) - x;
}

/** How many of the cells from `first` on fit in `room`. */
export function countFitting(cells: readonly Cell[], room: number, tabstop: number, first = 0, start = 0): number {
	let count = 0;
	for (let x = start; first + count < cells.length; count++) {
		x += widthAt(cells[first + count]!, x, tabstop);
		if (x - start > room) {
			break;
		}
	}

	return count;
}

export type Wrapping = {readonly mode: 'char' | 'word'; readonly room: number; readonly signWidth: number; readonly tabstop: number};

/** Up to `most` rows. Each after the first loses the width of the sign before it. */
export function wrapCells(cells: readonly Cell[], {mode, room, signWidth, tabstop}: Wrapping, most: number): Cell[][] {
	const rows: Cell[][] = [];
	for (let first = 0; rows.length < most && (first < cells.length || rows.length === 0);) {
		const fitting = Math.max(1, countFitting(cells, room - (rows.length > 0 ? signWidth : 0), tabstop, first));
		const row = cells.slice(first, first + fitting);
		const blankAt = mode === 'word' && first + fitting < cells.length ? row.findLastIndex(({text}) => text === ' ' || text === '\t') : -1;
		rows.push(blankAt < 0 ? row : row.slice(0, blankAt + 1));
		first += rows.at(-1)!.length;
	}

	return rows;
}
