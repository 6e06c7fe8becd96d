// How many words there are, and how many a query or a search has found.
import {isLoading, matchCount} from '../state/concerns/list.js';
import {type State} from '../state/state.js';
import {choicesIn} from './position.js';
import {compact, counted} from './wording.js';

const matchesFor = (count: number, query: string): string => `${counted(count, 'match', 'matches')} for "${compact(query) || ' '}"`;

export function countOf(state: State): string {
	const {list: {shown, showsTaggedOnly}, query: {text}, options: {raw, narrow}} = state;
	if (showsTaggedOnly) {
		return `Showing the ${shown.count} tagged`;
	}

	const count = text === '' || !narrow ? counted(choicesIn(shown), 'choice') : matchesFor(raw ? matchCount(state) : choicesIn(shown), text);
	return isLoading(state) ? `${count} so far` : count;
}

/** For the search that moves the cursor. */
export function searchCountOf({search: {query, matches, method}}: State): string {
	return query === '' ? `Search, ${method!.name}` : matchesFor(matches.places.length, query);
}
