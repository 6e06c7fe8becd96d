import {type Action, type Actions, amend, clamp, type Condition, type Cursor, type State} from '../state.js';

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

function isInWindow({cursor: {top}, screen}: State, line: number): boolean {
	return line >= top && line < top + screen.height;
}

export function scrollTo(state: State, top: number): State {
	return amend(state, 'cursor', {top: clamp(top, 0, state.screen.layout.lines.count - state.screen.height)});
}

export function recentre(state: State): State {
	const {height} = state.screen;
	return state.arrangement.scroll ? state : scrollTo(state, cursorLine(state) + Math.floor(height / 2) - height + 1);
}

/** Scrolls by a line where that shows the heading over the cursor. */
export function revealHeading(state: State): State {
	const {list: {shown}, screen: {layout: {lines}, height}, cursor: {top}} = state;
	return top > 0 && height > 1 && cursorLine(state) === top && shown.isHeading(lines.first(top - 1)) ? scrollTo(state, top - 1) : state;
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

function selectableFrom({list: {shown}}: State, from: number, direction: Direction): number | undefined {
	return direction === 1 ? shown.nextSelectable(from) : shown.previousSelectable(from);
}

/** The selectable word furthest in a direction, among the lines from `first` to `last`. */
function outermost(state: State, direction: Direction, first = 0, last = state.screen.layout.lines.count - 1): number {
	const {lines} = state.screen.layout;
	const found = direction === 1 ? selectableFrom(state, lines.last(last), -1) : selectableFrom(state, lines.first(first), 1);
	return found ?? state.cursor.place;
}

export function moveAlong(state: State, direction: Direction): State {
	const {screen: {layout, height}, cursor} = state;
	const place = selectableFrom(state, cursor.place + direction, direction);
	if (place === undefined) {
		return state;
	}

	// The view follows as if it had stopped at every word on the way, which brings excluded words into sight.
	let {shift} = cursor;
	for (let passed = cursor.place; layout.overflows && passed !== place;) {
		passed += direction;
		shift = layout.reveal(passed, shift);
	}

	const line = layout.lines.of(place);
	return amend(state, 'cursor', {place, shift, top: clamp(cursor.top, line - height + 1, line)});
}

/** The selectable word of a line that best faces the cursor. The line must have one. */
function facingWord({screen: {layout}, list: {shown}, cursor: {place}}: State, line: number, direction: Direction): number {
	const start = layout.start(place);
	const left = layout.wordAt(line, start);
	const leftOverlap = layout.end(left) - start;
	const takesLeft = left === layout.lines.last(line)
		|| (leftOverlap >= layout.end(place) - layout.start(left + 1) && (direction === 1 || leftOverlap >= 0));
	const facing = takesLeft ? left : left + 1;
	return shown.previousSelectable(facing, layout.lines.first(line)) ?? shown.nextSelectable(facing)!;
}

/** Moves up or down by a number of lines. Past the last selectable line it only scrolls. */
export function moveAcross(state: State, direction: Direction, distance: number): State {
	const {screen: {layout: {lines}, height}, cursor: {top}} = state;
	const from = cursorLine(state);
	const aimed = clamp(from + (direction * distance), 0, lines.count - 1);
	// A look at the far end would have a ranking sorted in full, so it comes last.
	const line = lines.of(selectableFrom(state, direction === 1 ? lines.first(aimed) : lines.last(aimed), direction) ?? outermost(state, direction));
	if (line === from) {
		return scrollTo(state, clamp(top + (direction * distance), from - height + 1, from));
	}

	const moved = putOn(state, facingWord(state, line, direction));
	return isInWindow(state, line) ? moved : scrollTo(moved, top + (direction * Math.max(distance, Math.abs(line - from))));
}

function toListEdge(state: State, direction: Direction): State {
	return jump(amend(state, 'cursor', {shift: 0}), outermost(state, direction));
}

/** As `moveAlong`, but from one end of the list it goes to the other. */
function cycle(state: State, direction: Direction): State {
	const moved = moveAlong(state, direction);
	return moved === state ? toListEdge(state, direction === 1 ? -1 : 1) : moved;
}

export function move(help: string, change: (state: State) => State, applies?: Condition): Action {
	return {help, applies, move: 'relative', run: state => (hasWord(state) ? change(state) : state)};
}

export function absoluteMove(help: string, change: (state: State) => State): Action {
	return {...move(help, change), move: 'absolute'};
}

export const keepsRows: Condition = state => state.screen.layout.keepsRows;
const halfPage = (state: State): number => Math.ceil(state.screen.height / 2);
const toWindowEdge = (state: State, way: Direction): State => putOn(state, outermost(state, way, state.cursor.top, state.cursor.top + state.screen.height - 1));
const toLineEdge = (state: State, way: Direction): State => putOn(state, outermost(state, way, cursorLine(state), cursorLine(state)));

export const cursorActions: Actions = {
	'up': move('up', state => moveAcross(state, -1, 1)),
	'down': move('down', state => moveAcross(state, 1, 1)),
	'next': move('next word', state => moveAlong(state, 1)),
	'previous': move('previous word', state => moveAlong(state, -1)),
	'cycle-next': move('next word', state => cycle(state, 1)),
	'cycle-previous': move('previous word', state => cycle(state, -1)),
	'page-up': move('page up', state => moveAcross(state, -1, state.screen.height)),
	'page-down': move('page down', state => moveAcross(state, 1, state.screen.height)),
	'half-page-up': move('half a page up', state => moveAcross(state, -1, halfPage(state))),
	'half-page-down': move('half a page down', state => moveAcross(state, 1, halfPage(state))),
	'window-start': move('first in the window', state => toWindowEdge(state, -1)),
	'window-end': move('last in the window', state => toWindowEdge(state, 1)),
	'first': absoluteMove('first word', state => toListEdge(state, -1)),
	'last': absoluteMove('last word', state => toListEdge(state, 1)),
	'line-start': move('start of the line', state => toLineEdge(state, -1), keepsRows),
	'line-end': move('end of the line', state => toLineEdge(state, 1), keepsRows),
};
