import {action} from '../actions/action.js';
import {quit} from '../agenda/outcome.js';
import {currentIndex, hasWord, step} from '../cursor/cursor.js';
import {clearSearch, eraseCharacter, hasSearch} from '../cursor/search.js';
import {characterOf} from '../keys/names.js';
import {type Action, type Actions, amend, type Change, type State} from '../state.js';

/** Finds a position from the text on either side of the caret. */
type Boundary = (before: string, after: string) => number;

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
	partStart: before => before.search(/(?<=^|\/)[^/]*\/*$/),
	partEnd: (before, after) => on(before, after, /^\/*[^/]*/),
	// A subword also ends between a small letter and a capital.
	subwordStart: before => [...before.matchAll(/(?<![\p{L}\p{N}])[\p{L}\p{N}]|(?<=[a-z])[A-Z]/gu)].at(-1)?.index ?? 0,
	subwordEnd: (before, after) => on(before, after, /^.*?(?:[a-z](?=[A-Z])|[\p{L}\p{N}](?![\p{L}\p{N}])|$)/su),
	blank: before => before.search(/(?<=^|\s)\S*\s*$/),
} as const satisfies Record<string, Boundary>;

const inPaths = new Map<Boundary, Boundary>([[boundaries.wordStart, boundaries.partStart], [boundaries.wordEnd, boundaries.partEnd]]);

function find({query: {text, caret}, options}: State, boundary: Boundary): number {
	return ((options.filepathWord ? inPaths.get(boundary) : undefined) ?? boundary)(text.slice(0, caret), text.slice(caret));
}

function splice(state: State, other: number, inserted: string): State {
	const {text, caret} = state.query;
	const from = Math.min(caret, other);
	const fitting = inserted.slice(0, Math.max(0, longestQuery - text.length + Math.abs(caret - other)));
	return amend(state, 'query', {text: text.slice(0, from) + fitting + text.slice(Math.max(caret, other)), caret: from + fitting.length});
}

export function moveCaret(state: State, to: Boundary): State {
	return amend(state, 'query', {caret: find(state, to)});
}

/** A final newline is dropped, and other control characters become blanks. */
export function insert(state: State, text: string): State {
	return splice(state, state.query.caret, text.slice(0, 2 * longestQuery).replace(/\r?\n$|\r$/, '').replaceAll(/\r\n|\p{Cc}/gu, ' '));
}

function erase(state: State, to: Boundary): State {
	return splice(state, find(state, to), '');
}

/** Erases, and keeps the text for `yank`. */
function kill(state: State, to: Boundary): State {
	const {text, caret} = state.query;
	const other = find(state, to);
	const killed = text.slice(Math.min(caret, other), Math.max(caret, other));
	return killed === '' ? state : splice(amend(state, 'query', {killed}), other, '');
}

function replaceQuery(state: State, text: string): State {
	return insert(amend(state, 'query', {text: '', caret: 0}), text);
}

const editing = (help: string, change: Change): Action => action(help, change, state => state.options.narrow);
const moving = (help: string, to: Boundary): Action => editing(help, state => moveCaret(state, to));
const killing = (help: string, to: Boundary): Action => editing(help, state => kill(state, to));

/** With nothing left to erase, it raises `backward-eof`. */
function backwards(erasing: Action): Action {
	return {...erasing, run: (state, argument) => erasing.run(amend(state, 'query', {hitStart: state.query.text === ''}), argument)};
}

const erasingOrQuitting = (help: string, to: Boundary): Action => editing(help, state => (state.query.text === '' ? quit(state) : erase(state, to)));

const killAll = (state: State): State => kill(moveCaret(state, boundaries.end), boundaries.start);

function cancel(state: State): State {
	if (hasSearch(state)) {
		return clearSearch(state);
	}

	return state.query.text === '' ? quit(state) : killAll(state);
}

function killOrGoUp(state: State): State {
	return state.query.caret < state.query.text.length || !hasWord(state) ? kill(state, boundaries.end) : step(state, -1);
}

function takeWord(state: State): State {
	const index = currentIndex(state);
	return index === undefined ? state : replaceQuery(state, state.list.shown.list.label(index));
}

export const queryActions = (): Actions => ({
	'cancel': {...action('clear the query, or quit', cancel), letsGo: 'instead'},
	'backward-delete-char': backwards(action('erase', state => (state.options.narrow ? erase(state, boundaries.previous) : eraseCharacter(state)))),
	'backward-delete-char/eof': erasingOrQuitting('erase, or quit', boundaries.previous),
	'delete-char': editing('erase forwards', state => erase(state, boundaries.next)),
	'delete-char/eof': erasingOrQuitting('erase forwards, or quit', boundaries.next),
	'backward-char': moving('a character back', boundaries.previous),
	'forward-char': moving('a character on', boundaries.next),
	'backward-word': moving('a word back', boundaries.wordStart),
	'forward-word': moving('a word on', boundaries.wordEnd),
	'beginning-of-line': moving('start of the query', boundaries.start),
	'end-of-line': moving('end of the query', boundaries.end),
	'unix-line-discard': backwards(killing('cut to the start', boundaries.start)),
	'unix-word-rubout': backwards(killing('cut to a blank', boundaries.blank)),
	'backward-kill-word': backwards(killing('cut a word back', boundaries.wordStart)),
	'kill-word': killing('cut a word on', boundaries.wordEnd),
	'backward-subword': moving('a subword back', boundaries.subwordStart),
	'forward-subword': moving('a subword on', boundaries.subwordEnd),
	'backward-kill-subword': backwards(killing('cut a subword back', boundaries.subwordStart)),
	'kill-subword': killing('cut a subword on', boundaries.subwordEnd),
	'kill-line': killing('cut to the end', boundaries.end),
	'kill-line/up': {...editing('cut to the end, or up', killOrGoUp), move: 'relative'},
	'yank': editing('put back what was cut', state => insert(state, state.query.killed)),
	'clear-query': editing('clear the query', state => replaceQuery(state, '')),
	'change-query': {...editing('set the query to', replaceQuery), takesArgument: true},
	'replace-query': {...editing('make the word the query', takeWord), waitsFor: 'word'},
	'put': {...editing('type', (state, text) => insert(state, text || (characterOf(state.events.lastKey) ?? ''))), takesArgument: true},
});
