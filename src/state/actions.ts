import {eraseDigit} from './digits.js';
import {closeHelp, openHelp, scrollHelp} from './help.js';
import {moveAcross, moveAlong, moveToLineEdge, moveToListEdge, moveToWindowEdge} from './moves.js';
import {end, enter} from './outcome.js';
import {shiftLeft, shiftRight} from './scroll.js';
import {anchor, closeSearch, complete, eraseCharacter, moveToMatch, noSearch} from './search.js';
import {type Action, type State} from './state.js';
import {markThen, removeMark, setMark, tagColumn, tagLine, tagMatchesOrRange, tagWord, tagZone, toggleTag, untagWord} from './tagging.js';
import {Tags} from './tags.js';

type Change = (state: State) => State;

const keepsRows = (state: State): boolean => state.layout.keepsRows;
const hasNumbers = (state: State): boolean => state.layout.cells.numbers.digits > 0;
const tagsWords = (state: State): boolean => state.behaviour.tagging;
const tagsLines = (state: State): boolean => tagsWords(state) && keepsRows(state);
const tagsColumns = (state: State): boolean => tagsWords(state) && state.layout.cells.rules.name === 'columns';

/** An action that does nothing where it does not apply. */
function action(help: string, change: Change, applies?: Action['applies']): Action {
	return {help, applies, run: state => (applies?.(state) === false ? state : change(state))};
}

/** A move also ends an open search, even where it does not apply. */
function move(help: string, change: Change, applies?: Action['applies']): Action {
	const {run} = action(help, change, applies);
	return {help, applies, run: state => run(closeSearch(state))};
}

/** All that a key can do. */
export const actions = {
	'accept': action('pick', enter),
	'quit': action('quit', state => end(state, 'cancel')),
	'abort': action('abort', state => end(state, 'interrupt')),
	'clear': action('clear the search and the mark', state => removeMark({...state, search: noSearch, digits: undefined})),
	'repaint': action('redraw', state => ({...state, repaints: state.repaints + 1})),

	'left': move('left', state => moveAlong(state, -1)),
	'right': move('right', state => moveAlong(state, 1)),
	'up': move('up', state => moveAcross(state, -1, 1)),
	'down': move('down', state => moveAcross(state, 1, 1)),
	'page-up': move('page up', state => moveAcross(state, -1, state.window.height)),
	'page-down': move('page down', state => moveAcross(state, 1, state.window.height)),
	'window-start': move('first in the window', state => moveToWindowEdge(state, -1)),
	'window-end': move('last in the window', state => moveToWindowEdge(state, 1)),
	'first': move('first word', state => moveToListEdge(state, -1)),
	'last': move('last word', state => moveToListEdge(state, 1)),
	'line-start': move('start of the line', state => moveToLineEdge(state, -1), keepsRows),
	'line-end': move('end of the line', state => moveToLineEdge(state, 1), keepsRows),
	'shift-left': action('shift the view left', state => shiftLeft(state), keepsRows),
	'shift-right': action('shift the view right', state => shiftRight(state), keepsRows),
	'erase-digit': action('erase a digit', eraseDigit, hasNumbers),

	'erase-character': action('erase', eraseCharacter),
	'anchor-start': action('match at the start only', state => anchor(state, 'start')),
	'anchor-end': action('match at the end only', state => anchor(state, 'end')),
	'complete': action('complete the query', complete),
	'next-match': action('next match', state => moveToMatch(state, 1, false)),
	'previous-match': action('previous match', state => moveToMatch(state, -1, false)),
	'next-unbroken-match': action('next match without gaps', state => moveToMatch(state, 1, true)),
	'previous-unbroken-match': action('previous match without gaps', state => moveToMatch(state, -1, true)),

	'toggle': action('toggle the tag', toggleTag, tagsWords),
	'tag': action('tag', tagWord, tagsWords),
	'untag': action('untag', untagWord, tagsWords),
	'untag-all': action('untag all', state => removeMark({...state, tags: Tags.none}), tagsWords),
	'undo-tags': action('undo a tagging', state => ({...state, tags: state.tags.undo()}), tagsWords),
	'mark': action('mark', setMark, tagsWords),
	'unmark': action('unmark', removeMark, tagsWords),
	'tag-matches': action('tag the matches, or from the mark', tagMatchesOrRange, tagsWords),
	'tag-zone': action('mark, then tag up to here', tagZone, tagsWords),
	'tag-line': action('tag the line', tagLine, tagsLines),
	'tag-in-line': action('mark, then tag along the line', markThen(tagLine), tagsLines),
	'tag-column': action('tag the column', tagColumn, tagsColumns),
	'tag-in-column': action('mark, then tag along the column', markThen(tagColumn), tagsColumns),

	'help': action('help', openHelp),
	'help-down': action('more', state => scrollHelp(state, 1)),
	'help-up': action('back', state => scrollHelp(state, -1)),
	'close-help': action('close', state => removeMark(closeHelp(state))),
} as const satisfies Record<string, Action>;

export type ActionName = keyof typeof actions;
