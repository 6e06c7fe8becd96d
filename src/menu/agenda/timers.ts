import {recentre} from '../cursor/cursor.js';
import {closeSearch} from '../cursor/search.js';
import {closeHelp} from '../help/help.js';
import {hasQuietCount} from '../query/in-sight.js';
import {amend, modeOf, type State} from '../state.js';
import {end} from './outcome.js';
import {nextTick, raise} from './steps.js';
import {isBusy, isLoading} from './waiting.js';

type Timer = {readonly dueAt: (state: State) => number | undefined; readonly fire: (state: State) => State};

const second = 1000;
const timeoutOutcomes = {current: 'accept', quit: 'cancel', word: 'word'} as const;

/** The countdown stands still, at its full length, while a search or the help is open. */
function isCounting(state: State): boolean {
	return state.options.timeout !== undefined && modeOf(state) === 'list';
}

/** A tick that falls while the menu is busy is left out. */
function tick(state: State): State {
	const {event} = nextTick(state)!;
	const ticked = amend(state, 'events', {ticks: {...state.events.ticks, [event]: state.timers.now}});
	return isBusy(state) ? ticked : raise(ticked, event);
}

const timers: readonly Timer[] = [
	{dueAt: state => nextTick(state)?.at, fire: tick},
	{dueAt: state => state.search.closesAt, fire: state => recentre(closeSearch(state))},
	{dueAt: state => state.timers.typedAheadUntil, fire: state => amend(state, 'timers', {typedAheadUntil: undefined})},
	{dueAt: state => state.help.closesAt, fire: closeHelp},
	{dueAt: state => state.digits?.expiresAt, fire: state => ({...state, digits: undefined})},
	{dueAt: state => state.screen.flashEndsAt, fire: state => amend(state, 'screen', {flashEndsAt: undefined})},
	{
		dueAt: state => (isCounting(state) ? state.timers.countdownFrom + (state.options.timeout!.seconds * second) : undefined),
		fire: state => end(state, timeoutOutcomes[state.options.timeout!.action], {timedOut: true}),
	},
	{
		dueAt: ({options: {delays}, timers: {lastInputAt}}) => (delays.forgotten > 0 ? lastInputAt + delays.forgotten : undefined),
		fire: state => end(state, 'cancel', {timedOut: true}),
	},
];

function dueTimes(state: State): number[] {
	return timers.map(timer => timer.dueAt(state) ?? Infinity);
}

function secondsCounted({timers: {now, countdownFrom}}: State): number {
	return Math.floor(Math.round(now - countdownFrom) / second);
}

export function secondsLeft(state: State): number {
	return (state.options.timeout?.seconds ?? 0) - secondsCounted(state);
}

/** The milliseconds for which each frame of a spinner shows. */
export const spinTime = 100;

function isSpinning(state: State): boolean {
	return (isLoading(state) && !hasQuietCount(state)) || (state.preview.isRunning && state.options.manner.preview.spins);
}

/** When time alone will next change the state or its frame, or `Infinity`. */
export function nextDeadline(state: State): number {
	const countsAt = isCounting(state) ? state.timers.countdownFrom + ((secondsCounted(state) + 1) * second) : Infinity;
	const turnsAt = isSpinning(state) ? (Math.floor(state.timers.now / spinTime) + 1) * spinTime : Infinity;
	return Math.min(...dueTimes(state), countsAt, turnsAt);
}

function setClock(state: State, now: number): State {
	return amend(state, 'timers', isCounting(state) ? {now} : {now, countdownFrom: now});
}

/** Lets time pass, firing the timers in the order in which they fall due. */
export function advance(start: State, now: number): State {
	let state = start;
	for (let times = dueTimes(state); Math.min(...times) <= now && !state.outcome && !state.proposal; times = dueTimes(state)) {
		const due = Math.min(...times);
		state = timers[times.indexOf(due)]!.fire(setClock(state, due));
	}

	return state.outcome ? state : setClock(state, now);
}
