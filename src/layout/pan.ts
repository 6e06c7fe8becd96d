// A word that has a line to itself, and so can scroll sideways.
import {panToMatch, tablePan} from '../menu/cursor/sideways.js';
import {longWord} from '../menu/list/word-text.js';
import {type State} from '../menu/state.js';
import {type Brush, lookAt, type StyledGlyph, styledGlyphs, styledPieces, toPieces} from '../screen/glyphs.js';
import {type Style} from '../screen/style.js';
import {type Piece} from '../text/ansi.js';
import {cutToWidth, widthOf} from '../text/width.js';
import {alignCells, type Stretch} from './cell-columns.js';

export type Entry = {readonly text: string; readonly hasCells: boolean; readonly brush: Brush; readonly positions: readonly number[]};

/** Of a very long word, the part around what is to be shown. That far along, a column is taken to be a character. */
function excerpt(entry: Entry, pan: number): {entry: Entry; pan: number} {
	const {text, brush, positions} = entry;
	const from = Math.max(0, (pan || (positions.at(-1) ?? 0)) - (longWord / 2));
	return {
		entry: {
			...entry,
			text: text.slice(from, from + (2 * longWord)).toWellFormed(),
			brush: (at, length) => lookAt(brush, from + at, length),
			positions: positions.filter(position => position >= from).map(position => position - from),
		},
		pan: Math.max(0, pan - from),
	};
}

function ownPan({text, positions}: Entry, room: number): number {
	const columnOf = (position = 0): number => widthOf(text.slice(0, position));
	return panToMatch(columnOf(positions[0]), columnOf(positions.at(-1)), widthOf(text), room);
}

/** The glyphs from the column `pan` on, and the column of the first. A table's padding after the last cell is nothing to scroll to. */
function glyphsFrom(stretches: readonly Stretch[], brush: Brush, pan: number, room: number): {glyphs: StyledGlyph[]; x: number; isCut: boolean} {
	const blank = lookAt(brush, -1, 0);
	const last = stretches.findLastIndex(({text, from}) => (from === undefined ? text.trim() : text) !== '');
	const glyphs: StyledGlyph[] = [];
	let [x, end, reach] = [0, 0, 0];
	for (const [place, {text, from}] of stretches.entries()) {
		// Far to the left of the window, only the width of a text matters.
		const skipped = end + longWord < pan && text.length > longWord ? cutToWidth(text, pan - end - 1) : '';
		const width = widthOf(text);
		if (end + width < pan) {
			x += width;
		} else if (end <= pan + room) {
			x += widthOf(skipped);
			const needed = pan + room + 2 - Math.max(x, end);
			glyphs.push(...styledGlyphs(text.slice(skipped.length), from === undefined ? blank : brush, needed, (from ?? 0) + skipped.length));
		}

		end += width;
		reach = place <= last ? end : reach;
	}

	return {glyphs, x: x - pan, isCut: reach > pan + room};
}

/** What shows of an entry in `room` columns, with an ellipsis wherever it is cut. */
export function drawListEntry(state: State, style: Style, whole: Entry, room: number): Piece[] {
	const asked = whole.hasCells ? tablePan(state) : state.cursor.pan ?? 0;
	const {entry, pan: given} = whole.text.length > 2 * longWord && !whole.hasCells ? excerpt(whole, asked) : {entry: whole, pan: asked};
	const pan = asked > 0 || entry.hasCells ? given : ownPan(entry, room);
	if (pan === 0 && !entry.hasCells && widthOf(entry.text) <= room) {
		return styledPieces(entry.text, entry.brush, room);
	}

	const shown: Piece[] = [];
	const ellipsis = (glyph: StyledGlyph, width: number): Piece => ({text: style.symbols.ellipsis.padEnd(width), attribute: glyph.attribute});
	const {text, hasCells, positions} = entry;
	const stretches = hasCells ? alignCells(text, state.list.shown.list.labels, style.symbols.ellipsis, positions.at(-1)) : [{text, from: 0}];
	const {glyphs, isCut, x: start} = glyphsFrom(stretches, entry.brush, pan, room);
	let x = start;
	for (const glyph of glyphs) {
		const end = x + glyph.width;
		if (isCut && end >= room) {
			shown.push(ellipsis(glyph, room - Math.max(0, x)));
			break;
		}

		if (end > room) {
			break;
		}

		if (end > 0) {
			shown.push(pan > 0 && x <= 0 ? ellipsis(glyph, end) : glyph);
		}

		x = end;
	}

	return toPieces(shown);
}
