import {type Rect} from '../../layout/boxes.js';
import {selectableSpan} from '../../layout/grid/placement.js';
import {showsHorizontalBar} from '../../menu/boxes/rows.js';
import {cursorLine} from '../../menu/cursor/cursor.js';
import {listRect} from '../../menu/list/rows.js';
import {type State} from '../../menu/state.js';
import {rulesOf} from '../../theme/rules.js';
import {type Symbols} from '../../theme/symbols.js';
import {Strip} from '../frame.js';
import {type Style} from '../style.js';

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
