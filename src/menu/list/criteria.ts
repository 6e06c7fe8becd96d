// What the list is to be ranked by, and asking for that.
import {type Resolved} from '../../options/options.js';
import {type Criteria, noWords, rankAlike} from '../../search/criteria.js';
import {type WordList} from '../../words/word-list.js';
import {schedule} from '../agenda/steps.js';
import {isPlaced, jump} from '../cursor/cursor.js';
import {amend, type Change, emit, type Query, type State, type Step} from '../state.js';

export function firstQuery(text: string): Query {
	return {text, caret: text.length, killed: '', offset: 0, leftOver: ''};
}

export function firstCriteria(list: WordList, options: Resolved, query = firstQuery(options.query)): Criteria {
	const {narrow, disabled, sort, nth, withNth, raw = false} = options;
	const isTyped = narrow && !disabled;
	return {
		serial: 0,
		list,
		query: query.searched ?? (isTyped ? query.text : query.leftOver),
		isLeftOver: !isTyped && query.searched === undefined,
		excluded: noWords,
		reorderings: 0,
		sort,
		raw,
		nth,
		withNth,
	};
}

export function criteriaOf({list: {ranking, excluded, reorderings}, options, query}: State): Criteria {
	return {...firstCriteria(ranking.list, options, query), excluded, reorderings};
}

/** Starts a search if the steps so far call for one. */
export function askForRanking(state: State): State {
	const {asked} = state.list;
	const wanted = criteriaOf(state);
	const isNew = !rankAlike(wanted, asked);
	if (!isNew && wanted.isLeftOver === asked.isLeftOver) {
		return state;
	}

	const criteria = {...wanted, serial: asked.serial + Number(isNew)};
	return emit(amend(state, 'list', {asked: criteria}), {type: 'search', criteria});
}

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
