import {type Cells} from '../layout/cells.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {type State} from '../state/state.js';
import {type TagSet} from '../state/tag-set.js';
import {type Format} from '../words/fields/pick.js';
import {type WordList} from '../words/word-list.js';

export type OutputRules = {
	/** Whether picks come in the order in which they were tagged, rather than in the list's. */
	readonly pins: boolean;
	/** Whether the cursor's word joins the tagged ones. */
	readonly addsCursor: boolean;
	/** Whether the cursor's word is picked when nothing is tagged. */
	readonly fallsBackToCursor: boolean;
	readonly spaces: 'trim' | 'keep' | 'pad';
	/** With this, a numbered word is printed after its number and this character. */
	readonly afterNumber: string | undefined;
	/** Makes what is printed of a word's fields. */
	readonly format: Format | undefined;
	readonly separator: string;
	/** Whether the separator follows the last pick too. */
	readonly endsLast: boolean;
	readonly form: 'text' | 'index' | 'json';
};

/** The indexes of the tagged words, in the order in which they would be printed. */
export function taggedIndexes(tags: TagSet, {pins}: OutputRules): number[] {
	return pins ? tags.inTagOrder() : tags.inListOrder();
}

/** What Enter picks in this state. */
export function pickedIndexes(state: State, rules: OutputRules): number[] {
	const index = currentIndex(state);
	const current = index === undefined ? [] : [index];
	if (state.tags.words.count === 0) {
		return rules.fallsBackToCursor ? current : [];
	}

	return taggedIndexes(state.tags.words.add(rules.addsCursor ? current : []), rules);
}

/** Trims spaces and tabs, and no other white space. */
function trim(text: string): string {
	const isSpace = (index: number): boolean => text[index] === ' ' || text[index] === '\t';
	let start = 0;
	let end = text.length;
	while (isSpace(start)) {
		start++;
	}

	while (end > start && isSpace(end - 1)) {
		end--;
	}

	return text.slice(start, end);
}

/** A word as it is printed. `cells` is absent where it was never laid out. */
export function printedText(list: WordList, cells: Cells | undefined, {afterNumber, spaces}: OutputRules, index: number): string {
	const number = afterNumber === undefined ? undefined : list.number(index);
	const label = number === undefined ? '' : `${number}${afterNumber}`;
	const showsPadding = cells && (spaces === 'pad' || (spaces === 'trim' && label !== '')) && !list.isRestored(index);
	const {before, after} = showsPadding ? cells.padding(index) : {before: 0, after: 0};
	const text = label + ' '.repeat(before) + list.printed(index) + ' '.repeat(after);
	return spaces === 'trim' ? trim(text) : text;
}
