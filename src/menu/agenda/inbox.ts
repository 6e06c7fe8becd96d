// Keys, clicks and pastes. They keep their order, and wait while the menu is busy.
import {noteMove} from '../cursor/cursor.js';
import {typeDigit} from '../cursor/digits.js';
import {typeCharacter, typeCharacters} from '../cursor/search.js';
import {type Input, isKey, type Key, type Queued} from '../event.js';
import {characterOf} from '../keys/names.js';
import {forgetCursor} from '../list/kept.js';
import {useMouse} from '../mouse/mouse.js';
import {askForPreview} from '../preview/content.js';
import {insert} from '../query/edit.js';
import {amend, modeOf, type State, type Step} from '../state.js';
import {end} from './outcome.js';
import {afterEdit, proceed} from './proceed.js';
import {bindingOf, schedule, stepsOf} from './steps.js';
import {isBlocked, isBusy} from './waiting.js';

/** A paste can hold the sequence that ends a paste. What follows it this closely is no typing either. */
const pasteTail = 20;

/** Of the steps of a key that is ignored, those count from the first that ends the wait. */
function letGo(state: State, steps: readonly Step[] = []): State {
	const at = steps.findIndex(({action: {letsGo}}) => letsGo === 'instead' || (letsGo === 'besides' && state.kept.blocksKeys));
	if (at === -1) {
		return state;
	}

	const unblocked = state.kept.blocksKeys ? amend(forgetCursor(state), 'kept', {blocksKeys: false}) : state;
	const rest = steps.slice(steps[at]?.action.letsGo === 'instead' ? at + 1 : at);
	return schedule(amend(unblocked, 'agenda', {deferred: undefined}), rest);
}

function type(state: State, key: Key): State {
	const character = characterOf(key);
	if (character === undefined || modeOf(state) === 'help') {
		return state;
	}

	if (state.options.narrow) {
		return character === key ? afterEdit(state, insert(amend(state, 'events', {lastAction: 'char'}), character)) : state;
	}

	if (modeOf(state) === 'search') {
		return typeCharacter(forgetCursor(state), character);
	}

	return /\d/.test(character) ? typeDigit(forgetCursor(state), character) : state;
}

export function press(before: State, key: Key): State {
	const {capture} = before.events;
	const state = amend(before, 'events', {lastKey: key, capture: undefined});
	if (capture) {
		return noteMove(state, capture(state, key));
	}

	const steps = bindingOf(state, key);
	return steps ? schedule(state, steps) : type(state, key);
}

function paste(state: State, text: string): State {
	if (!state.options.narrow) {
		return amend(state, 'timers', {ignoresInputUntil: state.timers.now + pasteTail});
	}

	return modeOf(state) === 'help' ? state : afterEdit(state, insert(state, text));
}

function answer(state: State, input: Input): State {
	if (isBlocked(state)) {
		return input.type === 'key' ? letGo(state, bindingOf(state, input.key)) : state;
	}

	switch (input.type) {
		case 'key': return press(state, input.key);
		case 'mouse': return modeOf(state) === 'help' ? state : noteMove(state, useMouse(state, input));
		case 'paste': return paste(state, input.text);
	}
}

function takeInput(before: State, change: (state: State) => State): State {
	const {now, ignoresInputUntil} = before.timers;
	const state = amend(before, 'events', {inputs: before.events.inputs + 1});
	const next = now < ignoresInputUntil ? state : proceed(change({...state, objection: undefined}));
	return next.outcome ? next : amend(next, 'timers', {lastInputAt: now, countdownFrom: now});
}

function takeRequest(state: State, request: Queued): State {
	if (request.type !== 'sent') {
		return takeInput(state, ready => answer(ready, request));
	}

	const steps = stepsOf(state, request.chain);
	const isIgnored = state.kept.blocksKeys || (isBlocked(state) && steps.some(({action}) => action.letsGo === 'instead'));
	return proceed(isIgnored ? letGo(state, steps) : schedule(state, steps));
}

function charactersFrom(requests: readonly Queued[], from: number): string[] {
	const characters: string[] = [];
	for (let next = requests[from]; next?.type === 'key' && characterOf(next.key) === next.key; next = requests[from + characters.length]) {
		characters.push(next.key);
	}

	return characters;
}

/** Takes what is in the inbox, for as long as the menu is free. */
export function takeInbox(start: State): State {
	const {inbox} = start.agenda;
	let state = start;
	let taken = 0;
	for (let request = inbox[0]; request && !isBusy(state) && !state.outcome; request = inbox[taken]) {
		// One search does for characters that came together.
		const characters = modeOf(state) === 'search' && !isBlocked(state) ? charactersFrom(inbox, taken) : [];
		state = characters.length > 1 ? takeInput(state, ready => typeCharacters(forgetCursor(ready), characters)) : takeRequest(state, request);
		state = askForPreview(state);
		taken += Math.max(1, characters.length);
	}

	return taken === 0 ? state : amend(state, 'agenda', {inbox: inbox.slice(taken)});
}

/** Ctrl-C does not wait behind other keys unless it has another use. Nor does a key that leaves wait for a reload or a validation. */
function overtaking(state: State, request: Queued): 'interrupt' | 'cancel' | undefined {
	const name = request.type === 'key' ? bindingOf(state, request.key)?.[0]?.name : undefined;
	const isStalled = state.proposal !== undefined || (state.list.awaited !== undefined && !state.agenda.running);
	if (name === 'abort' && (isStalled || isKey(request, 'C-c'))) {
		return 'interrupt';
	}

	return name === 'quit' && isStalled && (state.options.narrow || state.proposal) ? 'cancel' : undefined;
}

/** Ends the menu if one of the last `count` keys in the inbox may not wait. Those that it overtakes were meant for this menu, and not for the next. */
export function letOvertake(state: State, count: number): State {
	const {inbox} = state.agenda;
	for (let at = Math.max(0, inbox.length - count); at < inbox.length && !state.outcome; at++) {
		const kind = overtaking(state, inbox[at]!);
		if (kind) {
			return end(amend(state, 'agenda', {inbox: inbox.slice(at + 1)}), kind);
		}
	}

	return state;
}
