// "2 of 3" counts only the words that can be picked.
import {remembering} from '../../text/remember.js';
import {type WordList} from '../../words/word-list.js';
import {type WordView} from '../../words/word-view.js';

/** How many words from the start of each list are known to be selectable. */
const selectableStarts = new WeakMap<WordList, number>();

function isAllSelectable(list: WordList): boolean {
	let known = list.isAllPlain ? list.count : selectableStarts.get(list) ?? 0;
	while (known < list.count && list.isSelectable(known)) {
		known++;
	}

	selectableStarts.set(list, known);
	return known === list.count;
}

/** A look at every place has a ranking sorted in full, so it is taken only where it must be, and once. */
const skippedIn = remembering((view: WordView): readonly number[] =>
	Array.from({length: isAllSelectable(view.list) ? 0 : view.count}, (_, place) => place).filter(place => !view.isSelectable(place)), new WeakMap());

/** Their indexes. */
export const unavailableIn = (view: WordView): number[] => skippedIn(view).map(place => view.indexAt(place)).filter(index => view.list.isSearched(index));

export const choicesIn = (view: WordView): number => view.count - skippedIn(view).length;

/** From 1. */
export const ordinalOf = (view: WordView, place: number): number => skippedIn(view).reduce((ordinal, skipped) => ordinal - Number(skipped < place), place + 1);
