// Scrolling sideways: rows of words by whole words, and a list by columns of the screen.
import {alignCells, columnAt} from '../../layout/cell-columns.js';
import {panToMatch} from '../../layout/cut.js';
import {placeLine} from '../../layout/grid/layout.js';
import {action} from '../actions/action.js';
import {rowRoom, textRoom} from '../list/rows.js';
import {isList, keepsRows} from '../list/shape.js';
import {litWord} from '../list/word-text.js';
import {boundaries, moveCaret} from '../query/edit.js';
import {type Action, type Actions, amend, clamp, type State} from '../state.js';
import {currentIndex, cursorLine, type Direction, stepAlong} from './cursor.js';
import {move} from './moves.js';

function windowLines({cursor, screen}: State): number[] {
	return Array.from({length: Math.min(screen.height, screen.layout.lines.count - cursor.top)}, (_, row) => cursor.top + row);
}

/** A shift that would hide the cursor is refused. */
function shiftTo(state: State, word: number): State {
	const {layout} = state.screen;
	const shift = layout.start(word);
	return layout.reveal(state.cursor.place, shift) === shift ? amend(state, 'cursor', {shift}) : state;
}

export function shiftBy(state: State, direction: Direction, line = cursorLine(state)): State {
	const {screen: {layout}, cursor: {shift}} = state;
	if (direction === -1) {
		return shift === 0 ? state : shiftTo(state, layout.wordAt(line, shift - 1));
	}

	const hasMore = windowLines(state).some(shown => placeLine(layout, shown, shift).moreAt !== undefined);
	return hasMore ? shiftTo(state, Math.min(layout.wordFrom(line, shift) + 1, layout.lines.last(line))) : state;
}

/** How far a table is scrolled. Until that is done by hand, all its rows follow the match in the cursor's. */
export function tablePan(state: State): number {
	const {list: {shown: {list}}, cursor, screen: {layout: {cells}}} = state;
	const index = currentIndex(state);
	if (cursor.pan !== undefined || index === undefined || !list.hasCells(index)) {
		return cursor.pan ?? 0;
	}

	const {text, positions} = litWord(state, cursor.place);
	const stretches = alignCells(text, list.labels, '.', positions.at(-1));
	const [first, last] = [positions[0], positions.at(-1)].map(position => columnAt(stretches, position ?? 0)) as [number, number];
	return panToMatch(first, last, cells.width(index, 0) - cells.numbers.width(index), textRoom(state));
}

/** How far the widest line in the window reaches past its right edge. */
function overhang(state: State): number {
	const {screen: {layout: {cells}}, list: {shown}} = state;
	return Math.max(0, Math.max(...windowLines(state).map(line => cells.width(shown.indexAt(line), 0))) - rowRoom(state));
}

/** Scrolls a list by half its width. */
function pan(state: State, direction: Direction): State {
	return amend(state, 'cursor', {pan: clamp(tablePan(state) + (direction * Math.ceil(rowRoom(state) / 2)), 0, overhang(state))});
}

/** Where a line has one word, Left and Right are free to scroll a table, or to move in the query. */
function sideways(help: string, direction: Direction): Action {
	const along = move(help, state => stepAlong(state, direction));
	return {
		...along,
		run(state) {
			const {options: {narrow}, list: {shown}, cursor} = state;
			if (isList(state) && shown.list.labels.widths.length > 0 && (!narrow || (cursor.pan ?? 0) > 0 || overhang(state) > 0)) {
				return pan(state, direction);
			}

			return isList(state) && narrow ? moveCaret(state, direction === 1 ? boundaries.next : boundaries.previous) : along.run(state, '');
		},
	};
}

function shifting(help: string, direction: Direction): Action {
	return action(help, state => (isList(state) ? pan : shiftBy)(state, direction), state => keepsRows(state) || isList(state));
}

export const sidewaysActions = (): Actions => ({
	'left': sideways('left', -1),
	'right': sideways('right', 1),
	'shift-left': shifting('shift the view left', -1),
	'shift-right': shifting('shift the view right', 1),
});
