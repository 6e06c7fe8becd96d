import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Criteria} from '../search/criteria.js';
import {type Ranking} from '../search/ranking.js';
import {rulesOf} from '../theme/rules.js';
import {letOvertake, takeInbox} from './agenda/inbox.js';
import {decide, end} from './agenda/outcome.js';
import {proceed} from './agenda/proceed.js';
import {raise, schedule, stepsOf} from './agenda/steps.js';
import {advance} from './agenda/timers.js';
import {standsStill} from './agenda/waiting.js';
import {firstScreen, layOut, resize, settleScreen} from './boxes/lay-out.js';
import {putOn, recentre} from './cursor/cursor.js';
import {noSearch} from './cursor/search.js';
import {type Chain, type Effect, type Event, type Input, isKey, type Queued} from './event.js';
import {closeHelp} from './help/help.js';
import {firstQuery, reorder} from './list/criteria.js';
import {expectList, nothingKept} from './list/kept.js';
import {firstList, greetNewWords, matchCount, showRanking} from './list/show.js';
import {askForPreview, noPreview, showPreview} from './preview/content.js';
import {amend, emit, type State} from './state.js';
import {TagSet} from './tags/tag-set.js';

/** The next state, and what is to be done for it. */
export type Update = readonly [State, readonly Effect[]];

/** How long an Enter that was typed ahead waits for a quick producer to finish. */
const typedAheadGrace = 200;

function askForMissedRanking(state: State): State {
	const {missedRanking, asked} = state.list;
	if (!missedRanking || standsStill(state)) {
		return state;
	}

	return emit(amend(state, 'list', {missedRanking: false}), {type: 'search', criteria: asked, isRepeated: true});
}

/** Does all that need not wait. `arrivals` is the number of requests that have just joined the inbox. */
function settle(start: State, arrivals = 0): Update {
	const acted = letOvertake(takeInbox(proceed(start)), arrivals);
	const state = askForPreview(settleScreen(askForMissedRanking(acted)));
	return [{...state, effects: []}, state.effects];
}

/** Raises what follows from a ranking. The last to be raised is the first to run. */
function announce(state: State, hasJustLoaded: boolean): State {
	const {ranking: {total, isComplete}, reload} = state.list;
	const events = [
		isComplete && !reload && 'result-final',
		(isComplete || total > 0) && 'result',
		isComplete && ['zero', 'one'][matchCount(state)],
		hasJustLoaded && 'load',
	];
	return events.reduce((raised, event) => (event ? raise(raised, event) : raised), state);
}

export function begin(given: Pick<State, 'options' | 'behaviour' | 'keymap'>, ranking: Ranking, size: Size): Update {
	const {options, behaviour} = given;
	const list = firstList(ranking, options);
	const matches = behaviour.start(list.shown);
	const place = matches.best ?? list.shown.nextSelectable(0) ?? -1;
	if (place < 0 && !options.narrow && !behaviour.opensEmpty) {
		throw new TsmenuError('none of the words can be selected');
	}

	const bare: State = {
		...given,
		list,
		screen: firstScreen(size, ranking.total),
		pointing: {},
		cursor: {place: -1, top: 0, shift: 0, hasMoved: matches.best !== undefined},
		tags: {words: TagSet.none},
		kept: nothingKept,
		search: {...noSearch, matches},
		query: firstQuery(options.query),
		preview: {...noPreview, window: rulesOf(given).preview},
		help: {top: 0, spoken: 0},
		agenda: {steps: [], inbox: []},
		events: {
			unbound: new Set(), inputs: 0, lastKey: '', lastAction: 'start', turns: {}, ticks: {},
			focus: undefined, query: options.query, tags: undefined,
		},
		timers: {now: 0, lastInputAt: 0, countdownFrom: 0, ignoresInputUntil: 0},
		effects: [],
		printed: [],
	};
	const {state: greeted, cursor} = greetNewWords(layOut(bare, false), list.shown);
	const state = recentre(putOn(greeted, (cursor === undefined ? undefined : list.shown.placeOf(cursor)) ?? place));
	return settle(raise(announce(amend(state, 'events', {tags: state.tags.words}), ranking.isComplete), 'start'));
}

function takeRanking(before: State, ranking: Ranking, criteria: Criteria): State {
	if (standsStill(before)) {
		return amend(before, 'list', {missedRanking: true});
	}

	const {ranking: last, reload, awaited} = before.list;
	const {moves, from} = before.agenda.early ?? {moves: [], from: before.cursor};
	const shown = showRanking({...before, cursor: from, agenda: {...before.agenda, early: undefined}}, ranking, criteria);
	const isAnswered = ranking.list === awaited && (ranking.isComplete || matchCount(shown) > moves.length);
	const answered = isAnswered ? amend(shown, 'list', {awaited: undefined}) : shown;

	const isNewList = ranking.list !== last.list;
	const isReread = isNewList && reload?.isSameInput === true;
	// The words that were taken out go again with the next ranking.
	const followed = isReread && answered.list.excluded.size > 0 ? amend(answered, 'cursor', {followsOnce: true}) : answered;
	// What a reload does to the tags is no change of the person's.
	const state = isNewList || before.kept.tags.length > 0 ? amend(followed, 'events', {tags: followed.tags.words}) : followed;
	return announce(schedule(state, moves), ranking.isComplete && !isReread && (isNewList || !last.isComplete));
}

function finishAction(state: State, chains: readonly Chain[]): State {
	const steps = chains.flatMap(chain => stepsOf(state, chain));
	return schedule(amend(state, 'agenda', {running: undefined}), steps, state.agenda.running?.cause);
}

function receive(state: State, requests: readonly Queued[]): Update {
	const queued = amend(state, 'agenda', {inbox: [...state.agenda.inbox, ...requests]});
	return state.outcome ? [queued, []] : settle(queued, requests.length);
}

function withGrace(state: State, inputs: readonly Input[]): State {
	const hasEnter = inputs.some(input => isKey(input, 'Enter'));
	return hasEnter ? amend(state, 'timers', {typedAheadUntil: state.timers.now + typedAheadGrace}) : state;
}

function apply(state: State, event: Exclude<Event, Queued | {type: 'burst' | 'reopen'}>): State {
	switch (event.type) {
		case 'time': return state.proposal ? state : advance(state, event.now);
		case 'resize': return raise(resize(closeHelp(state), event.size), 'resize');
		case 'ranking': return takeRanking(state, event.ranking, event.criteria);
		case 'preview': return showPreview(state, event);
		case 'reload': return expectList(state, event.reload);
		case 'reorder': return reorder(state);
		case 'validated': return decide(state, event.objection);
		case 'acted': return finishAction(state, event.chains);
		case 'handOver': return end(state, 'handOver');
		case 'interrupt': return end(state, 'interrupt');
	}
}

/** What an outcome takes off the screen comes back with it. */
function reopen(ended: State): State {
	const state = {...amend(ended, 'agenda', {inbox: []}), outcome: undefined};
	return settleScreen(amend(state, 'timers', {countdownFrom: state.timers.now}));
}

/** The selector, as one pure function. Only an interrupt and `reopen` change an outcome. */
export function update(state: State, event: Event): Update {
	switch (event.type) {
		case 'burst': return receive(event.isTypedAhead ? withGrace(state, event.inputs) : state, event.inputs);
		case 'key':
		case 'mouse':
		case 'paste':
		case 'sent': return receive(state, [event]);
		case 'reopen': return [reopen(state), []];
		default: return state.outcome && event.type !== 'interrupt' ? [state, []] : settle(apply(state, event));
	}
}
