import {TsmenuError} from '../../errors.js';
import {type Method} from '../../hooks/method.js';
import {suggestion} from '../../text/nearest.js';
import {eraseDigit} from '../digits.js';
import {closeHelp, openHelp, scrollHelp} from '../help.js';
import {cycle, type Direction, moveAcross, moveAlong, moveToLineEdge, moveToListEdge, moveToWindowEdge} from '../moves.js';
import {end, enter} from '../outcome.js';
import {scrollPreview} from '../preview.js';
import {boundaries, type Boundary, erase, insert, kill, moveCaret, replaceQuery} from '../query.js';
import {canPan, pan, shiftLeft, shiftRight} from '../scroll.js';
import {anchor, closeSearch, complete, eraseCharacter, moveToMatch, noSearch, openSearch} from '../search.js';
import {togglePreview, toggleTaggedOnly} from '../show.js';
import {type Action, currentIndex, type State} from '../state.js';
import {
	markThen, removeMark, setMark, tagAll, tagColumn, tagLine, tagMatchesOrRange, tagWord, tagZone, toggleAll, toggleTag, untagAll, untagWord,
} from '../tagging.js';

type Change = (state: State, argument: string) => State;
type Condition = (state: State) => boolean;

const narrows: Condition = state => state.behaviour.narrow;
const keepsRows: Condition = state => state.layout.keepsRows;
const isList: Condition = state => state.layout.cells.rules.name === 'list';
const hasNumbers: Condition = state => state.layout.cells.numbers.digits > 0;
const hasPreview: Condition = state => state.behaviour.window.preview;
const tagsWords: Condition = state => state.behaviour.tagging;
const tagsLines: Condition = state => tagsWords(state) && keepsRows(state);
const tagsColumns: Condition = state => tagsWords(state) && state.layout.cells.rules.name === 'columns';
const hasWord: Condition = state => currentIndex(state) !== undefined;

/** An action that does nothing where it does not apply. */
function action(help: string, change: Change, applies?: Condition): Action {
	return {help, applies, run: (state, argument) => (applies?.(state) === false ? state : change(state, argument))};
}

/** A move also ends an open search, even where it does not apply. */
function move(help: string, change: (state: State) => State, applies?: Condition): Action {
	const {run} = action(help, state => (hasWord(state) ? change(state) : state), applies);
	return {help, applies, isMove: true, run: state => run(closeSearch(state), '')};
}

/** It must find the cursor where the keys before it have put it. */
function tagging(help: string, change: (state: State) => State, applies = tagsWords): Action {
	return {...action(help, state => (hasWord(state) ? change(state) : state), applies), waitsFor: 'input'};
}

const editing = (help: string, change: Change): Action => action(help, change, narrows);
const moving = (help: string, to: Boundary): Action => editing(help, state => moveCaret(state, to));
const killing = (help: string, to: Boundary): Action => editing(help, state => kill(state, to));

/** Where a line has one word, Left and Right are free to scroll a table, or to move in the query. */
function sideways(help: string, direction: Direction): Action {
	const along = move(help, state => moveAlong(state, direction));
	const isTable: Condition = state => state.words.list.table.widths.length > 0;
	return {
		...along,
		run(state) {
			if (isList(state) && isTable(state) && (canPan(state) || !narrows(state))) {
				return pan(closeSearch(state), direction);
			}

			return isList(state) && narrows(state) ? moveCaret(state, direction === 1 ? boundaries.next : boundaries.previous) : along.run(state, '');
		},
	};
}

function shifting(help: string, direction: Direction): Action {
	const shift = direction === 1 ? shiftRight : shiftLeft;
	return action(help, state => (isList(state) ? pan(state, direction) : shift(state)), state => keepsRows(state) || isList(state));
}

const halfPage = (state: State): number => Math.ceil(state.window.height / 2);
const quit: Change = state => end(state, 'cancel');
const clearSearch: Change = state => removeMark({...state, search: noSearch, digits: undefined});
const hasSearch: Condition = ({search}) => search.closesAt !== undefined || search.query !== '';
const up = move('up', state => moveAcross(state, -1, 1));

