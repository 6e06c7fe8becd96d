import {clamp, isInWindow, jump, place, scrollTo} from './scroll.js';
import {cursorLine, type State} from './state.js';

/** Forward or backward in the list. */
export type Direction = 1 | -1;

function selectableFrom({words}: State, from: number, direction: Direction, limit?: number): number | undefined {
	return direction === 1 ? words.nextSelectable(from, limit) : words.previousSelectable(from, limit);
}

/** The selectable word furthest in a direction, among the lines from `first` to `last`. */
function outermost(state: State, direction: Direction, first = 0, last = state.layout.lines.count - 1): number {
	const {lines} = state.layout;
	const found = direction === 1 ? selectableFrom(state, lines.last(last), -1) : selectableFrom(state, lines.first(first), 1);
	return found ?? state.cursor;
}

export function moveAlong(state: State, direction: Direction): State {
	const {layout, window} = state;
	const cursor = selectableFrom(state, state.cursor + direction, direction);
	if (cursor === undefined) {
		return state;
	}

	// The view follows as if it had stopped at every word on the way, which brings excluded words into sight.
	let {shift} = state;
	for (let passed = state.cursor; layout.overflows && passed !== cursor;) {
		passed += direction;
		shift = layout.reveal(passed, shift);
	}

	const line = layout.lines.of(cursor);
	return {...state, cursor, shift, top: clamp(state.top, line - window.height + 1, line)};
}

/** As `moveAlong`, but from one end of the list it goes to the other. */
export function cycle(state: State, direction: Direction): State {
	const moved = moveAlong(state, direction);
	return moved === state ? moveToListEdge(state, direction === 1 ? -1 : 1) : moved;
}

/** The selectable word of a line that best faces the cursor. The line must have one. */
function facingWord({layout, words, cursor}: State, line: number, direction: Direction): number {
	const start = layout.start(cursor);
	const left = layout.wordAt(line, start);
	const leftOverlap = layout.end(left) - start;
	const takesLeft = left === layout.lines.last(line)
		|| (leftOverlap >= layout.end(cursor) - layout.start(left + 1) && (direction === 1 || leftOverlap >= 0));
	const facing = takesLeft ? left : left + 1;
	return words.previousSelectable(facing, layout.lines.first(line)) ?? words.nextSelectable(facing)!;
}

/** Moves up or down by a number of lines. Past the last selectable line it only scrolls. */
export function moveAcross(state: State, direction: Direction, distance: number): State {
	const {lines} = state.layout;
	const from = cursorLine(state);
	const furthest = lines.of(outermost(state, direction));
	if (from === furthest) {
		return scrollTo(state, clamp(state.top + (direction * distance), from - state.window.height + 1, from));
	}

	const aimed = from + (direction * Math.min(distance, Math.abs(furthest - from)));
	const line = lines.of(selectableFrom(state, direction === 1 ? lines.first(aimed) : lines.last(aimed), direction)!);
	const moved = place(state, facingWord(state, line, direction));
	return isInWindow(state, line) ? moved : scrollTo(moved, state.top + (direction * Math.max(distance, Math.abs(line - from))));
}

export function moveToLineEdge(state: State, direction: Direction): State {
	return place(state, outermost(state, direction, cursorLine(state), cursorLine(state)));
}

export function moveToWindowEdge(state: State, direction: Direction): State {
	return place(state, outermost(state, direction, state.top, state.top + state.window.height - 1));
}

export function moveToListEdge(state: State, direction: Direction): State {
	return jump({...state, shift: 0}, outermost(state, direction));
}
