// Running the actions of a key, which may have to wait for a search, a reload or a plugin.
import {type Key} from '../event.js';
import {amend, type State, type Step} from '../state.js';
import {filterQuery} from './query.js';
import {closeSearch} from './search.js';

type Agenda = {
	/** The steps that are waiting to be taken. */
	readonly steps: readonly Step[];
	/** The plugin's action that they are waiting for. */
	readonly effect?: {readonly name: string; readonly argument: string} | undefined;
	readonly movesToRepeat: readonly Step[];
};

declare module '../state.js' {
	interface State {readonly agenda: Agenda}
}

export const emptyAgenda: Agenda = {steps: [], movesToRepeat: []};

/** Whether what is shown is not yet the answer to the query. */
export function isSearching(state: State): boolean {
	return state.list.ranking.query !== filterQuery(state);
}

const isStale = (state: State): boolean => isSearching(state) || state.list.isReloading;

function mustWait(state: State, {action: {waitsFor}}: Step): boolean {
	return waitsFor !== undefined && (waitsFor === 'input' ? isStale(state) : isSearching(state));
}

/** Whether further input has to wait its turn. */
export function isBusy({agenda: {steps, effect}}: State): boolean {
	return steps.length > 0 || effect !== undefined;
}

/** Puts steps ahead of those that are waiting. */
export function schedule(state: State, steps: readonly Step[] = []): State {
	return steps.length === 0 ? state : amend(state, 'agenda', {steps: [...steps, ...state.agenda.steps]});
}

export function raise(state: State, event: Key): State {
	return schedule(state, state.keymap.events.get(event));
}

const withMoved = (state: State, hasMoved: boolean): State => amend(amend(state, 'cursor', {hasMoved}), 'list', {carriedCursor: undefined});

/** What follows from a new query, however it was changed. */
export function afterEdit(before: State, state: State): State {
	if (state.query.text === before.query.text) {
		return state;
	}

	return raise(amend(amend(withMoved(state, false), 'cursor', {pan: undefined}), 'agenda', {movesToRepeat: []}), 'change');
}

export function noteMove(before: State, state: State): State {
	return state.cursor.place !== before.cursor.place && state.list.shown === before.list.shown ? withMoved(state, true) : state;
}

function take(state: State, step: Step): State {
	const {run, applies, isMove} = step.action;
	const start = isMove ? closeSearch(state) : state;
	const next = applies?.(state) === false ? start : noteMove(state, run(start, step.argument));
	// A move shows at once on the old list, and is made again on the one that it was meant for.
	const isEarly = isMove && isStale(state) && next.query === state.query;
	return afterEdit(state, isEarly ? amend(next, 'agenda', {movesToRepeat: [...next.agenda.movesToRepeat, step]}) : next);
}

/** A binding such as `change:put(x)` would never end. */
const mostSteps = 1000;

/** Takes the steps that need not wait. */
export function proceed(start: State): State {
	let state = start;
	for (let taken = 0; ; taken++) {
		const {steps: [step, ...steps], effect} = state.agenda;
		if (!step || effect || state.outcome || mustWait(state, step)) {
			return state;
		}

		state = taken < mostSteps ? take(amend(state, 'agenda', {steps}), step) : amend(state, 'agenda', {steps: []});
	}
}

export function repeatMoves(state: State): State {
	return isStale(state) ? state : schedule(amend(state, 'agenda', {movesToRepeat: []}), state.agenda.movesToRepeat);
}
