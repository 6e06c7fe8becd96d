import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Ranking} from '../search/ranking.js';
import {afterEdit, beginChain, emptyAgenda, noteMove, proceed, raise, repeatMoves, schedule} from './concerns/agenda.js';
import {firstCursor, putOn, recentre} from './concerns/cursor.js';
import {typeDigit} from './concerns/digits.js';
import {bindingOf, noEvents} from './concerns/events.js';
import {closeHelp, firstHelp} from './concerns/help.js';
import {firstList, greetNewWords, matchCount, showRanking} from './concerns/list.js';
import {decide, end, propose} from './concerns/outcome.js';
import {firstPreview, showPreview} from './concerns/preview.js';
import {firstQuery, insert} from './concerns/query.js';
import {firstScreen, layOut, resize, settleScreen} from './concerns/screen.js';
import {noSearch, typeCharacter, typeCharacters} from './concerns/search.js';
import {noTags} from './concerns/tags.js';
import {advance, firstTimers} from './concerns/timers.js';
import {type Event, type Input, type Key} from './event.js';
import {characterOf} from './keys/names.js';
import {amend, modeOf, type State} from './state.js';

/** A paste can hold the sequence that ends a paste. What follows it this closely is no typing either. */
const pasteTail = 20;

const settle = (state: State): State => settleScreen(propose(proceed(state)));

/** Raises what follows from a ranking. The last to be raised is the first to run. */
function announce(state: State, hasJustLoaded: boolean): State {
	const {total, isComplete} = state.list.ranking;
	const events = [(isComplete || total > 0) && 'result', isComplete && ['zero', 'one'][matchCount(state)], hasJustLoaded && 'load'];
	return events.reduce((raised, event) => (event ? raise(raised, event) : raised), state);
}

export function initialState(given: Pick<State, 'options' | 'behaviour' | 'keymap' | 'arrangement'>, ranking: Ranking, size: Size): State {
	const {options, behaviour, arrangement} = given;
	const list = firstList(ranking, options);
	const matches = behaviour.start(list.shown);
	const place = matches.best ?? list.shown.nextSelectable(0) ?? -1;
	if (place < 0 && !options.narrow && !behaviour.opensEmpty) {
		throw new TsmenuError('none of the words can be selected');
	}

	const bare = {
		...given,
		list,
		screen: firstScreen(size),
		cursor: {...firstCursor, hasMoved: matches.best !== undefined},
		tags: noTags,
		search: {...noSearch, matches},
		query: firstQuery(options.query),
		preview: firstPreview,
		help: firstHelp,
		agenda: emptyAgenda,
		events: {...noEvents, query: options.query},
		timers: firstTimers,
	} satisfies Omit<State, 'panel'> as State;
	const {state: greeted, cursor} = greetNewWords(layOut(arrangement.begin?.(bare) ?? bare, false));
	const state = recentre(putOn(greeted, (cursor === undefined ? undefined : list.shown.placeOf(cursor)) ?? place));
	return settle(raise(announce(amend(state, 'events', {tags: state.tags.words}), ranking.isComplete), 'start'));
}

function press(before: State, key: Key): State {
	const {capture} = before.events;
	const state = amend(before, 'events', {lastKey: key, capture: undefined});
	const mode = modeOf(state);
	const steps = bindingOf(state, key);
	const character = characterOf(key);
	if (capture ?? steps ?? (character === undefined || mode === 'help')) {
		return capture ? noteMove(state, capture(state, key)) : beginChain(state, steps);
	}

	if (state.options.narrow) {
		return character === key ? afterEdit(state, insert(amend(state, 'events', {lastAction: 'char'}), character)) : state;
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
		case 'mouse': return modeOf(state) === 'help' ? state : noteMove(state, state.arrangement.useMouse(state, input));
		case 'paste': return paste(state, input.text);
	}
}

function receive(state: State, input: Input): State {
	const {now, ignoresInputUntil} = state.timers;
	const next = now < ignoresInputUntil ? state : proceed(answer({...state, objection: undefined}, input));
	return next.outcome ? next : amend(next, 'timers', {lastInputAt: now, countdownFrom: now});
}

function takeRanking(state: State, ranking: Ranking): State {
	const before = state.list.ranking;
	const shown = showRanking(state, ranking);
	// Tags that a reload drops are no change of the person's.
	const next = before.list === ranking.list ? shown : amend(shown, 'events', {tags: shown.tags.words});
	return repeatMoves(announce(next, ranking.isComplete && !(before.isComplete && before.list === ranking.list)));
}

function apply(state: State, event: Event): State {
	switch (event.type) {
		case 'time': return advance(state, event.now);
		case 'resize': return raise(resize(closeHelp(state), event.size), 'resize');
		case 'ranking': return takeRanking(state, event.ranking);
		case 'preview': return showPreview(state, event);
		case 'reload': return amend(state, 'list', {reload: event.isSync ? 'sync' : 'stale', dropsTags: event.dropsTags});
		case 'validated': return decide(state, event.objection);
		case 'handOver': return end(state, 'handOver');
		case 'sent': return beginChain(state, state.keymap.steps(event.actions).filter(({action}) => !(event.withoutCommands && (action.isEffect ?? action.runsCommand))));
		case 'acted': return schedule(amend(state, 'agenda', {effect: undefined}), event.actions.flatMap(notation => state.keymap.steps(notation)));
		case 'quit': return end(state, 'cancel');
		case 'interrupt': return end(state, 'interrupt');
		default: return receive(state, event);
	}
}

/** The selector, as one pure function. Only an interrupt changes a state that has an outcome. */
export function update(state: State, event: Event): State {
	const isFrozen = state.outcome ?? (state.proposal && event.type === 'time');
	if (isFrozen && event.type !== 'interrupt') {
		return state;
	}

	return settle(apply(state, event));
}
