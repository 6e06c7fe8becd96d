import {action, taking} from '../actions/action.js';
import {finishSearch} from '../cursor/search.js';
import {closeHelp} from '../help/help.js';
import {currentWord, tagCount} from '../list/kept.js';
import {type Actions, emit, modeOf, type Outcome, type State} from '../state.js';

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

function enter(state: State): State {
	if (modeOf(state) === 'search' && !state.options.autoValidate) {
		return finishSearch(state);
	}

	return end(state, state.options.list ? 'accept' : 'query');
}

function hasPick(state: State): boolean {
	return currentWord(state) !== undefined || tagCount(state) > 0;
}

/** An input that has ended without a word will never have anything to pick. */
function mayPick(state: State): boolean {
	const {total, isComplete} = state.list.ranking;
	return hasPick(state) || (state.options.openEmpty === true && isComplete && total === 0);
}

export const outcomeActions = (): Actions => ({
	'accept': {...action('pick', enter), waitsFor: 'word'},
	'accept-non-empty': {...action('pick', state => (mayPick(state) ? enter(state) : state)), waitsFor: 'word'},
	'accept-by': {...taking('pick, as the key', (state, key) => end(state, 'accept', {key})), waitsFor: 'word'},
	'accept-or-print-query': {...action('pick, or give the query', state => end(state, hasPick(state) ? 'accept' : 'query')), waitsFor: 'word'},
	'print-query': action('give the query', state => end(state, 'query')),
	'print': taking('print with the picks', (state, line) => ({...state, printed: [...state.printed, line]})),
	'quit': {...action('quit', quit), letsGo: 'instead'},
	'abort': {...action('abort', state => end(state, 'interrupt')), letsGo: 'instead'},
});
