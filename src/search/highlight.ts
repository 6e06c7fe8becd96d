import {shownForm} from '../text/display.js';
import {cellSeparator} from '../words/label-columns.js';
import {isBlankQuery, matchEntry, textFor, wordsOfRow} from './entries.js';
import {type Ranking} from './ranking.js';
import {ListRow} from './terms.js';

/** Joins what the search has matched with what a plugin's terms have. */
function withTerms(ranking: Ranking, index: number, highlight: (ranking: Ranking) => readonly number[]): readonly number[] {
	const terms = ranking.method.terms?.(ranking.query);
	const query = terms?.rest ?? ranking.query;
	const searched = isBlankQuery(ranking.method, query) ? [] : highlight({...ranking, query});
	if (!terms) {
		return searched;
	}

	const row = new ListRow(ranking.list, index);
	const inCells = terms.highlight(row).flatMap((positions, cell) => {
		const start = row.cells.slice(0, cell).reduce((sum, {length}) => sum + length + cellSeparator.length, 0);
		return positions.map(position => start + position);
	});
	return [...new Set([...searched, ...inCells])].sort((a, b) => a - b);
}

/** The positions in a word, as it is shown, that a ranking's query matched. */
export function rankedHighlight(ranking: Ranking, index: number): readonly number[] {
	return withTerms(ranking, index, searched => inShown(searched, index));
}

/** The same in a word's label as it was read, tabs and all. */
export function labelHighlight(ranking: Ranking, index: number, label: string): readonly number[] {
	return withTerms(ranking, index, ({list, method, query}) =>
		(textFor(method, list, index) === label ? matchEntry(method, list, query, index) : method.match?.(query, label))?.positions ?? []);
}

function inShown({list, entries, method, query}: Ranking, index: number): readonly number[] {
	if (entries !== list) {
		const row = list.rows.of(index);
		const start = wordsOfRow(list, row).reduce((length, other) => length + (other < index ? list.searched(other).length + 1 : 0), 0);
		const positions = row < entries.count && entries.isSearched(row) ? matchEntry(method, entries, query, row)?.positions : [];
		return positions?.map(position => position - start) ?? [];
	}

	const shown = list.shown(index);
	const text = textFor(method, list, index);
	if (text === shown) {
		return matchEntry(method, list, query, index)?.positions ?? [];
	}

	// Where other text than the label is searched, the label may or may not hold the query too.
	if (list.hasKeywords(index) || !method.readsStoredText) {
		return method.match?.(query, shown)?.positions ?? [];
	}

	// A tab or a control takes more room on the screen, and moves all that follows.
	const shownBefore = (position: number): number => shownForm(`${text.slice(0, position)}.`, list.display).length - 1;
	return matchEntry(method, list, query, index)?.positions?.map(position => shownBefore(position)) ?? [];
}
