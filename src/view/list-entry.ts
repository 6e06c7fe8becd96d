// A word that has a line to itself, and so can scroll sideways.
import {alignCells} from '../layout/cell-columns.js';
import {type State} from '../state/state.js';
import {type Piece} from '../text/ansi.js';
import {widthOf} from '../text/width.js';
import {type Brush, lookAt, type StyledGlyph, styledGlyphs, styledPieces, toPieces} from './glyphs.js';
import {type Style} from './style.js';

/** The columns of context kept after a match that had to be scrolled to. */
const lookAhead = 6;

export type Entry = {readonly text: string; readonly hasCells: boolean; readonly brush: Brush; readonly positions: readonly number[]};

/** How far a line must scroll to show the end of its match, without losing the start if both fit. */
function panToMatch({text, positions}: Entry, room: number): number {
	const [first, last] = [positions[0], positions.at(-1)].map(position => widthOf(text.slice(0, position ?? 0))) as [number, number];
	return last + 3 <= room ? 0 : Math.max(0, last + 3 - room, Math.min(last + lookAhead - room, first - 1, widthOf(text) - room));
}

function glyphsOf({words: {list}}: State, {symbols}: Style, {text, hasCells, brush}: Entry, reach: number): StyledGlyph[] {
	const blank = lookAt(brush, -1, 0);
	return hasCells
		? alignCells(text, list.table, symbols.ellipsis).flatMap(({text: part, from}) => styledGlyphs(part, from === undefined ? blank : brush, reach, from))
		: styledGlyphs(text, brush, reach);
}

/** The blanks that pad a short row to the table's width are nothing to scroll to. */
function widthToShow({words: {list}}: State, {symbols}: Style, {text, hasCells}: Entry, glyphs: readonly StyledGlyph[]): number {
	return hasCells
		? widthOf(alignCells(text, list.table, symbols.ellipsis).map(part => part.text).join('').trimEnd())
		: glyphs.reduce((width, glyph) => width + glyph.width, 0);
}

/** What shows of an entry in `room` columns, with an ellipsis wherever it is cut. */
export function drawListEntry(state: State, style: Style, entry: Entry, room: number): Piece[] {
	const pan = state.pan > 0 || entry.hasCells ? state.pan : panToMatch(entry, room);
	if (pan === 0 && !entry.hasCells && widthOf(entry.text) <= room) {
		return styledPieces(entry.text, entry.brush, room);
	}

	const shown: Piece[] = [];
	const ellipsis = (glyph: StyledGlyph, width: number): Piece => ({text: style.symbols.ellipsis.padEnd(width), attribute: glyph.attribute});
	const glyphs = glyphsOf(state, style, entry, pan + room + 2);
	const isCut = widthToShow(state, style, entry, glyphs) > pan + room;
	let x = -pan;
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
