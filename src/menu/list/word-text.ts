import {rankedHighlight} from '../../search/highlight.js';
import {highlightOf, type Matches} from '../../search/matches.js';
import {type WordView} from '../../words/word-view.js';
import {type State} from '../state.js';

/** A word as it is shown, and the characters in it that the search or the query matched. */
export type LitWord = {readonly text: string; readonly positions: readonly number[]; readonly isFound: boolean};

/** A word of this length is worth remembering from one frame to the next. */
export const longWord = 4096;

const remembered = new WeakMap<WordView, {readonly matches: Matches; readonly words: Map<number, LitWord>}>();

export function litWord({list: {shown: words, ranking}, search: {matches}}: State, place: number): LitWord {
	const memory = remembered.get(words)?.matches === matches ? remembered.get(words)! : {matches, words: new Map<number, LitWord>()};
	const known = memory.words.get(place);
	if (known) {
		return known;
	}

	const found = highlightOf(words, matches, place);
	const word = {text: words.shown(place), positions: found ?? rankedHighlight(ranking, words.indexAt(place)), isFound: found !== undefined};
	if (word.text.length > longWord) {
		remembered.set(words, {matches, words: memory.words.set(place, word)});
	}

	return word;
}
