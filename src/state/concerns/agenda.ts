// Running the actions of a key, which may have to wait for a search, a reload or a plugin.
import {type Key} from '../event.js';
import {amend, type State, type Step} from '../state.js';
import {dueEvent} from './events.js';
import {filterQuery} from './query.js';
import {closeSearch} from './search.js';

type Agenda = {
	/** The steps that are waiting to be taken. */
	readonly steps: readonly Step[];
	/** The plugin's action that they are waiting for. Without a name, the plugins are being told of the event in `argument`. */
	readonly effect?: {readonly name: string | undefined; readonly argument: string} | undefined;
	readonly movesToRepeat: readonly Step[];
};

declare module '../state.js' {
	interface State {readonly agenda: Agenda}
}

export const emptyAgenda: Agenda = {steps: [], movesToRepeat: []};

/** Whether what is shown is not yet the answer to the query. */
export function isSearching(state: State): boolean {
	return state.list.ranking.query !== filterQuery(state) || state.list.rankedAt !== state.list.revision;
}

const isStale = (state: State): boolean => isSearching(state) || state.list.reload === 'stale';

/** Under `atomicChains` a chain waits only at its start, behind a step that does nothing else. */
const gate = (waitsFor: 'search' | 'input'): Step => ({name: '', argument: '', action: {help: '', waitsFor, run: state => state}});

function mustWait(state: State, {name, action: {waitsFor}}: Step): boolean {
	return waitsFor !== undefined && (!state.options.atomicChains || name === '') && (waitsFor === 'input' ? isStale(state) : isSearching(state));
}

/** Whether a chain is under way that must see no new list, and show nothing, until it ends. */
export function isAtomic({options, agenda: {effect}}: State): boolean {
	return options.atomicChains === true && effect !== undefined;
}

/** Whether further input has to wait its turn. */
export function isBusy({agenda: {steps, effect}, proposal}: State): boolean {
	return steps.length > 0 || effect !== undefined || proposal !== undefined;
}

/** Puts steps ahead of those that are waiting. */
export function schedule(state: State, steps: readonly Step[] = []): State {
	return steps.length === 0 ? state : amend(state, 'agenda', {steps: [...steps, ...state.agenda.steps]});
}

/** As `schedule`, for the steps of a key. */
export function beginChain(state: State, steps: readonly Step[] = []): State {
	const wait = (['input', 'search'] as const).find(kind => steps.some(({action}) => action.waitsFor === kind));
	return schedule(state, wait && state.options.atomicChains ? [gate(wait), ...steps] : steps);
}

export function raise(state: State, event: Key): State {
	return state.events.unbound.has(event) ? state : schedule(state, state.keymap.events.get(event));
}

const withMoved = (state: State, hasMoved: boolean): State => amend(amend(state, 'cursor', {hasMoved}), 'list', {carriedCursor: undefined});

/** What follows from a new query, however it was changed. */
export function afterEdit(before: State, state: State): State {
	if (state.query.text === before.query.text) {
		return state;
	}

	const {hideInput, disabled, atomicChains} = state.options;
	if (hideInput) {
		return {...state, query: before.query};
	}

	const edited = amend(amend(withMoved(state, false), 'cursor', {pan: undefined}), 'agenda', {movesToRepeat: []});
	const next = disabled ? edited : amend(edited, 'query', {searched: undefined});
	return atomicChains ? next : raise(next, 'change');
}

export function noteMove(before: State, state: State): State {
	const hasMoved = state.cursor.place !== before.cursor.place && state.list.shown === before.list.shown;
	return hasMoved ? amend(withMoved(state, true), 'cursor', {isTracking: false}) : state;
}

function take(state: State, step: Step): State {
	const {run, applies, isMove, isEffect} = step.action;
	const named = isEffect || step.name === '' ? state : amend(state, 'events', {lastAction: step.name});
	const start = isMove ? closeSearch(named) : named;
	const next = applies?.(state) === false ? start : noteMove(state, run(start, step.argument));
	// A move shows at once on the old list, and is made again on the one that it was meant for.
	const isEarly = isMove && isStale(state) && next.query === state.query && !state.options.keepPosition;
	return afterEdit(state, isEarly ? amend(next, 'agenda', {movesToRepeat: [...next.agenda.movesToRepeat, step]}) : next);
}

/** A binding such as `change:put(x)` would never end. */
const mostSteps = 100_000;

/** Takes the steps that need not wait, and then those of the events that follow from them. */
export function proceed(start: State): State {
	let state = start;
	for (let taken = 0; ; taken++) {
		const {steps: [step, ...steps], effect} = state.agenda;
		if (effect || state.outcome || state.proposal || (step && mustWait(state, step))) {
			return state;
		}

		if (step) {
			state = taken < mostSteps ? take(amend(state, 'agenda', {steps}), step) : amend(state, 'agenda', {steps: []});
			continue;
		}

		const {state: noted, event} = state.keymap.events.size > 0 ? dueEvent(state) : {state};
		if (event === undefined) {
			return noted;
		}

		state = raise(noted, event);
	}
}

export function repeatMoves(state: State): State {
	return isStale(state) ? state : schedule(amend(state, 'agenda', {movesToRepeat: []}), state.agenda.movesToRepeat);
}
