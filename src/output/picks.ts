import {type PickedWord} from '../hooks/plugin.js';
import {type State} from '../state/state.js';

export type OutputRules = {
	/** Whether picks come in the order in which they were tagged, rather than in the list's. */
	readonly pins: boolean;
	/** Whether the cursor's word joins the tagged ones. */
	readonly addsCursor: boolean;
	/** Whether the cursor's word is picked when nothing is tagged. */
	readonly fallsBackToCursor: boolean;
	readonly keepSpaces: boolean;
	/** With this, a numbered word is printed after its number and this character. */
	readonly afterNumber: string | undefined;
	readonly separator: string;
};

function pickedIndexes({tags, cursor}: State, rules: OutputRules): number[] {
	if (tags.inListOrder().length === 0) {
		return rules.fallsBackToCursor ? [cursor] : [];
	}

	const all = rules.addsCursor ? tags.add([cursor]) : tags;
	return rules.pins ? all.inTagOrder() : all.inListOrder();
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

function textOf({words, layout}: State, rules: OutputRules, index: number): string {
	const number = rules.afterNumber === undefined ? undefined : words.number(index);
	const label = number === undefined ? '' : `${number}${rules.afterNumber}`;
	const showsPadding = (rules.keepSpaces || label !== '') && !words.isRestored(index);
	const {before, after} = showsPadding ? layout.cells.padding(index) : {before: 0, after: 0};
	const text = label + ' '.repeat(before) + words.printed(index) + ' '.repeat(after);
	return rules.keepSpaces ? text : trim(text);
}

/** What Enter picks in this state. */
export function picksOf(state: State, rules: OutputRules): PickedWord[] {
	return pickedIndexes(state, rules).map(index => ({index, text: textOf(state, rules, index)}));
}
