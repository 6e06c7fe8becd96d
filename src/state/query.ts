// Editing the query that narrows the list.
import {type State} from './state.js';

/** Finds a position from the text on either side of the caret. */
export type Boundary = (before: string, after: string) => number;

/** A longer query could match nothing that a person is looking for, and a paste can be any size. */
const longestQuery = 1000;

const on = (before: string, after: string, pattern: RegExp): number => before.length + pattern.exec(after)![0].length;

export const boundaries = {
	start: () => 0,
	end: (before, after) => before.length + after.length,
	previous: before => before.search(/\P{M}?\p{M}*$/u),
	next: (before, after) => on(before, after, /^\P{M}?\p{M}*/u),
	wordStart: before => before.search(/(?<=^|[^\p{L}\p{N}\p{M}])[\p{L}\p{N}\p{M}]*[^\p{L}\p{N}\p{M}]*$/u),
	wordEnd: (before, after) => on(before, after, /^[^\p{L}\p{N}\p{M}]*[\p{L}\p{N}\p{M}]*/u),
	blank: before => before.search(/(?<=^|\s)\S*\s*$/),
} as const satisfies Record<string, Boundary>;

function find({query: {text, caret}}: State, boundary: Boundary): number {
	return boundary(text.slice(0, caret), text.slice(caret));
}

function splice(state: State, other: number, inserted: string): State {
	const {text, caret} = state.query;
	const from = Math.min(caret, other);
	const fitting = inserted.slice(0, Math.max(0, longestQuery - text.length + Math.abs(caret - other)));
	return {...state, query: {...state.query, text: text.slice(0, from) + fitting + text.slice(Math.max(caret, other)), caret: from + fitting.length}};
}

export function moveCaret(state: State, to: Boundary): State {
	return {...state, query: {...state.query, caret: find(state, to)}};
}

/** A final newline is dropped, and other control characters become blanks. */
export function insert(state: State, text: string): State {
	return splice(state, state.query.caret, text.slice(0, 2 * longestQuery).replace(/\r?\n$|\r$/, '').replaceAll(/\r\n|\p{Cc}/gu, ' '));
}

export function erase(state: State, to: Boundary): State {
	return splice(state, find(state, to), '');
}

/** Erases, and keeps the text for `yank`. */
export function kill(state: State, to: Boundary): State {
	const {text, caret} = state.query;
	const other = find(state, to);
	const killed = text.slice(Math.min(caret, other), Math.max(caret, other));
	return killed === '' ? state : splice({...state, query: {...state.query, killed}}, other, '');
}

export function replaceQuery(state: State, text: string): State {
	return insert({...state, query: {...state.query, text: '', caret: 0}}, text);
}
