// What the list is to be ranked by.
import {type Resolved} from '../../options/resolve.js';
import {type Criteria, noWords, rankAlike} from '../../search/criteria.js';
import {type WordList} from '../../words/word-list.js';
import {amend, emit, type Query, type State} from '../state.js';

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
