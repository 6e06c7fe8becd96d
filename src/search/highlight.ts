import {matchEntry, wordsOfRow} from './entries.js';
import {type Ranking} from './ranking.js';

/** The positions in a word, as it is shown, that a ranking's query matched. */
export function rankedHighlight({list, entries, method, query}: Ranking, index: number): readonly number[] {
	if (query.trim() === '') {
		return [];
	}

	if (entries !== list) {
		const row = list.rows.of(index);
		const start = wordsOfRow(list, row).reduce((length, other) => length + (other < index ? list.searched(other).length + 1 : 0), 0);
		const positions = row < entries.count && entries.isSelectable(row) ? matchEntry(method, entries, query, row)?.positions : [];
		return positions?.map(position => position - start) ?? [];
	}

	// Where other text than the label is searched, the label may or may not hold the query too.
	const shown = list.shown(index);
	return (shown === list.searched(index) ? matchEntry(method, list, query, index) : method.match?.(query, shown))?.positions ?? [];
}
