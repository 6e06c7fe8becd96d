import {finishSearch} from '../cursor/search.js';
import {closeHelp} from '../keys/help.js';
import {currentWord, tagCount} from '../list/kept.js';
import {action, type Actions, emit, modeOf, type Outcome, type State} from '../state.js';

/** Drops what was yet to be done. */
function withoutPlans(state: State): State {
	return {
		...state,
		agenda: {steps: [], inbox: state.agenda.inbox},
		screen: {...state.screen, flashEndsAt: undefined},
		proposal: undefined,
	};
}

/** Ends the selection, or proposes to where plugins want a say. A pick leaves a last frame without the mark, the help or the look of a search. */
export function end(before: State, kind: Outcome['kind'], details: Partial<Outcome> = {}): State {
	const outcome = {kind, timedOut: false, ...details};
	const state = withoutPlans(kind === 'accept' || kind === 'word' ? closeHelp(finishSearch(before)) : before);
	return kind === 'accept' && state.behaviour.validates ? emit({...state, proposal: outcome}, {type: 'validate'}) : {...state, outcome};
}

/** A countdown that has run out cannot wait for better picks, and ends with none. */
export function decide({proposal, ...state}: State, objection: string | undefined): State {
	if (objection === undefined) {
		return {...state, outcome: proposal};
	}

	return proposal?.timedOut ? end(state, 'cancel', {timedOut: true}) : {...state, objection};
}

export const quit = (state: State): State => end(state, 'cancel');

export function enter(state: State): State {
	return modeOf(state) === 'search' && !state.options.autoValidate ? finishSearch(state) : end(state, 'accept');
}

export function hasPick(state: State): boolean {
	return currentWord(state) !== undefined || tagCount(state) > 0;
}

/** An input that has ended without a word will never have anything to pick. */
function mayPick(state: State): boolean {
	const {total, isComplete} = state.list.ranking;
	return hasPick(state) || (state.options.openEmpty === true && isComplete && total === 0);
}

export const outcomeActions: Actions = {
	'accept': {...action('pick', enter), waitsFor: 'word'},
	'accept-non-empty': {...action('pick', state => (mayPick(state) ? enter(state) : state)), waitsFor: 'word'},
	'quit': {...action('quit', quit), letsGo: 'instead'},
	'abort': {...action('abort', state => end(state, 'interrupt')), letsGo: 'instead'},
	'ignore': action('nothing', state => state),
};
