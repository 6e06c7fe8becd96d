// What the menu may be waiting for, and what has to wait meanwhile.
import {type State, type Step} from '../state.js';

/** Whether the list on show is not yet ranked as it was last asked to be. */
export function isSearching({list}: State): boolean {
	return list.asked.serial !== list.answered.serial;
}

export function isLoading({list}: State): boolean {
	return !list.ranking.isComplete || list.reload !== undefined;
}

/** Whether the list on show is not yet that of the query. */
export function isStale(state: State): boolean {
	return isSearching(state) || state.list.awaited !== undefined;
}

export function mustWait(state: State, {action, argument, cause}: Step): boolean {
	const isEvent = cause !== undefined;
	if (!action.waitsFor || cause === 'aim' || (isEvent && state.options.atomicChains)) {
		return false;
	}

	// What an event has a plugin do must not hold up the typing that raises it.
	const isExcused = action.isPlugins === true && (isEvent || action.ignoresWords?.(argument) === true);
	return action.waitsFor === 'word' && !isExcused ? isStale(state) : isSearching(state);
}

/** Whether further input has to wait its turn. */
export function isBusy(state: State): boolean {
	const {agenda: {steps, running}, proposal, timers} = state;
	const isTypedAhead = timers.typedAheadUntil !== undefined && isLoading(state);
	return steps.length > 0 || running !== undefined || proposal !== undefined || isTypedAhead;
}

/** Whether input is ignored, since a binding or an option has asked to wait. */
export function isBlocked({agenda, kept}: State): boolean {
	return agenda.deferred !== undefined || kept.blocksKeys;
}

/** Whether a new ranking would change the list under steps or keys that were meant for this one. */
export function standsStill({agenda: {running, steps, inbox}, options, proposal}: State): boolean {
	const hasMore = options.atomicChains === true || steps.length > 0 || inbox.length > 0;
	return proposal !== undefined || (running !== undefined && hasMore);
}

/** Whether a chain is under way of which nothing shows until it ends. `focus` comes once the cursor is seen to have moved. */
export function isMidChain({options, agenda: {running}}: State): boolean {
	return options.atomicChains === true && running !== undefined && running.cause !== 'focus';
}
