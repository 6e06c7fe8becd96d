// How many words there are, and how many a query or a search has found.
import {isLoading} from '../../menu/agenda/waiting.js';
import {matchCount} from '../../menu/list/show.js';
import {type State} from '../../menu/state.js';
import {choicesIn, unavailableIn} from './position.js';
import {mostNamed, nameOf} from './word.js';
import {compact, counted, joined} from './wording.js';

const matchesFor = (count: number, query: string): string => `${counted(count, 'match', 'matches')} for "${compact(query) || ' '}"`;

export function countOf(state: State): string {
	const {list: {shown, showsTaggedOnly}, query: {text}, options: {raw, narrow}} = state;
	if (showsTaggedOnly) {
		return `Showing the ${shown.count} tagged`;
	}

	const count = text === '' || !narrow ? counted(choicesIn(shown), 'choice') : matchesFor(raw ? matchCount(state) : choicesIn(shown), text);
	const unavailable = unavailableIn(shown);
	const names = unavailable.slice(0, mostNamed).map(index => nameOf(shown.list, index)).join(', ');
	const {sorted} = shown.list.labels;
	return joined([
		isLoading(state) ? `${count} so far` : count,
		sorted && `${sorted.isDescending ? 'down' : 'up'} by ${compact(sorted.heading)}`,
		names && `${unavailable.length} unavailable (${names}${unavailable.length > mostNamed ? ', ...' : ''})`,
	]);
}

/** For the search that moves the cursor. */
export function searchCountOf({search: {query, matches, method}}: State): string {
	return query === '' ? `Search, ${method!.name}` : matchesFor(matches.places.length, query);
}
