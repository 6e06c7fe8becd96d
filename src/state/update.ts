import {TsmenuError} from '../errors.js';
import {Cells} from '../layout/cells.js';
import {type LayoutRules} from '../layout/rules.js';
import {listColumns, type Size} from '../layout/window.js';
import {type Ranking, viewOf} from '../search/ranking.js';
import {afterEdit, noteMove, proceed, raise, repeatMoves, schedule} from './agenda.js';
import {type Behaviour} from './behaviour.js';
import {typeDigit} from './digits.js';
import {type Event, type Input, type Key} from './event.js';
import {closeHelp} from './help.js';
import {characterOf} from './keys/names.js';
import {useMouse} from './mouse.js';
import {end} from './outcome.js';
import {showPreview} from './preview.js';
import {insert} from './query.js';
import {recentre, showsHorizontalBar} from './scroll.js';
import {noSearch, typeCharacter, typeCharacters} from './search.js';
import {geometry, greetNewWords, resize, showRanking} from './show.js';
import {type Keymap, modeOf, type State} from './state.js';
import {Tags} from './tags.js';
import {advance} from './timers.js';

/** A paste can hold the sequence that ends a paste. What follows it this closely is no typing either. */
const pasteTail = 20;

function settle(state: State): State {
	const next = proceed(state);
	return next.hasBarRow || !showsHorizontalBar(next) ? next : {...next, hasBarRow: true};
}

export type Setup = {readonly behaviour: Behaviour; readonly layout: LayoutRules; readonly keymap: Keymap};

export function initialState(ranking: Ranking, {behaviour, layout: rules, keymap}: Setup, size: Size): State {
	const words = viewOf(ranking);
	const matches = behaviour.start(words);
	const cursor = matches.best ?? words.nextSelectable(0) ?? -1;
	if (cursor < 0 && !behaviour.narrow && !behaviour.opensEmpty) {
		throw new TsmenuError('none of the words can be selected');
	}

	const surroundings = {behaviour, size, wasResized: false, preview: {lines: [], top: 0, isHidden: false}};
	const {layout, window} = geometry(surroundings, words, new Cells(ranking.list, rules, listColumns(behaviour.window, size)));
	const {state} = greetNewWords(recentre({
		...surroundings,
		keymap,
		ranking,
		words,
		showsTaggedOnly: false,
		layout,
		window,
		cursor,
		top: 0,
		shift: layout.reveal(cursor, 0),
		hasBarRow: false,
		hasMoved: matches.best !== undefined,
		tags: Tags.none,
		search: {...noSearch, matches},
		query: {text: behaviour.query, caret: behaviour.query.length, killed: ''},
		help: {top: 0},
		agenda: [],
		movesToRepeat: [],
		seen: 0,
		carried: {tags: []},
		queryOfList: behaviour.query,
		isReloading: false,
		wasReloaded: false,
		now: 0,
		lastInputAt: 0,
		countdownFrom: 0,
		bells: 0,
		repaints: 0,
	}), ranking);
	return settle(raise(ranking.isComplete ? raise(state, 'load') : state, 'start'));
}

function press(state: State, key: Key): State {
	const mode = modeOf(state);
	const steps = state.keymap.keysIn(mode).get(key);
	const character = characterOf(key);
	if (steps || character === undefined || mode === 'help') {
		return schedule(state, steps);
	}

	if (state.behaviour.narrow) {
		return character === key ? afterEdit(state, insert(state, character)) : state;
	}

	return mode === 'search' ? typeCharacter(state, character) : (/\d/.test(character) ? typeDigit(state, character) : state);
}

function paste(state: State, text: string): State {
	if (!state.behaviour.narrow) {
		return {...state, ignoresInputUntil: state.now + pasteTail};
	}

	return modeOf(state) === 'help' ? state : afterEdit(state, insert(state, text));
}

function answer(state: State, input: Input): State {
	switch (input.type) {
		case 'key': return press(state, input.key);
		case 'typing': return typeCharacters(state, input.characters);
		case 'mouse': return modeOf(state) === 'help' ? state : noteMove(state, useMouse(state, input));
		case 'paste': return paste(state, input.text);
	}
}

function receive(state: State, input: Input): State {
	const next = state.now < (state.ignoresInputUntil ?? 0) ? state : proceed(answer(state, input));
	return next.outcome ? next : {...next, lastInputAt: state.now, countdownFrom: state.now};
}

function takeRanking(state: State, ranking: Ranking): State {
	const hasJustLoaded = ranking.isComplete && !(state.ranking.isComplete && state.ranking.list === ranking.list);
	const shown = showRanking(state, ranking);
	return repeatMoves(hasJustLoaded ? raise(shown, 'load') : shown);
}

function apply(state: State, event: Event): State {
	switch (event.type) {
		case 'time': return advance(state, event.now);
		case 'resize': return closeHelp(resize(state, event.size));
		case 'ranking': return takeRanking(state, event.ranking);
		case 'preview': return showPreview(state, event.text, event.isNew);
		case 'reload': return {...state, isReloading: true};
		case 'acted': return schedule({...state, effect: undefined}, event.actions.flatMap(notation => state.keymap.steps(notation)));
		case 'interrupt': return end(state, 'interrupt');
		default: return receive(state, event);
	}
}

/** The selector, as one pure function. Only an interrupt changes a state that has an outcome. */
export function update(state: State, event: Event): State {
	return state.outcome && event.type !== 'interrupt' ? state : settle(apply(state, event));
}
