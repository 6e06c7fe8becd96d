// The words of smenu's layouts, several to a line, and their scroll bars.
import {type Rect} from '../layout/boxes.js';
import {type PlacedWord, placeLine, selectableSpan} from '../layout/grid/layout.js';
import {showsHorizontalBar} from '../menu/boxes/rows.js';
import {cursorLine} from '../menu/cursor/cursor.js';
import {jumpLabelOf} from '../menu/cursor/jump.js';
import {listRect, unitsPerColumn} from '../menu/list/rows.js';
import {litWord, tilesIn} from '../menu/list/word-text.js';
import {type State} from '../menu/state.js';
import {overlay, toggles} from '../text/attribute.js';
import {harmless} from '../text/display.js';
import {cutToWidth} from '../text/width.js';
import {type Symbols} from '../theme/presets.js';
import {rulesOf} from '../theme/rules.js';
import {brushFor} from './brush.js';
import {segmentsFrom, Strip, type Style} from './frame.js';
import {addTiles} from './text.js';
import {lookOf} from './word-look.js';

function drawCell(state: State, style: Style, {place, width}: PlacedWord): Strip {
	const {list: {shown}, screen: {layout: {cells}}} = state;
	const index = shown.indexAt(place);
	const look = lookOf(state, style, place, place === state.cursor.place ? 'bg+' : 'list-bg');
	const fieldWidth = cells.numbers.width(index);
	const cell = new Strip(width)
		.add(cells.numbers.label(index), style.colors.element('number'))
		.padTo(fieldWidth)
		.padTo(fieldWidth + cells.padding(index).before, look.field);
	const text = litWord(state, place).text.replaceAll('\t', ' ');
	const brush = brushFor(state, style.colors, place, look);
	const written = typeof brush === 'function' ? addTiles(cell, tilesIn(state, text.slice(0, unitsPerColumn * width)), brush, 1) : cell.add(text, brush);
	return written.padTo(width, look.field);
}

function drawLine(state: State, style: Style, line: number, limit: number): Strip {
	const {list: {shown}, screen: {layout}, cursor: {shift}, tags, options} = state;
	const {gutter, colors} = style;
	const {symbols, markers: [marker = '']} = rulesOf(state);
	const placed = placeLine(layout, line, shift);
	const ofLabel = overlay(colors.look('pointer', 'list-bg'), {on: toggles.reverse});
	const row = new Strip(limit);
	if (layout.overflows) {
		row.add(shift > 0 ? symbols.left : ' ', colors.element('shift'));
	}

	for (const word of placed.words) {
		const {place, x, width} = word;
		const label = jumpLabelOf(state, place) ?? '';
		row.padTo(x).add(label, ofLabel).addSegments(segmentsFrom(drawCell(state, style, word).segments, label.length));
		if (x + width === placed.moreAt) {
			row.add(symbols.right, colors.element('shift'));
		} else if (options.manner.grid.hasMarkers && tags.words.has(shown.indexAt(place))) {
			row.add(cutToWidth(harmless(marker, shown.list.display), 1), colors.element('marker'));
		} else if (gutter.length > 0 && place !== shown.rows.last(shown.rows.of(place))) {
			row.add(gutter[Math.min(place - layout.lines.first(line), gutter.length - 1)] ?? '');
		}
	}

	return row;
}

export function drawGrid(state: State, style: Style, {columns, rows}: Rect): Strip[] {
	return Array.from({length: rows}, (_, y) => drawLine(state, style, state.cursor.top + y, columns));
}

/** In single precision, as smenu has it, which decides the cell at the edges of a step. */
function scale(part: number, whole: number, length: number): number {
	return Math.fround(Math.fround(part / whole) * length);
}

/** The symbol of the vertical bar on one row of the window. */
function verticalBar(state: State, symbols: Symbols, row: number): string {
	const {cursor: {top}, screen: {height, layout: {lines}}} = state;
	const showsEnd = top + height === lines.count;
	if (height === 1) {
		return showsEnd ? symbols.up : symbols.down;
	}

	if (row === 0) {
		return top === 0 ? symbols.top : symbols.up;
	}

	if (row === height - 1) {
		return showsEnd ? symbols.bottom : symbols.down;
	}

	const thumb = Math.min(height - 2, Math.trunc(Math.fround(scale(cursorLine(state), lines.count, height - 2) + 2)) - 1);
	return row === thumb ? symbols.verticalThumb : symbols.verticalTrack;
}

function horizontalBar(state: State, symbols: Symbols): string {
	const {screen: {layout}, cursor: {place: cursor}} = state;
	const {from, to} = selectableSpan(layout, cursorLine(state));
	const lastCell = layout.room - 1;
	const first = to > from ? Math.trunc(scale(layout.start(cursor) - from, to - from, lastCell)) : 0;
	const last = to > from ? Math.trunc(scale(layout.end(cursor) - from, to - from, lastCell)) : lastCell;
	const track = Array.from({length: layout.room}, (_, cell) => (cell >= first && cell <= last ? symbols.horizontalThumb : symbols.horizontalTrack));
	return (first === 0 ? symbols.leftEnd : symbols.left) + track.join('') + (last === lastCell ? symbols.rightEnd : symbols.right);
}

export function drawVerticalBar(state: State, {colors}: Style, {rows}: Rect): Strip[] {
	const length = state.screen.layout.lines.count > rows ? rows : 0;
	return Array.from({length}, (_, y) => new Strip(1).add(verticalBar(state, rulesOf(state).symbols, y), colors.element('bar')));
}

export function drawHorizontalBar(state: State, {colors}: Style): Strip[] {
	const bar = colors.element('bar');
	const {columns} = listRect(state);
	const row = new Strip(columns);
	return [showsHorizontalBar(state) ? row.add(horizontalBar(state, rulesOf(state).symbols), bar).padTo(columns, {on: 0, background: bar.background}) : row];
}
