// Running the actions of a key, which may have to wait for a search, a reload or a plugin.
import {type Key} from './event.js';
import {filterQuery, type State, type Step} from './state.js';

/** Whether what is shown is not yet the answer to the query. */
function isSearching(state: State): boolean {
	return state.ranking.query !== filterQuery(state);
}

function mustWait(state: State, {action: {waitsFor}}: Step): boolean {
	return waitsFor !== undefined && (isSearching(state) || (waitsFor === 'input' && state.isReloading));
}

/** Whether further input has to wait its turn. */
export function isBusy({agenda, effect}: State): boolean {
	return agenda.length > 0 || effect !== undefined;
}

/** Puts steps ahead of those that are waiting. */
export function schedule(state: State, steps: readonly Step[] = []): State {
	return steps.length === 0 ? state : {...state, agenda: [...steps, ...state.agenda]};
}

export function raise(state: State, event: Key): State {
	return schedule(state, state.keymap.events.get(event));
}

/** What follows from a new query, however it was changed. */
export function afterEdit(before: State, state: State): State {
	if (state.query.text === before.query.text) {
		return state;
	}

	return raise({...state, hasMoved: false, pan: undefined, movesToRepeat: [], carried: {...state.carried, cursor: undefined}}, 'change');
}

export function noteMove(before: State, state: State): State {
	return state.cursor !== before.cursor && state.words === before.words ? {...state, hasMoved: true, carried: {...state.carried, cursor: undefined}} : state;
}

function take(state: State, step: Step): State {
	const next = noteMove(state, step.action.run(state, step.argument));
	// A move shows at once on the old list, and is made again on the one that it was meant for.
	const isEarly = step.action.isMove && (isSearching(state) || state.isReloading) && next.query === state.query;
	return afterEdit(state, isEarly ? {...next, movesToRepeat: [...next.movesToRepeat, step]} : next);
}

/** A binding such as `change:put(x)` would never end. */
const mostSteps = 1000;

/** Takes the steps that need not wait. */
export function proceed(start: State): State {
	let state = start;
	for (let taken = 0; state.agenda[0] && !state.effect && !state.outcome && !mustWait(state, state.agenda[0]); taken++) {
		state = taken < mostSteps ? take({...state, agenda: state.agenda.slice(1)}, state.agenda[0]) : {...state, agenda: []};
	}

	return state;
}

export function repeatMoves(state: State): State {
	return isSearching(state) || state.isReloading ? state : schedule({...state, movesToRepeat: []}, state.movesToRepeat);
}
