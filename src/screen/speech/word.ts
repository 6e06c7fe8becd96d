// How a word is said, with its place in the list.
import {currentIndex} from '../../menu/cursor/cursor.js';
import {heldWord} from '../../menu/list/kept.js';
import {type Listed, type State} from '../../menu/state.js';
import {type Hooks} from '../../plugin/hooks.js';
import {stripEscapes} from '../../text/ansi.js';
import {remembering} from '../../text/remember.js';
import {cellSeparator} from '../../words/label-columns.js';
import {type WordList} from '../../words/word-list.js';
import {type WordView} from '../../words/word-view.js';

/** The characters of one text that are said unasked, and that are ever said. */
export const lengths = {short: 200, whole: 10_000} as const;

/** On one line, without its padding or its escape sequences. */
export function compact(text: string, most: number = lengths.short): string {
	const bare = stripEscapes(text.trim().slice(0, 4 * lengths.whole)).replaceAll(/.[\b]/gu, '').replaceAll(/\s+/g, ' ').trim();
	return bare.length > most ? `${bare.slice(0, most).replace(/[\uD800-\uDBFF]$/, '')}...` : bare;
}

export function counted(count: number, one: string, several = `${one}s`): string {
	return `${count === 0 ? 'No' : count} ${count === 1 ? one : several}`;
}

export const joined = (parts: ReadonlyArray<string | false | undefined>, between = ', '): string => parts.filter(Boolean).join(between);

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

/** "2 of 3" counts only the words that can be picked. */
export const choicesIn = (view: WordView): number => view.count - skippedIn(view).length;

/** From 1. */
const ordinalOf = (view: WordView, place: number): number =>
	skippedIn(view).reduce((ordinal, skipped) => ordinal - Number(skipped < place), place + 1);

export type Describer = Pick<Hooks, 'describe'>;

/** A table's row is its cells that are not empty, each after its heading. */
export function nameOf(list: WordList, index: number, most: number = lengths.short): string {
	const {headings} = list.labels;
	const cellOf = (cell: string, column: number): string => (cell.trim() === '' ? '' : joined([headings[column]?.trim(), cell.trim()], ': '));
	const label = list.label(index);
	return compact(list.hasCells(index) ? joined(label.split(cellSeparator).map((cell, column) => cellOf(cell, column))) : label, most) || 'blank';
}

/** The words on show from one place to another, as one text. */
export function wordsBetween({list: {shown}}: State, first: number, last: number): string {
	let text = '';
	for (let place = first; place <= last && text.length <= lengths.whole; place++) {
		text += ` ${nameOf(shown.list, shown.indexAt(place), lengths.whole)}`;
	}

	return compact(text, lengths.whole);
}

/** The line for the cursor's word, `bee, 2 of 3`, or nothing if it is on none. All speech of that word comes from here. */
export function wordLine(state: State, hooks: Describer, most: number = lengths.short): string {
	const {list: {shown, ranking: {matches}}, cursor: {place}, tags, options} = state;
	const index = currentIndex(state);
	if (index === undefined) {
		const held = heldWord(state);
		return held ? `${nameOf(held.list, held.index, most)}, which has not come again yet` : '';
	}

	const [ordinal, number] = [ordinalOf(shown, place), shown.list.number(index)];
	return joined([
		nameOf(shown.list, index, most),
		`${ordinal} of ${choicesIn(shown)}`,
		tags.words.has(index) && 'tagged',
		number !== undefined && number !== ordinal && `number ${number}`,
		options.raw && matches?.has(index) === false && 'no match',
		compact(hooks.describe(shown.list.word(index)) ?? '', most),
	]);
}

/** All of the cursor's word, and its whole row where words keep their rows. */
export function inFull(state: State, hooks: Describer): string[] {
	const {screen: {layout: {keepsRows, lines}}, cursor: {place}, list: {shown}} = state;
	const line = lines.of(place);
	const hasRow = keepsRows && lines.last(line) > lines.first(line);
	const headings = place - shown.ordinalOf(place);
	return [wordLine(state, hooks, lengths.whole), hasRow ? `Row ${line + 1 - headings}: ${wordsBetween(state, lines.first(line), lines.last(line))}` : ''];
}

export const mostNamed = 3;

/** A few words by name, and more by their count. */
export function namesOf(words: readonly Listed[]): string {
	return words.length > mostNamed ? `${words.length} choices` : words.map(({list, index}) => nameOf(list, index)).join(', ');
}
