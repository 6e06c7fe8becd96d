// The ways to make an action.
import {type MenuOptions} from '../../theme/rules.js';
import {type Action, amend, type Change, type Condition, type State} from '../state.js';

export function action(help: string, run: Change, applies?: Condition): Action {
	return {help, run, applies};
}

export const withOptions = (state: State, changes: Partial<MenuOptions>): State => amend(state, 'options', changes);

export const taking = (help: string, run: Action['run'], check?: Action['check']): Action => ({help, run, takesArgument: true, ...check && {check}});

/** Takes the choices of its argument in turn. */
export function rotating(help: string, run: Change, check: (choice: string) => unknown): Action {
	return taking(help, (state, argument) => {
		const [key, choices] = [`${help} ${argument}`, argument.split('|')];
		const turn = state.events.turns[key] ?? 0;
		return run(amend(state, 'events', {turns: {...state.events.turns, [key]: turn + 1}}), choices[turn % choices.length]!);
	}, argument => argument.split('|').filter(Boolean).map(choice => check(choice)));
}

/** The three actions that turn something on, off and over. */
export function switching(
	names: readonly [string, string, string], what: string, isOn: (state: State) => boolean, set: (state: State, on: boolean) => State,
): Record<string, Action> {
	const turn = (state: State, on: boolean): State => (on === isOn(state) ? state : set(state, on));
	return {
		[names[0]]: {help: `${what} on`, run: state => turn(state, true)},
		[names[1]]: {help: `${what} off`, run: state => turn(state, false)},
		[names[2]]: {help: `${what} on or off`, run: state => turn(state, !isOn(state))},
	};
}
