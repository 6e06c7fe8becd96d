import {closeHelp} from './help.js';
import {end} from './outcome.js';
import {recentre} from './scroll.js';
import {closeSearch} from './search.js';
import {modeOf, type State} from './state.js';

const second = 1000;
const timeoutOutcomes = {current: 'accept', quit: 'cancel', word: 'word'} as const;

type Timer = {
	readonly dueAt: (state: State) => number | undefined;
	readonly fire: (state: State) => State;
};

/** The countdown stands still, at its full length, while a search or the help is open. */
function isCounting(state: State): boolean {
	return state.behaviour.timeout !== undefined && modeOf(state) === 'list';
}

const timers: readonly Timer[] = [
	{dueAt: state => state.search.closesAt, fire: state => recentre(closeSearch(state))},
	{dueAt: state => state.help.closesAt, fire: closeHelp},
	{dueAt: state => state.digits?.expiresAt, fire: state => ({...state, digits: undefined})},
	{dueAt: state => state.flashEndsAt, fire: state => ({...state, flashEndsAt: undefined})},
	{
		dueAt: state => (isCounting(state) ? state.countdownFrom + (state.behaviour.timeout!.seconds * second) : undefined),
		fire: state => end(state, timeoutOutcomes[state.behaviour.timeout!.action], true),
	},
	{
		dueAt: ({behaviour: {delays}, lastInputAt}) => (delays.forgotten > 0 ? lastInputAt + delays.forgotten : undefined),
		fire: state => end(state, 'cancel', true),
	},
];

function dueTimes(state: State): number[] {
	return timers.map(timer => timer.dueAt(state) ?? Infinity);
}

function secondsCounted({now, countdownFrom}: State): number {
	return Math.floor((now - countdownFrom) / second);
}

export function secondsLeft(state: State): number {
	return (state.behaviour.timeout?.seconds ?? 0) - secondsCounted(state);
}

/** When time alone will next change the state or its frame, or `Infinity`. */
export function nextDeadline(state: State): number {
	return Math.min(...dueTimes(state), isCounting(state) ? state.countdownFrom + ((secondsCounted(state) + 1) * second) : Infinity);
}

function setClock(state: State, now: number): State {
	return {...state, now, countdownFrom: isCounting(state) ? state.countdownFrom : now};
}

/** Lets time pass, firing the timers in the order in which they fall due. */
export function advance(state: State, now: number): State {
	const times = dueTimes(state);
	const due = Math.min(...times);
	if (due > now) {
		return setClock(state, now);
	}

	const fired = timers[times.indexOf(due)]!.fire(setClock(state, due));
	return fired.outcome ? fired : advance(fired, now);
}
