// A change of order, and what it means for the cursor.
import {schedule} from '../agenda/steps.js';
import {isPlaced, jump} from '../cursor/cursor.js';
import {amend, type Change, type State, type Step} from '../state.js';
import {askForRanking} from './criteria.js';

const onceRanked = (run: Change): Step => ({name: '', argument: '', action: {help: '', waitsFor: 'search', run}});

/** Has the list ranked again before any other step is taken. A cursor that was never moved stays at the top. */
export function reorder(before: State): State {
	const state = askForRanking(amend(before, 'list', {reorderings: before.list.reorderings + 1}));
	if (isPlaced(state)) {
		return schedule(amend(state, 'cursor', {followsOnce: true}), [onceRanked(ranked => ranked)]);
	}

	return schedule(state, [
		onceRanked(ranked => jump(ranked, ranked.list.shown.nextSelectable(0))),
		onceRanked(ranked => amend(ranked, 'cursor', {hasMoved: false})),
	]);
}
