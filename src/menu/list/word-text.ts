// The text that a word is drawn from.
import {type Tile, tilesOf} from '../../layout/tiles.js';
import {labelHighlight, rankedHighlight} from '../../search/highlight.js';
import {highlightOf, type Matches} from '../../search/matches.js';
import {type WordView} from '../../words/word-view.js';
import {type State} from '../state.js';
import {isList} from './shape.js';

/** A word's text, and the characters in it that the search or the query matched. */
export type LitWord = {readonly text: string; readonly positions: readonly number[]; readonly isFound: boolean};

export function tilesIn({list, options}: State, text: string, from = 0): Tile[] {
	return tilesOf(text, list.shown.list.display, options.manner.spellsControls, from);
}

/** Whether words are drawn from their labels as those were read, since their tabs, newlines or fields count. */
export function showsLabels(state: State): boolean {
	const {manner, multiLine, tabstop, freezeLeft, freezeRight, nth, color = ''} = state.options;
	const marksFields = nth !== undefined && color.includes('nth');
	return isList(state) && (!manner.spellsControls || multiLine === true || tabstop !== 8 || Boolean(freezeLeft ?? freezeRight) || marksFields);
}

export function wordText(state: State, index: number): string {
	const {list} = state.list.shown;
	return showsLabels(state) ? list.label(index) : list.shown(index);
}

/** A long word is costly to decode and to match, so the words in sight are kept for as long as they are lit alike. */
const remembered = new WeakMap<WordView, {readonly matches: Matches; readonly options: unknown; readonly words: Map<number, LitWord>}>();
const mostRemembered = 500;

function light(state: State, place: number): LitWord {
	const {list: {shown, ranking}, search, options} = state;
	const index = shown.indexAt(place);
	const text = wordText(state, index);
	const found = highlightOf(shown, search.matches, place);
	const isOfLabel = options.narrow && showsLabels(state);
	return {text, positions: found ?? (isOfLabel ? labelHighlight(ranking, index, text) : rankedHighlight(ranking, index)), isFound: found !== undefined};
}

export function litWord(state: State, place: number): LitWord {
	const {list: {shown}, search: {matches}, options} = state;
	const last = remembered.get(shown);
	const words = last?.matches === matches && last.options === options && last.words.size < mostRemembered ? last.words : new Map<number, LitWord>();
	const word = words.get(place) ?? light(state, place);
	remembered.set(shown, {matches, options, words: words.set(place, word)});
	return word;
}
