import {action, type Actions, amend, modeOf, type State} from '../state.js';
import {hasWord} from './cursor.js';
import {closeHelp} from './help.js';
import {finishSearch} from './search.js';

export type Outcome = {
	/** `word` stands for the timeout's own word, and `empty` for having nothing to choose from, and `query` for giving only that. */
	readonly kind: 'accept' | 'cancel' | 'interrupt' | 'word' | 'empty' | 'query' | 'handOver';
	readonly timedOut: boolean;
	/** The expected key that picked, as it was written. */
	readonly key?: string;
	readonly isApproved?: true;
};

declare module '../state.js' {
	interface State {
		readonly outcome?: Outcome | undefined;
		/** The state in which the menu will end, if the plugins have nothing against its picks. */
		readonly proposal?: State | undefined;
		/** What they had against the last, until the next key. */
		readonly objection?: string | undefined;
		/** Lines to print before the picks. */
		readonly printed?: readonly string[];
	}
}

/** Ends the selection. A pick leaves a last frame without the mark, the help or the look of a search. */
export function end(state: State, kind: Outcome['kind'], timedOut = false): State {
	const last = kind === 'accept' || kind === 'word' ? closeHelp(finishSearch(state)) : state;
	return {...amend(amend(last, 'agenda', {steps: [], effect: undefined}), 'screen', {flashEndsAt: undefined}), outcome: {kind, timedOut}};
}

/** Holds back an ending with picks, where plugins want a say. */
export function propose(state: State): State {
	const {outcome, behaviour} = state;
	const isHeld = outcome?.kind === 'accept' && behaviour.validates && !outcome.isApproved;
	return isHeld ? {...state, outcome: undefined, proposal: {...state, outcome: {...outcome, isApproved: true}}} : state;
}

/** A countdown that has run out cannot wait for better picks, and ends with none. */
export function decide({proposal, ...state}: State, objection: string | undefined): State {
	if (objection === undefined) {
		return proposal!;
	}

	return proposal!.outcome!.timedOut ? end(state, 'cancel', true) : {...state, objection};
}

export const quit = (state: State): State => end(state, 'cancel');

export function enter(state: State): State {
	return modeOf(state) === 'search' && !state.options.autoValidate ? finishSearch(state) : end(state, 'accept');
}

/** An input that has ended without a word will never have anything to pick. */
function mayPick(state: State): boolean {
	const {total, isComplete} = state.list.ranking;
	return hasWord(state) || state.tags.words.count > 0 || (state.options.openEmpty === true && isComplete && total === 0);
}

export const outcomeActions: Actions = {
	'accept': {...action('pick', enter), waitsFor: 'input'},
	'accept-non-empty': {...action('pick', state => (mayPick(state) ? enter(state) : state)), waitsFor: 'input'},
	'quit': action('quit', quit),
	'abort': action('abort', state => end(state, 'interrupt')),
	'ignore': action('nothing', state => state),
};
