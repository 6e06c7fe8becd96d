// Where the cursor is, and its ways to another word that can be picked: along the list or across its lines.
import {isList, isUpward, mayBeTall} from '../list/shape.js';
import {amend, clamp, type Condition, type State} from '../state.js';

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

function selectableFrom({list: {shown}}: State, from: number, direction: Direction): number | undefined {
	return direction === 1 ? shown.nextSelectable(from) : shown.previousSelectable(from);
}

/** The selectable word furthest in a direction, among the lines from `first` to `last`. */
export function outermost(state: State, direction: Direction, first = 0, last = Infinity): number {
	const {lines} = state.screen.layout;
	const edge = direction === 1 ? lines.last(Math.min(last, lines.count - 1)) : lines.first(first);
	return selectableFrom(state, edge, -direction as Direction) ?? state.cursor.place;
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
	return scrollTo(amend(state, 'cursor', {place, shift}), clamp(cursor.top, line - height + 1, line));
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

export function toListEdge(state: State, direction: Direction): State {
	return jump(amend(state, 'cursor', {shift: 0}), outermost(state, direction));
}

/** The way through the list that leads this way on the screen. */
export const inList = (state: State, onScreen: Direction): Direction => (isUpward(state) ? -onScreen as Direction : onScreen);

/** A line up or down the screen. */
export function step(state: State, onScreen: Direction): State {
	const direction = inList(state, onScreen);
	const moved = moveAcross(state, direction, 1);
	const isStuck = moved.cursor.place === state.cursor.place;
	return isStuck && state.options.cycle ? moveAcross(state, -direction as Direction, state.screen.layout.lines.count) : moved;
}

/** To the next word or the one before, and perhaps from one end of the list to the other. */
export function stepAlong(state: State, direction: Direction, cycles = state.options.cycle): State {
	const moved = moveAlong(state, direction);
	return moved === state && cycles ? toListEdge(state, -direction as Direction) : moved;
}
