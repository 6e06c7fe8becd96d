// The actions that move the cursor.
import {rectOf} from '../../layout/boxes.js';
import {taking} from '../actions/action.js';
import {askedLines} from '../boxes/rows.js';
import {heightOfWord, listRect} from '../list/rows.js';
import {keepsRows, mayBeTall} from '../list/shape.js';
import {type Action, type Actions, amend, type Condition, type State} from '../state.js';
import {matchingPlaces} from '../tags/tags.js';
import {cursorLine, type Direction, hasWord, inList, jump, moveAcross, outermost, putOn, step, stepAlong, toListEdge} from './cursor.js';
import {followCursor} from './scroll.js';

export function move(help: string, change: (state: State) => State, applies?: Condition): Action {
	return {help, applies, move: 'relative', run: state => (hasWord(state) ? change(state) : state)};
}

const absoluteMove = (help: string, change: (state: State) => State): Action => ({...move(help, change), move: 'absolute'});

/** The furthest that the view can scroll without passing over a word. */
function furthestTop(state: State, direction: Direction): number {
	const {rows} = listRect(state);
	let {top} = state.cursor;
	let used = 0;
	while (top >= 0 && top < state.list.shown.count && (used += heightOfWord(state, top)) < rows) {
		top += direction;
	}

	return direction === -1 && used > rows ? top + 1 : top;
}

/** Goes word by word, and stops early so that none is skipped. */
function pageAmongTall(before: State, direction: Direction, words: number): State {
	let state = followCursor(before);
	const furthest = furthestTop(state, direction);
	for (let moved = 0; moved < words; moved++) {
		const next = followCursor(moveAcross(state, direction, 1));
		if (moved > 0 && (next.cursor.top - furthest) * direction > 0) {
			break;
		}

		state = next;
	}

	return state;
}

/** A page goes by `height`, and not by the rows that the look leaves or adds, so that it leads to the same word under any look. */
function page(state: State, onScreen: Direction, isHalf: boolean): State {
	const {screen: {height, layout, boxes, size}, options} = state;
	const direction = inList(state, onScreen);
	const asked = options.pageOverlap ? 0 : askedLines(state);
	const walk = asked === 0 && mayBeTall(state) ? pageAmongTall : moveAcross;
	if (options.pageOverlap) {
		return walk(state, direction, Math.max(1, isHalf ? Math.floor(height / 2) : height - 1));
	}

	// In smenu's window, a terminal that is too low for the list makes the page shorter too.
	const isSqueezed = !options.narrow && (rectOf(boxes, 'menu')?.rows ?? 0) >= size.rows - 1;
	const lines = Math.min(layout.lines.count, asked === 0 || asked >= size.rows || isSqueezed ? height : asked);
	return walk(state, direction, isHalf ? Math.ceil(lines / 2) : lines);
}

/** The cursor goes along only where it would otherwise hold the view back. */
function scrollBy(before: State, onScreen: Direction): State {
	const direction = inList(before, onScreen);
	const state = followCursor(before);
	const scrolled = amend(state, 'cursor', {top: state.cursor.top + direction});
	const isHeldBack = followCursor(scrolled).cursor.top !== scrolled.cursor.top;
	return isHeldBack ? amend(moveAcross(state, direction, 1), 'cursor', {top: scrolled.cursor.top}) : scrolled;
}

function toMiddle(state: State): State {
	let top = cursorLine(state);
	let spare = Math.floor(state.screen.height / 2);
	while (top > 0 && (spare -= heightOfWord(state, top - 1)) >= 0) {
		top--;
	}

	return amend(state, 'cursor', {top});
}

/** Goes to the nearest word that passes, and perhaps round the end of the list to find it. */
function seek(state: State, onScreen: Direction, passes: (index: number) => boolean, wraps: boolean): State {
	const {list: {shown}, cursor: {place: from}} = state;
	for (let distance = 1; distance < shown.count; distance++) {
		const straight = from + (distance * inList(state, onScreen));
		const place = (straight + shown.count) % shown.count;
		if ((wraps || place === straight) && shown.isSelectable(place) && passes(shown.indexAt(place))) {
			return jump(state, place);
		}
	}

	return state;
}

function toMatch(state: State, onScreen: Direction): State {
	const {options: {raw, cycle = false}, list: {ranking: {matches}}} = state;
	return raw && matches ? seek(state, onScreen, index => matches.has(index), cycle) : step(state, onScreen);
}

function toPosition(state: State, argument: string): State {
	const number = Number(argument);
	const place = state.list.shown.placeOfOrdinal(number > 0 ? number - 1 : number);
	return /^\s*[-+]?\d+\s*$/.test(argument) && hasWord(state) ? jump(state, place) : state;
}

const toTagged = (state: State, way: Direction): State => seek(state, way, index => state.tags.words.has(index), true);
const toEdge = (state: State, way: Direction, first: number, lines: number): State => putOn(state, outermost(state, way, first, first + lines - 1));

export const moveActions = (): Actions => ({
	'up': move('up', state => step(state, -1)),
	'down': move('down', state => step(state, 1)),
	'next': move('next word', state => stepAlong(state, 1)),
	'previous': move('previous word', state => stepAlong(state, -1)),
	'cycle-next': move('next word', state => stepAlong(state, 1, true)),
	'cycle-previous': move('previous word', state => stepAlong(state, -1, true)),
	'page-up': move('page up', state => page(state, -1, false)),
	'page-down': move('page down', state => page(state, 1, false)),
	'half-page-up': move('half a page up', state => page(state, -1, true)),
	'half-page-down': move('half a page down', state => page(state, 1, true)),
	'window-start': move('first in the window', state => toEdge(state, -1, state.cursor.top, state.screen.height)),
	'window-end': move('last in the window', state => toEdge(state, 1, state.cursor.top, state.screen.height)),
	'line-start': move('start of the line', state => toEdge(state, -1, cursorLine(state), 1), keepsRows),
	'line-end': move('end of the line', state => toEdge(state, 1, cursorLine(state), 1), keepsRows),
	'first': absoluteMove('first word', state => toListEdge(state, -1)),
	'last': absoluteMove('last word', state => toListEdge(state, 1)),
	'best': absoluteMove('best match', state => jump(state, matchingPlaces(state)[0])),
	'pos': {...taking('go to position', toPosition), move: 'absolute'},
	'up-match': move('match above', state => toMatch(state, -1)),
	'down-match': move('match below', state => toMatch(state, 1)),
	'up-selected': move('tag above', state => toTagged(state, -1)),
	'down-selected': move('tag below', state => toTagged(state, 1)),
	'offset-up': move('scroll up', state => scrollBy(state, -1)),
	'offset-down': move('scroll down', state => scrollBy(state, 1)),
	'offset-middle': move('scroll the cursor to the middle', toMiddle),
});
