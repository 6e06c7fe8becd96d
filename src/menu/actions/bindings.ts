// Actions on bindings and chains.
import {splitKeys} from '../../options/bindings.js';
import {bindingOf, naming, schedule} from '../agenda/steps.js';
import {type Key} from '../event.js';
import {keyOf} from '../keys/names.js';
import {type Action, type Actions, amend, type State} from '../state.js';
import {action, taking} from './action.js';

/** Sets the rest of the chain aside until the search and the input have ended. */
function wait(state: State): State {
	const {steps, deferred = {steps: [], since: state.timers.now}} = state.agenda;
	return amend(state, 'agenda', {steps: [], deferred: {...deferred, steps: [...deferred.steps, ...steps]}});
}

const keysIn = (argument: string): Key[] => splitKeys(argument).map(name => keyOf(name));

function binding(help: string, isUnbound: (was: boolean) => boolean): Action {
	return taking(help, (state, argument) => {
		const [keys, {unbound}] = [keysIn(argument), state.events];
		const others = [...unbound].filter(key => !keys.includes(key));
		return amend(state, 'events', {unbound: new Set([...others, ...keys.filter(key => isUnbound(unbound.has(key)))])});
	}, keysIn);
}

/** The end of a key's steps is marked on the agenda, by which a key that is being triggered is known and passed over. */
function trigger(state: State, argument: string, cause?: Key): State {
	const isRunning = (key: Key): boolean => state.agenda.steps.some(step => step.name === 'trigger' && step.action.help === '' && step.argument === key);
	const steps = keysIn(argument).filter(key => !isRunning(key)).flatMap(key => [...bindingOf(state, key) ?? [], naming('trigger', key)]);
	return schedule(state, steps, cause);
}

export const bindingActions = (): Actions => ({
	'ignore': action('nothing', state => state),
	'wait': action('wait for the list', wait),
	'unbind': binding('turn off', () => true),
	'rebind': binding('turn on again', () => false),
	'toggle-bind': binding('turn off or on', was => !was),
	'trigger': taking('act as', trigger, keysIn),
});