/** All that a key can do. Where fzf has the same action, it has fzf's name. */
export const actions = {
	'accept': {...action('pick', enter), waitsFor: 'input'},
	'accept-non-empty': {...action('pick', state => (hasWord(state) || state.tags.count > 0 ? enter(state) : state)), waitsFor: 'input'},
	'quit': action('quit', quit),
	'abort': action('abort', state => end(state, 'interrupt')),
	'cancel': action('clear the query, or quit', state => (hasSearch(state) ? clearSearch : (state.query.text === '' ? quit : replaceQuery))(state, '')),
	'ignore': action('nothing', state => state),
	'clear-screen': action('redraw', state => ({...state, repaints: state.repaints + 1})),

	'left': sideways('left', -1),
	'right': sideways('right', 1),
	'up': up,
	'down': move('down', state => moveAcross(state, 1, 1)),
	'next': move('next word', state => moveAlong(state, 1)),
	'previous': move('previous word', state => moveAlong(state, -1)),
	'cycle-next': move('next word', state => cycle(state, 1)),
	'cycle-previous': move('previous word', state => cycle(state, -1)),
	'page-up': move('page up', state => moveAcross(state, -1, state.window.height)),
	'page-down': move('page down', state => moveAcross(state, 1, state.window.height)),
	'half-page-up': move('half a page up', state => moveAcross(state, -1, halfPage(state))),
	'half-page-down': move('half a page down', state => moveAcross(state, 1, halfPage(state))),
	'window-start': move('first in the window', state => moveToWindowEdge(state, -1)),
	'window-end': move('last in the window', state => moveToWindowEdge(state, 1)),
	'first': move('first word', state => moveToListEdge(state, -1)),
	'last': move('last word', state => moveToListEdge(state, 1)),
	'line-start': move('start of the line', state => moveToLineEdge(state, -1), keepsRows),
	'line-end': move('end of the line', state => moveToLineEdge(state, 1), keepsRows),
	'shift-left': shifting('shift the view left', -1),
	'shift-right': shifting('shift the view right', 1),
	'erase-digit': action('erase a digit', eraseDigit, hasNumbers),

	'clear-search': action('clear the search and the mark', clearSearch),
	'anchor-start': action('match at the start only', state => anchor(state, 'start')),
	'anchor-end': action('match at the end only', state => anchor(state, 'end')),
	'complete': action('complete the query', complete),
	'next-match': action('next match', state => moveToMatch(state, 1, false)),
	'previous-match': action('previous match', state => moveToMatch(state, -1, false)),
	'next-unbroken-match': action('next match without gaps', state => moveToMatch(state, 1, true)),
	'previous-unbroken-match': action('previous match without gaps', state => moveToMatch(state, -1, true)),

	'backward-delete-char': action('erase', state => (narrows(state) ? erase(state, boundaries.previous) : eraseCharacter(state))),
	'backward-delete-char/eof': editing('erase, or quit', state => (state.query.text === '' ? quit(state, '') : erase(state, boundaries.previous))),
	'delete-char': editing('erase forwards', state => erase(state, boundaries.next)),
	'delete-char/eof': editing('erase forwards, or quit', state => (state.query.text === '' ? quit(state, '') : erase(state, boundaries.next))),
	'backward-char': moving('a character back', boundaries.previous),
	'forward-char': moving('a character on', boundaries.next),
	'backward-word': moving('a word back', boundaries.wordStart),
	'forward-word': moving('a word on', boundaries.wordEnd),
	'beginning-of-line': moving('start of the query', boundaries.start),
	'end-of-line': moving('end of the query', boundaries.end),
	'unix-line-discard': killing('cut to the start', boundaries.start),
	'unix-word-rubout': killing('cut to a blank', boundaries.blank),
	'backward-kill-word': killing('cut a word back', boundaries.wordStart),
	'kill-word': killing('cut a word on', boundaries.wordEnd),
	'kill-line': killing('cut to the end', boundaries.end),
	'kill-line/up': {
		...editing('cut to the end, or up', state => (state.query.caret < state.query.text.length ? kill(state, boundaries.end) : up.run(state, ''))),
		isMove: true,
	},
	'yank': editing('put back what was cut', state => insert(state, state.query.killed)),
	'clear-query': editing('clear the query', state => replaceQuery(state, '')),
	'change-query': {...editing('set the query to', replaceQuery), takesArgument: true},
	'put': {...editing('type', insert), takesArgument: true},

	'toggle': tagging('toggle the tag', toggleTag),
	'select': tagging('tag', tagWord),
	'deselect': tagging('untag', untagWord),
	'select-all': tagging('tag all that is shown', tagAll),
	'toggle-all': tagging('toggle all that is shown', toggleAll),
	'deselect-all': action('untag all', untagAll, tagsWords),
	'undo-tags': action('undo a tagging', state => ({...state, tags: state.tags.undo()}), tagsWords),
	'mark': tagging('mark', setMark),
	'unmark': action('unmark', removeMark, tagsWords),
	'tag-matches': tagging('tag the matches, or from the mark', tagMatchesOrRange),
	'tag-zone': tagging('mark, then tag up to here', tagZone),
	'tag-line': tagging('tag the line', tagLine, tagsLines),
	'tag-in-line': tagging('mark, then tag along the line', markThen(tagLine), tagsLines),
	'tag-column': tagging('tag the column', tagColumn, tagsColumns),
	'tag-in-column': tagging('mark, then tag along the column', markThen(tagColumn), tagsColumns),
	'show-tagged': action('show only the tagged, or all again', toggleTaggedOnly, tagsWords),

	'preview-down': action('preview down', state => scrollPreview(state, 1), hasPreview),
	'preview-up': action('preview up', state => scrollPreview(state, -1), hasPreview),
	'preview-page-down': action('preview a page down', state => scrollPreview(state, state.window.pane?.rows ?? 0), hasPreview),
	'preview-page-up': action('preview a page up', state => scrollPreview(state, -(state.window.pane?.rows ?? 0)), hasPreview),
	'preview-top': action('top of the preview', state => scrollPreview(state, -Infinity), hasPreview),
	'preview-bottom': action('end of the preview', state => scrollPreview(state, Infinity), hasPreview),
	'toggle-preview': action('hide or show the preview', togglePreview, hasPreview),

	'help': action('help', openHelp),
	'help-down': action('more', state => scrollHelp(state, 1)),
	'help-up': action('back', state => scrollHelp(state, -1)),
	'close-help': action('close', state => removeMark(closeHelp(state))),
} as const satisfies Record<string, Action>;

export function methodNamed(methods: readonly Method[], wanted: string): Method {
	const method = methods.find(({name}) => name === wanted);
	if (!method) {
		throw new TsmenuError(`there is no search '${wanted}'${suggestion(wanted, methods.map(({name}) => name))}`);
	}

	return method;
}

/** `search` opens the default search, and `search(NAME)` another. */
export function searchAction(methods: readonly Method[], byDefault: string): Action {
	const open: Change = (state, name) => openSearch(state, methodNamed(methods, name || byDefault));
	return {...action('search', open, state => !narrows(state)), takesArgument: true, check: name => methodNamed(methods, name || byDefault)};
}
