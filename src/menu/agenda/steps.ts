// Putting the steps of keys on the agenda, and those of events, which are bound as keys are.
import {action} from '../actions/action.js';
import {currentIndex} from '../cursor/cursor.js';
import {type Chain, type Key} from '../event.js';
import {sameUnlessBound} from '../keys/names.js';
import {amend, modeOf, type State, type Step} from '../state.js';

/** Puts steps ahead of those that are waiting. */
export function schedule(state: State, steps: readonly Step[] = [], cause?: Key): State {
	if (steps.length === 0) {
		return state;
	}

	const caused = cause === undefined ? steps : steps.map(step => ({...step, cause}));
	return amend(state, 'agenda', {steps: [...caused, ...state.agenda.steps]});
}

export function raise(state: State, event: Key): State {
	return state.events.unbound.has(event) ? state : schedule(state, state.keymap.events.get(event), event);
}

/** A step that does nothing but be the last action. */
export function naming(name: string, argument = ''): Step {
	return {name, action: action('', state => state), argument};
}

export function stepsOf({keymap}: State, {actions, withoutCommands, lastAction}: Chain): Step[] {
	const steps = keymap.steps(actions).filter(({action}) => !(withoutCommands && (action.isPlugins ?? action.runsCommand)));
	return lastAction === undefined ? steps : [...steps, naming(lastAction)];
}

/** The steps of a key or an event, if it has a binding. */
export function bindingOf(state: State, key: Key): readonly Step[] | undefined {
	const {keymap, events: {unbound}} = state;
	const same = sameUnlessBound[key];
	return unbound.has(key) ? undefined : keymap.events.get(key) ?? keymap.keysIn(modeOf(state)).get(key) ?? (same ? bindingOf(state, same) : undefined);
}

/** The first of the events that follow a whole chain of actions, if any is due. */
export function dueEvent(state: State): {state: State; event?: Key | undefined} {
	const {events, query: {text, hitStart}, tags: {words}, list: {shown}} = state;
	const index = currentIndex(state);
	const focus = index === undefined ? undefined : shown.list.position(index);
	if (focus !== events.focus) {
		return {state: amend(state, 'events', {focus}), event: 'focus'};
	}

	if (text !== events.query) {
		const isDue = events.query !== undefined && state.options.atomicChains === true;
		return {state: amend(state, 'events', {query: isDue ? undefined : text}), event: isDue ? 'change' : ''};
	}

	if (hitStart) {
		return {state: amend(state, 'query', {hitStart: false}), event: 'backward-eof'};
	}

	const hasChanged = events.tags !== undefined && words.count + events.tags.count > 0;
	return words === events.tags ? {state} : {state: amend(state, 'events', {tags: words}), event: hasChanged ? 'multi' : ''};
}

const shortestPeriod = 10;

/** The `every(SECONDS)` that falls due first. */
export function nextTick({keymap, events: {ticks}}: State): {event: Key; at: number} | undefined {
	return [...keymap.events.keys()].filter(event => event.startsWith('every'))
		.map(event => ({event, at: (ticks[event] ?? 0) + Math.max(shortestPeriod, 1000 * Number(event.slice('every('.length, -1)))}))
		.sort((a, b) => a.at - b.at)[0];
}
