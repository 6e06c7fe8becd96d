import {isList, mayBeTall} from '../list/shape.js';
import {amend, clamp, type Condition, type Cursor, type State} from '../state.js';

export const firstCursor: Cursor = {place: -1, hasMoved: false, top: 0, shift: 0};

/** Forward or backward in the list. */
export type Direction = 1 | -1;

/** The index in the list of the word under the cursor. */
export function currentIndex({list, cursor: {place}}: State): number | undefined {
	return place < 0 ? undefined : list.shown.indexAt(place);
}

export const hasWord: Condition = state => state.cursor.place >= 0;

export const isTracking: Condition = ({options, cursor}) => options.track === true || cursor.isTracking === true;

/** Whether the cursor was put on its word, rather than being left at the top. */
export const isPlaced: Condition = ({cursor, list}) => cursor.hasMoved || cursor.place > (list.shown.nextSelectable(0) ?? 0);

/** Once it is moved, the cursor waits for no other word. */
export function noteMove(before: State, state: State): State {
	if (state.cursor.place === before.cursor.place || state.list.shown !== before.list.shown) {
		return state;
	}

	return {
		...state,
		cursor: {...state.cursor, hasMoved: true, isTracking: false},
		kept: {...state.kept, cursor: undefined},
		agenda: {...state.agenda, early: undefined},
	};
}

export function cursorLine({screen, cursor}: State): number {
	return screen.layout.lines.of(cursor.place);
}

export function isInWindow({cursor: {top}, screen}: State, line: number): boolean {
	return line >= top && line < top + screen.height;
}

/** Whether the view follows only once the cursor has come to rest, as in fzf. Otherwise each move scrolls for itself. */
export const scrollsAtRest: Condition = state => mayBeTall(state) || (isList(state) && state.options.scrollOff !== undefined);

export function scrollTo(state: State, top: number): State {
	const {layout, height} = state.screen;
	return scrollsAtRest(state) ? state : amend(state, 'cursor', {top: clamp(top, 0, layout.lines.count - height)});
}

export function recentre(state: State): State {
	const {height} = state.screen;
	return scrollTo(state, cursorLine(state) + Math.floor(height / 2) - height + 1);
}

/** Puts the cursor on a word, or on the next that can be picked, and shifts sideways to show it. */
export function putOn(state: State, wanted: number): State {
	const {shown} = state.list;
	const place = wanted < 0 ? wanted : shown.nextSelectable(wanted) ?? shown.previousSelectable(shown.count - 1) ?? -1;
	return amend(state, 'cursor', {place, shift: state.screen.layout.reveal(place, state.cursor.shift)});
}

/** Goes to a word anywhere in the list. */
export function jump(state: State, place: number | undefined): State {
	const placed = putOn(state, place ?? state.cursor.place);
	return isInWindow(placed, cursorLine(placed)) ? placed : recentre(placed);
}
