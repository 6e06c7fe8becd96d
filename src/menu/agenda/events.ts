// What happens in the menu can be bound as keys are.
import {currentIndex} from '../cursor/cursor.js';
import {type Key} from '../event.js';
import {sameUnlessBound} from '../keys/names.js';
import {amend, type Events, modeOf, type State, type Step} from '../state.js';

export const noEvents: Events = {
	unbound: new Set(),
	inputs: 0,
	lastKey: '',
	lastAction: 'start',
	turns: {},
	focus: undefined,
	query: undefined,
	tags: undefined,
	ticks: {},
};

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
