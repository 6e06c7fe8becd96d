import {action, type Actions, amend, modeOf, type State} from '../state.js';
import {hasWord} from './cursor.js';
import {closeHelp} from './help.js';
import {finishSearch} from './search.js';

export type Outcome = {
	/** `word` stands for the timeout's own word, and `empty` for having nothing to choose from. */
	readonly kind: 'accept' | 'cancel' | 'interrupt' | 'word' | 'empty';
	readonly timedOut: boolean;
};

declare module '../state.js' {
	interface State {readonly outcome?: Outcome | undefined}
}

/** Ends the selection. A pick leaves a last frame without the mark, the help or the look of a search. */
export function end(state: State, kind: Outcome['kind'], timedOut = false): State {
	const last = kind === 'accept' || kind === 'word' ? closeHelp(finishSearch(state)) : state;
	return {...amend(amend(last, 'agenda', {steps: [], effect: undefined}), 'screen', {flashEndsAt: undefined}), outcome: {kind, timedOut}};
}

export const quit = (state: State): State => end(state, 'cancel');

export function enter(state: State): State {
	return modeOf(state) === 'search' && !state.options.autoValidate ? finishSearch(state) : end(state, 'accept');
}

export const outcomeActions: Actions = {
	'accept': {...action('pick', enter), waitsFor: 'input'},
	'accept-non-empty': {...action('pick', state => (hasWord(state) || state.tags.words.count > 0 ? enter(state) : state)), waitsFor: 'input'},
	'quit': action('quit', quit),
	'abort': action('abort', state => end(state, 'interrupt')),
	'ignore': action('nothing', state => state),
};
