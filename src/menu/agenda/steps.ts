// Putting steps on the agenda.
import {action} from '../actions/action.js';
import {type Chain, type Key} from '../event.js';
import {amend, type State, type Step} from '../state.js';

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
	const isAllowed = ({action: {isPlugins, runsCommand}}: Step): boolean => !(withoutCommands && (isPlugins ?? runsCommand));
	const steps = keymap.steps(actions).filter(step => isAllowed(step));
	return lastAction === undefined ? steps : [...steps, naming(lastAction)];
}
