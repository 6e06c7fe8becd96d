// Clicks on the query, the headers and the footer.
import {type PlacedBox, type Point, type Rect, rectOf} from '../../layout/boxes.js';
import {cellAt} from '../../layout/cell-columns.js';
import {countFitting} from '../../layout/tiles.js';
import {type Click} from '../../plugin/types.js';
import {stripEscapes} from '../../text/ansi.js';
import {type Delimiter, parseDelimiter} from '../../words/fields/delimiter.js';
import {raise} from '../agenda/steps.js';
import {linesOf} from '../boxes/rows.js';
import {tablePan} from '../cursor/sideways.js';
import {textIndent} from '../list/rows.js';
import {isUpward} from '../list/shape.js';
import {tilesIn} from '../list/word-text.js';
import {promptWidth, queryInSight} from '../query/in-sight.js';
import {amend, type State} from '../state.js';

export function pressInput(state: State, {x, y}: Point): State {
	const rect = rectOf(state.screen.boxes, 'input')!;
	const {before, after} = queryInSight(state);
	const tiles = [...before, ...after];
	const caret = tiles[countFitting(tiles, x - rect.x - promptWidth(state), 1)]?.at ?? state.query.text.length;
	return y === rect.y + (state.options.panelLayout === 'reverse' ? 0 : rect.rows - 1) ? amend(state, 'query', {caret}) : state;
}

/** The heading of a table that is in this column of the list's text, however far that is scrolled. */
function headingAt(state: State, column: number): {cell?: number} {
	const {labels} = state.list.shown.list;
	const cell = labels.header === undefined || column < 0 ? undefined : cellAt(labels, column + tablePan(state));
	return cell === undefined ? {} : {cell};
}

/** The field of a line that is in a column, and its text. */
function fieldAt(state: State, source: string, column: number, delimiter: Delimiter): {word?: string; field?: number} {
	const text = stripEscapes(source);
	const tiles = tilesIn(state, text);
	const at = tiles[countFitting(tiles, column, state.options.tabstop)]?.at ?? Infinity;
	const cuts = delimiter.cuts(text);
	const field = cuts.findIndex(cut => cut > at);
	const start = cuts[field - 1] ?? 0;
	const whole = text.slice(start, cuts[field]);
	const word = whole.slice(0, delimiter.strippedLength(whole));
	return field > 0 && at < start + word.length ? {word, field} : {};
}

function hitInHeaderLines(state: State, {rows}: Rect, row: number, column: number): Omit<Click, 'part' | 'line' | 'column'> {
	const {headerLines} = state.list.shown.list;
	const line = isUpward(state) ? rows - 1 - row : row;
	if (line < headerLines.count) {
		return fieldAt(state, headerLines.at(line).text, column, parseDelimiter(state.options.delimiter));
	}

	return line === rows - 1 ? headingAt(state, column) : {};
}

/** Raises `click-header` or `click-footer`, with the place and the field that was hit. Lines count from the top of both headers. */
export function clickText(state: State, {part, inner}: PlacedBox, {x, y}: Point): State {
	const {headerText, footer} = state.options;
	const row = y - inner.y;
	const column = x - inner.x - textIndent(state, inner);
	const name = part === 'footer' ? 'footer' : 'header';
	const hit = part === 'headerLines'
		? hitInHeaderLines(state, inner, row, column)
		: fieldAt(state, linesOf(name === 'footer' ? footer : headerText)[row] ?? '', column, parseDelimiter(undefined));
	const other = rectOf(state.screen.boxes, part === 'header' ? 'headerLines' : 'header');
	const above = name === 'header' && other && other.y < inner.y ? other.rows : 0;
	const click = {part: name, line: above + row + 1, column: column + 1, ...hit} as const;
	return column < 0 ? state : raise(amend(state, 'events', {click}), `click-${name}`);
}
