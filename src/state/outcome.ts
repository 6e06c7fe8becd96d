import {closeHelp} from './help.js';
import {finishSearch} from './search.js';
import {modeOf, type Outcome, type State} from './state.js';
import {removeMark} from './tagging.js';

/** Ends the selection. A pick leaves a last frame without the mark, the help or the look of a search. */
export function end(state: State, kind: Outcome['kind'], timedOut = false): State {
	const last = kind === 'accept' || kind === 'word' ? removeMark(closeHelp(finishSearch(state))) : state;
	return {...last, agenda: [], effect: undefined, flashEndsAt: undefined, outcome: {kind, timedOut}};
}

export function enter(state: State): State {
	return modeOf(state) === 'search' && !state.behaviour.autoValidate ? removeMark(finishSearch(state)) : end(state, 'accept');
}
