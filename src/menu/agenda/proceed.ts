// Taking the steps of a key, which may have to wait for a search, a reload or a plugin.
import {noteMove} from '../cursor/cursor.js';
import {closeSearch} from '../cursor/search.js';
import {askForRanking} from '../list/criteria.js';
import {forgetCursor} from '../list/kept.js';
import {amend, type State, type Step} from '../state.js';
import {dueEvent, raise, schedule} from './steps.js';
import {isLoading, isSearching, isStale, mustWait} from './waiting.js';

/** What follows from a new query, however it was changed. */
export function afterEdit(before: State, state: State): State {
	if (state.query.text === before.query.text) {
		return state;
	}

	const {hideInput, disabled, atomicChains} = state.options;
	if (hideInput) {
		return {...state, query: before.query};
	}

	const {searched, leftOver} = state.query;
	const edited: State = {
		...forgetCursor(state),
		query: {...state.query, searched: undefined, leftOver: disabled ? searched ?? leftOver : ''},
		agenda: {...state.agenda, early: undefined},
	};
	const unmoved = amend(edited, 'cursor', {hasMoved: false, pan: undefined});
	return atomicChains ? unmoved : raise(unmoved, 'change');
}

/** Whether a move is meant for a list that has yet to come. */
function isEarly(state: State, {action, cause, followsReload}: Step): boolean {
	if (followsReload && action.move === 'absolute' && !state.options.keepPosition) {
		return state.list.reload !== undefined;
	}

	return (cause === undefined || (cause === 'change' && !state.options.atomicChains)) && isStale(state);
}

/** An early move shows at once. The next ranking takes it back and makes it again, so that it is made once on each list. */
function move(before: State, step: Step): State {
	// After a move, the preview is read out from its top again.
	const start = amend(closeSearch(forgetCursor(before)), 'preview', {reading: undefined});
	const moved = noteMove(start, step.action.run(start, step.argument));
	// Some moves are edits, in a list that has no use for them.
	if (moved.query !== before.query) {
		return {...moved, kept: before.kept, cursor: before.cursor};
	}

	const {moves, from} = before.agenda.early ?? {moves: [], from: start.cursor};
	return amend(moved, 'agenda', {early: isEarly(before, step) ? {moves: [...moves, step], from} : undefined});
}

function take(before: State, step: Step): State {
	const {name, action, argument, cause} = step;
	// An event can do nothing while the cursor's word is sought, though plugins are told of it.
	if (before.kept.blocksKeys && name !== '') {
		return before;
	}

	const isNamed = name !== '' && !action.isPlugins && !action.runsCommand;
	const state = isNamed ? amend(before, 'events', {lastAction: name}) : before;
	if (action.applies?.(state) === false) {
		return action.move ? closeSearch(state) : state;
	}

	if (action.isPlugins) {
		return amend(action.run(state, argument), 'agenda', {running: step});
	}

	return afterEdit(state, action.move ? move(state, step) : noteMove(state, action.run(state, argument, cause)));
}

/** Raises the next event that is due. If there is none the turn is over, and what follows a `wait` may go on. */
function endChain(before: State): State {
	const {state, event} = before.keymap.events.size > 0 ? dueEvent(before) : {state: before};
	if (event !== undefined) {
		const raised = raise(state, event);
		return raised.agenda.steps.length > 0 ? raised : endChain(raised);
	}

	const asked = askForRanking(state);
	const {deferred} = asked.agenda;
	if (!deferred || isSearching(asked) || isLoading(asked)) {
		return asked;
	}

	return schedule(amend(asked, 'agenda', {deferred: undefined}), deferred.steps);
}

/** A binding such as `change:put(x)` would never end. */
const mostSteps = 100_000;

/** Takes the steps that need not wait, and then those of the events that follow from them. */
export function proceed(start: State): State {
	let state = start;
	for (let taken = 0; !state.agenda.running && !state.outcome && !state.proposal; taken++) {
		// Under `atomicChains` a chain never sees its own search, since that begins when the turn is over.
		state = state.options.atomicChains ? state : askForRanking(state);
		state = state.agenda.steps.length > 0 ? state : endChain(state);
		const [step, ...steps] = state.agenda.steps;
		if (!step || mustWait(state, step)) {
			break;
		}

		state = taken < mostSteps ? take(amend(state, 'agenda', {steps}), step) : amend(state, 'agenda', {steps: []});
	}

	return state;
}
