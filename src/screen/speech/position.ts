// "2 of 3" counts only the words that can be picked.
import {type WordList} from '../../words/word-list.js';
import {type WordView} from '../../words/word-view.js';

/** How many words from the start of each list are known to be selectable. */
const selectableStarts = new WeakMap<WordList, number>();
const skippedPlaces = new WeakMap<WordView, readonly number[]>();

function isAllSelectable(list: WordList): boolean {
	let known = list.isAllPlain ? list.count : selectableStarts.get(list) ?? 0;
	while (known < list.count && list.isSelectable(known)) {
		known++;
	}

	selectableStarts.set(list, known);
	return known === list.count;
}

/** A look at every place has a ranking sorted in full, so it is taken only where it must be, and once. */
function skippedIn(view: WordView): readonly number[] {
	if (!skippedPlaces.has(view)) {
		const skipped: number[] = [];
		for (let place = isAllSelectable(view.list) ? view.count : 0; place < view.count; place++) {
			if (!view.isSelectable(place)) {
				skipped.push(place);
			}
		}

		skippedPlaces.set(view, skipped);
	}

	return skippedPlaces.get(view)!;
}

/** Their indexes. */
export const unavailableIn = (view: WordView): number[] => skippedIn(view).map(place => view.indexAt(place)).filter(index => view.list.isSearched(index));

export const choicesIn = (view: WordView): number => view.count - skippedIn(view).length;

/** From 1. */
export const ordinalOf = (view: WordView, place: number): number => skippedIn(view).reduce((ordinal, skipped) => ordinal - Number(skipped < place), place + 1);
