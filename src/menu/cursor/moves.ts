// Moves in a panel's list, which may run up the screen, and which scrolls once the cursor has come to rest.
import {rulesOf} from '../../theme/compile.js';
import {raise, schedule} from '../agenda/steps.js';
import {type Key} from '../event.js';
import {heightOfWord, listRect, listRows, mayBeTall} from '../list/rows.js';
import {isUpward} from '../list/show.js';
import {type Action, action, type Actions, amend, clamp, type State} from '../state.js';
import {type Direction, hasWord, move, putOn} from './cursor.js';
import {scrollToCursor} from './scroll.js';

const inList = (state: State, onScreen: Direction): Direction => (isUpward(state) ? -onScreen as Direction : onScreen);

/** The word at a place, or else the nearest one that can be picked. */
function goTo(state: State, wanted: number, direction: Direction): State {
	const {shown} = state.list;
	const place = clamp(wanted, 0, shown.count - 1);
	const [after, before] = [shown.nextSelectable(place), shown.previousSelectable(place)];
	return putOn(state, (direction === 1 ? after ?? before : before ?? after)!);
}

function step(state: State, direction: Direction): State {
	const {cursor: {place}, list: {shown}, options: {cycle}} = state;
	const moved = goTo(state, place + direction, direction);
	return cycle && moved.cursor.place === place ? goTo(state, direction === 1 ? 0 : shown.count - 1, direction) : moved;
}

/** The furthest that the view can scroll without passing over a word. */
function furthestTop(state: State, direction: Direction): number {
	const {rows} = listRect(state);
	let [top, used] = [state.cursor.top, 0];
	while (top >= 0 && top < state.list.shown.count && (used += heightOfWord(state, top)) < rows) {
		top += direction;
	}

	return direction === -1 && used > rows ? top + 1 : top;
}

/** Among words of several rows it goes word by word, and stops early so that none is skipped. */
function page(before: State, direction: Direction, words: number): State {
	if (!mayBeTall(before)) {
		return goTo(before, before.cursor.place + (direction * words), direction);
	}

	let state = scrollToCursor(before);
	const furthest = furthestTop(state, direction);
	for (let moved = 0; moved < words; moved++) {
		const next = scrollToCursor(goTo(state, state.cursor.place + direction, direction));
		if (moved > 0 && (next.cursor.top - furthest) * direction > 0) {
			break;
		}

		state = next;
	}

	return state;
}

const paging = (help: string, onScreen: Direction, rows: (height: number) => number): Action =>
	move(help, state => page(state, inList(state, onScreen), Math.max(1, rows(listRect(state).rows))));

/** The cursor goes along only where it would otherwise hold the view back. */
function scrollBy(before: State, direction: Direction): State {
	const state = scrollToCursor(before);
	const scrolled = amend(state, 'cursor', {top: state.cursor.top + direction});
	return scrollToCursor(scrolled).cursor.top === scrolled.cursor.top ? scrolled : goTo(scrolled, state.cursor.place + direction, direction);
}

function toMiddle(state: State): State {
	let {place: top} = state.cursor;
	for (let spare = Math.floor(listRect(state).rows / 2); top > 0 && (spare -= heightOfWord(state, top - 1)) >= 0;) {
		top--;
	}

	return amend(state, 'cursor', {top});
}

function jumping(help: string, then: string): Action {
	const land = (before: State, key: Key): State => {
		const state = amend(before, 'panel', {isJumping: false});
		const order = key.length === 1 ? rulesOf(state).options.jumpLabels.indexOf(key) : -1;
		const place = listRows(state).find(row => row?.order === order && state.list.shown.isSelectable(row.place))?.place;
		return place === undefined ? raise(state, 'jump-cancel') : raise(schedule(putOn(state, place), state.keymap.steps(then), 'aim'), 'jump');
	};

	return action(help, state => (hasWord(state) ? amend(amend(state, 'panel', {isJumping: true}), 'events', {capture: land}) : state));
}

export const moveActions: Actions = {
	'up': move('up', state => step(state, inList(state, -1))),
	'down': move('down', state => step(state, inList(state, 1))),
	'next': move('next word', state => step(state, 1)),
	'previous': move('previous word', state => step(state, -1)),
	'page-up': paging('page up', -1, rows => rows - 1),
	'page-down': paging('page down', 1, rows => rows - 1),
	'half-page-up': paging('half a page up', -1, rows => Math.floor(rows / 2)),
	'half-page-down': paging('half a page down', 1, rows => Math.floor(rows / 2)),
	'offset-up': move('scroll up', state => scrollBy(state, inList(state, -1))),
	'offset-down': move('scroll down', state => scrollBy(state, inList(state, 1))),
	'offset-middle': move('scroll the cursor to the middle', toMiddle),
	'jump': jumping('jump to a label', ''),
	'jump-accept': jumping('pick by a label', 'accept'),
};
