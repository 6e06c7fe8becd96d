import {TsmenuError} from '../errors.js';
import {type SearchMethod} from '../hooks/plugin.js';
import {Cells} from '../layout/cells.js';
import {Layout} from '../layout/layout.js';
import {fitWindow} from '../layout/window.js';
import {findMatches, noMatches} from '../search/matches.js';
import {type Behaviour} from './behaviour.js';
import {typeDigit} from './digits.js';
import {type Event, type Input, type Key, type Size} from './event.js';
import {closeHelp} from './help.js';
import {characterOf, createKeymap} from './keymap.js';
import {useMouse} from './mouse.js';
import {jump, place, recentre, scrollTo, showsHorizontalBar} from './scroll.js';
import {noSearch, typeCharacter} from './search.js';
import {modeOf, type State} from './state.js';
import {Tags} from './tags.js';
import {advance} from './timers.js';

/** A paste can hold the sequence that ends a paste. What follows it this closely is no typing either. */
const pasteTail = 20;

function keepBarRow(state: State): State {
	return state.hasBarRow || !showsHorizontalBar(state) ? state : {...state, hasBarRow: true};
}

export function initialState(cells: Cells, behaviour: Behaviour, searches: readonly SearchMethod[], size: Size): State {
	const {words} = cells;
	const matches = behaviour.start(words);
	const cursor = matches.best ?? words.nextSelectable(0);
	if (cursor === undefined) {
		throw new TsmenuError('none of the words can be selected');
	}

	const layout = new Layout(cells, size.columns);
	return keepBarRow(recentre({
		words,
		behaviour,
		keymap: createKeymap(searches, behaviour.search),
		size,
		layout,
		window: fitWindow(behaviour.window, layout, size.rows, false),
		cursor,
		top: 0,
		shift: layout.reveal(cursor, 0),
		hasBarRow: false,
		tags: Tags.none,
		search: {...noSearch, matches},
		help: {top: 0},
		now: 0,
		lastInputAt: 0,
		countdownFrom: 0,
		bells: 0,
		repaints: 0,
	}));
}

function layOut(state: State, cells: Cells, size: Size, isResize: boolean): State {
	const layout = new Layout(cells, size.columns);
	const window = fitWindow(state.behaviour.window, layout, size.rows, isResize);
	return place({...state, size, layout, window, shift: 0, hasBarRow: false}, state.cursor);
}

function takeInNewWords(state: State): State {
	const {words, size, search} = state;
	const grown = layOut(state, new Cells(words, state.layout.cells.rules, size.columns), size, false);
	const matches = search.matches.query ? findMatches(words, search.matches.query, noMatches) : search.matches;
	return jump(scrollTo({...grown, search: {...search, matches}}, state.top), state.cursor);
}

function press(state: State, key: Key): State {
	const mode = modeOf(state);
	const action = state.keymap[mode].get(key);
	if (action) {
		return action.run(state);
	}

	const character = characterOf(key);
	if (mode === 'search' && character !== undefined) {
		return typeCharacter(state, character);
	}

	return mode === 'list' && /^\d$/.test(key) ? typeDigit(state, key) : state;
}

function answer(state: State, input: Input): State {
	switch (input.type) {
		case 'key': return press(state, input.key);
		case 'mouse': return modeOf(state) === 'help' ? state : useMouse(state, input);
		case 'paste': return {...state, ignoresInputUntil: state.now + pasteTail};
	}
}

function receive(state: State, input: Input): State {
	const next = state.now < (state.ignoresInputUntil ?? 0) ? state : answer(state, input);
	return next.outcome ? next : {...next, lastInputAt: state.now, countdownFrom: state.now};
}

function apply(state: State, event: Event): State {
	switch (event.type) {
		case 'time': return advance(state, event.now);
		case 'resize': return recentre(closeHelp(layOut(state, state.layout.cells, event.size, true)));
		case 'growth': return takeInNewWords(state);
		default: return receive(state, event);
	}
}

/** The selector, as one pure function. Nothing changes a state that has an outcome. */
export function update(state: State, event: Event): State {
	return state.outcome ? state : keepBarRow(apply(state, event));
}
