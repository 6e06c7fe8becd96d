import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type LayoutRules} from '../layout/rules.js';
import {type Ranking} from '../search/ranking.js';
import {afterEdit, emptyAgenda, noteMove, proceed, raise, repeatMoves, schedule} from './concerns/agenda.js';
import {firstCursor, putOn, recentre} from './concerns/cursor.js';
import {typeDigit} from './concerns/digits.js';
import {closeHelp, firstHelp} from './concerns/help.js';
import {firstList, greetNewWords, showRanking} from './concerns/list.js';
import {end} from './concerns/outcome.js';
import {firstPreview, showPreview} from './concerns/preview.js';
import {firstQuery, insert} from './concerns/query.js';
import {arrange, firstScreen, resize, settleScreen} from './concerns/screen.js';
import {noSearch, typeCharacter, typeCharacters} from './concerns/search.js';
import {noTags} from './concerns/tags.js';
import {advance, firstTimers} from './concerns/timers.js';
import {type Event, type Input, type Key} from './event.js';
import {characterOf} from './keys/names.js';
import {useMouse} from './mouse.js';
import {amend, modeOf, type State} from './state.js';

/** A paste can hold the sequence that ends a paste. What follows it this closely is no typing either. */
const pasteTail = 20;

const settle = (state: State): State => settleScreen(proceed(state));

export function initialState(given: Pick<State, 'options' | 'behaviour' | 'keymap'>, ranking: Ranking, layout: LayoutRules, size: Size): State {
	const {options, behaviour} = given;
	const list = firstList(ranking, options.query);
	const matches = behaviour.start(list.shown);
	const place = matches.best ?? list.shown.nextSelectable(0) ?? -1;
	if (place < 0 && !options.narrow && !behaviour.opensEmpty) {
		throw new TsmenuError('none of the words can be selected');
	}

	const {state} = greetNewWords(recentre(putOn(arrange({
		...given,
		list,
		screen: firstScreen(size, list.shown, layout, behaviour.hasPreview),
		cursor: {...firstCursor, hasMoved: matches.best !== undefined},
		tags: noTags,
		search: {...noSearch, matches},
		query: firstQuery(options.query),
		preview: firstPreview,
		help: firstHelp,
		agenda: emptyAgenda,
		timers: firstTimers,
	}), place)));
	return settle(raise(ranking.isComplete ? raise(state, 'load') : state, 'start'));
}

function press(state: State, key: Key): State {
	const mode = modeOf(state);
	const steps = state.keymap.keysIn(mode).get(key);
	const character = characterOf(key);
	if (steps || character === undefined || mode === 'help') {
		return schedule(state, steps);
	}

	if (state.options.narrow) {
		return character === key ? afterEdit(state, insert(state, character)) : state;
	}

	return mode === 'search' ? typeCharacter(state, character) : (/\d/.test(character) ? typeDigit(state, character) : state);
}

function paste(state: State, text: string): State {
	if (!state.options.narrow) {
		return amend(state, 'timers', {ignoresInputUntil: state.timers.now + pasteTail});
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
	const {now, ignoresInputUntil} = state.timers;
	const next = now < ignoresInputUntil ? state : proceed(answer(state, input));
	return next.outcome ? next : amend(next, 'timers', {lastInputAt: now, countdownFrom: now});
}

function takeRanking(state: State, ranking: Ranking): State {
	const before = state.list.ranking;
	const shown = showRanking(state, ranking);
	return repeatMoves(ranking.isComplete && !(before.isComplete && before.list === ranking.list) ? raise(shown, 'load') : shown);
}

function apply(state: State, event: Event): State {
	switch (event.type) {
		case 'time': return advance(state, event.now);
		case 'resize': return resize(closeHelp(state), event.size);
		case 'ranking': return takeRanking(state, event.ranking);
		case 'preview': return showPreview(state, event.text, event.isNew);
		case 'reload': return amend(state, 'list', {isReloading: true});
		case 'acted': return schedule(amend(state, 'agenda', {effect: undefined}), event.actions.flatMap(notation => state.keymap.steps(notation)));
		case 'interrupt': return end(state, 'interrupt');
		default: return receive(state, event);
	}
}

/** The selector, as one pure function. Only an interrupt changes a state that has an outcome. */
export function update(state: State, event: Event): State {
	return state.outcome && event.type !== 'interrupt' ? state : settle(apply(state, event));
}
