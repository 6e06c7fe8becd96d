// A change of order, and what it means for the cursor.
import {amend, type Change, type State, type Step} from '../state.js';
import {schedule} from './agenda.js';
import {jump} from './cursor.js';

const top = ({list}: State): number | undefined => list.shown.nextSelectable(0);
const isPlaced = (state: State): boolean => state.cursor.hasMoved || state.cursor.place > (top(state) ?? 0);
const onceRanked = (run: Change): Step => ({name: '', argument: '', action: {help: '', waitsFor: 'search', run}});

/** A cursor that was put on a word stays on it through the next ranking. */
export function holdCursor(state: State): State {
	return isPlaced(state) ? amend(state, 'list', {followsOnce: true}) : state;
}

/** Has the list ranked again before any other step is taken. A cursor that was never moved stays at the top. */
export function rerank(state: State): State {
	const steps = isPlaced(state) ? [(ranked: State) => ranked] : [(ranked: State) => jump(ranked, top(ranked)), (ranked: State) => amend(ranked, 'cursor', {hasMoved: false})];
	return schedule(amend(holdCursor(state), 'list', {revision: state.list.revision + 1}), steps.map(run => onceRanked(run)));
}
