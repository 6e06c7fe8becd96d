import {shownForm} from '../text/display.js';
import {isBlankQuery, matchEntry, textFor, wordsOfRow} from './entries.js';
import {type Ranking} from './ranking.js';

/** The positions in a word, as it is shown, that a ranking's query matched. */
export function rankedHighlight({list, entries, method, query}: Ranking, index: number): readonly number[] {
	if (isBlankQuery(method, query)) {
		return [];
	}

	if (entries !== list) {
		const row = list.rows.of(index);
		const start = wordsOfRow(list, row).reduce((length, other) => length + (other < index ? list.searched(other).length + 1 : 0), 0);
		const positions = row < entries.count && entries.isSelectable(row) ? matchEntry(method, entries, query, row)?.positions : [];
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

/** The same in a word's label as it was read, tabs and all. */
export function labelHighlight({list, method, query}: Ranking, index: number, label: string): readonly number[] {
	if (isBlankQuery(method, query)) {
		return [];
	}

	return (textFor(method, list, index) === label ? matchEntry(method, list, query, index) : method.match?.(query, label))?.positions ?? [];
}
