import {alignCells, columnAt} from '../layout/cell-columns.js';
import {placeLine} from '../layout/placement.js';
import {litWord} from './lit.js';
import {cursorLine, type State} from './state.js';

export function clamp(value: number, low: number, high: number): number {
	return Math.max(low, Math.min(value, high));
}

export function isInWindow({top, window}: State, line: number): boolean {
	return line >= top && line < top + window.height;
}

/** The lines in the window, from the top. */
export function windowLines({top, window}: State): number[] {
	return Array.from({length: window.height}, (_, row) => top + row);
}

export function scrollTo(state: State, top: number): State {
	return {...state, top: clamp(top, 0, state.layout.lines.count - state.window.height)};
}

export function recentre(state: State): State {
	const {height} = state.window;
	return scrollTo(state, cursorLine(state) + Math.floor(height / 2) - height + 1);
}

/** Puts the cursor on a word, and shifts sideways to show it. */
export function place(state: State, cursor: number): State {
	return {...state, cursor, shift: state.layout.reveal(cursor, state.shift)};
}

/** Goes to a word anywhere in the list. */
export function jump(state: State, cursor: number | undefined): State {
	const placed = place(state, cursor ?? state.cursor);
	return isInWindow(placed, cursorLine(placed)) ? placed : recentre(placed);
}

/** A shift that would hide the cursor is refused. */
function shiftTo(state: State, word: number): State {
	const shift = state.layout.start(word);
	return state.layout.reveal(state.cursor, shift) === shift ? {...state, shift} : state;
}

export function shiftLeft(state: State, line = cursorLine(state)): State {
	return state.shift === 0 ? state : shiftTo(state, state.layout.wordAt(line, state.shift - 1));
}

export function shiftRight(state: State, line = cursorLine(state)): State {
	const {layout, shift} = state;
	const hasMore = windowLines(state).some(shown => placeLine(layout, shown, shift).moreAt !== undefined);
	return hasMore ? shiftTo(state, Math.min(layout.wordFrom(line, shift) + 1, layout.lines.last(line))) : state;
}

/** How far the widest line in the window reaches past its right edge. */
function overhang(state: State): number {
	const {layout: {cells, room}, words} = state;
	return Math.max(0, ...windowLines(state).map(line => cells.width(words.indexAt(line), 0) - room));
}

/** The columns of context kept after a match that had to be scrolled to. */
const lookAhead = 6;

/** How far a line of this width must scroll to show the last column of its match, without losing the first if both fit. */
export function panToMatch(first: number, last: number, width: number, room: number): number {
	return last + 3 <= room ? 0 : Math.max(0, last + 3 - room, Math.min(last + lookAhead - room, first - 1, width - room));
}

/** How far a table is scrolled. Until that is done by hand, all its rows follow the match in the cursor's. */
export function tablePan(state: State): number {
	const {words, cursor, layout: {cells, room}} = state;
	const index = cursor < 0 ? undefined : words.indexAt(cursor);
	if (state.pan !== undefined || index === undefined || !words.list.hasCells(index)) {
		return state.pan ?? 0;
	}

	const {text, positions} = litWord(state, cursor);
	const stretches = alignCells(text, words.list.table, '.', positions.at(-1));
	const field = cells.numbers.width(index);
	return positions.length === 0 ? 0 : panToMatch(columnAt(stretches, positions[0]!), columnAt(stretches, positions.at(-1)!), cells.width(index, 0) - field, room - field);
}

export function canPan(state: State): boolean {
	return (state.pan ?? 0) > 0 || overhang(state) > 0;
}

/** Scrolls a list sideways by half its width. */
export function pan(state: State, direction: 1 | -1): State {
	return {...state, pan: clamp(tablePan(state) + (direction * Math.ceil(state.layout.room / 2)), 0, overhang(state))};
}

export function showsHorizontalBar(state: State): boolean {
	const {layout, shift, window, behaviour} = state;
	return window.mayHaveHorizontalBar && state.cursor >= 0
		&& (behaviour.window.horizontalBar === 'always' || shift > 0 || placeLine(layout, cursorLine(state), shift).moreAt !== undefined);
}
