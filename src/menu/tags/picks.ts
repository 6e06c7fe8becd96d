import {type Cells} from '../../layout/grid/cells.js';
import {type Format} from '../../words/fields/pick.js';
import {type WordList} from '../../words/word-list.js';
import {currentWord} from '../list/kept.js';
import {type Listed, type State} from '../state.js';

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

/** The tagged words, in the order in which they would be printed. Those that a reload has yet to bring are among them. */
export function taggedWords({tags: {words}, kept, list: {shown: {list}}}: State, {pins}: OutputRules): Listed[] {
	const all = [...words.inListOrder().map(index => ({list, index, stamp: words.stampOf(index)})), ...kept.tags];
	return pins ? all.sort((a, b) => a.stamp - b.stamp) : all;
}

/** What Enter picks in this state. */
export function pickedWords(state: State, rules: OutputRules): Listed[] {
	const current = currentWord(state);
	const tagged = taggedWords(state, rules);
	if (!current || tagged.length === 0) {
		return current && rules.fallsBackToCursor ? [current] : tagged;
	}

	const isCurrent = ({list, index}: Listed): boolean => list === current.list && index === current.index;
	if (!rules.addsCursor || tagged.some(word => isCurrent(word))) {
		return tagged;
	}

	const after = tagged.findIndex(({list, index}) => list === current.list && index > current.index);
	return rules.pins || after === -1 ? [...tagged, current] : tagged.toSpliced(after, 0, current);
}

/** Spaces and tabs, and no other white space. The look behind keeps a long run of them from being tried at each of its characters. */
const outerBlanks = /^[ \t]+|(?<![ \t])[ \t]+$/g;

/** A word as it is printed. `cells` is absent where it was never laid out. */
export function printedText(list: WordList, cells: Cells | undefined, {afterNumber, spaces}: OutputRules, index: number): string {
	const number = afterNumber === undefined ? undefined : list.number(index);
	const label = number === undefined ? '' : `${number}${afterNumber}`;
	const showsPadding = cells && (spaces === 'pad' || (spaces === 'trim' && label !== '')) && !list.isRestored(index);
	const {before, after} = showsPadding ? cells.padding(index) : {before: 0, after: 0};
	const text = label + ' '.repeat(before) + list.printed(index) + ' '.repeat(after);
	return spaces === 'trim' ? text.replaceAll(outerBlanks, '') : text;
}
