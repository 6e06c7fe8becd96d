import {type Match, type SearchMethod, type Side} from '../hooks/plugin.js';
import {characters} from '../text/utf8.js';
import {bisect} from '../words/store/bisect.js';
import {type WordList} from '../words/word-list.js';
import {contentBounds, indexAfter} from './bounds.js';

export type Query = {readonly method: SearchMethod; readonly text: string; readonly side?: Side | undefined};

/** The words that a query found. Highlights are not kept: they are worked out again for the few words on screen. */
export type Matches = {
	/** In list order. */
	readonly indexes: Uint32Array;
	/** The first of the words with the highest score. */
	readonly best: number | undefined;
	/** Absent where the words were found in another way, and have no highlight. */
	readonly query?: Query;
};

export const noMatches: Matches = {indexes: new Uint32Array(0), best: undefined};

/** Keeps the selectable words that get a score, from `among` or from the whole list. */
export function collect(words: WordList, score: (index: number) => number | undefined, among?: Uint32Array): Matches {
	const total = among?.length ?? words.count;
	const indexes = new Uint32Array(total);
	let count = 0;
	let best: number | undefined;
	let bestScore = -Infinity;
	for (let at = 0; at < total; at++) {
		const index = among ? among[at]! : at;
		const scored = words.isSelectable(index) ? score(index) : undefined;
		if (scored !== undefined) {
			indexes[count++] = index;
			if (best === undefined || scored > bestScore) {
				best = index;
				bestScore = scored;
			}
		}
	}

	return {indexes: indexes.subarray(0, count), best};
}

function reaching(side: Side, match: Match | undefined, text: string): Match | undefined {
	const {start, end} = contentBounds(text);
	const {positions = []} = match ?? {};
	return positions.length > 0 && (side === 'start' ? positions[0] === start : indexAfter(text, positions.at(-1)!) === end) ? match : undefined;
}

function matchOne({method, text: query, side}: Query, text: string): Match | undefined {
	if (!side) {
		return method.match(query, text);
	}

	return method.matchAt ? method.matchAt(query, text, side) : reaching(side, method.match(query, text), text);
}

/** Runs a query, over the `previous` matches alone where they must hold all of its own. */
export function findMatches(words: WordList, query: Query, previous: Matches): Matches {
	const before = previous.query;
	const narrows = query.method.narrows && before?.method === query.method && !before.side && query.text.startsWith(before.text);
	return {...collect(words, index => matchOne(query, words.shown(index))?.score, narrows ? previous.indexes : undefined), query};
}

/** Keeps the matches that can be tied to a side, or whose highlight is there already. */
export function keepAtSide(words: WordList, matches: Matches, side: Side): Matches {
	const {query: before} = matches;
	if (!before) {
		return matches;
	}

	const query = {...before, side};
	const isKept = (text: string): Match | undefined => matchOne(query, text) ?? reaching(side, before.method.match(before.text, text), text);
	return {...collect(words, index => (isKept(words.shown(index)) ? 0 : undefined), matches.indexes), query};
}

/** The place in `indexes` of the first match at or after a word. */
function placeOf({indexes}: Matches, index: number): number {
	return bisect(0, indexes.length, place => indexes[place]! >= index);
}

function positionsIn(query: Query, text: string): readonly number[] {
	return (matchOne(query, text) ?? query.method.match(query.text, text))?.positions ?? [];
}

/** The positions to highlight in a word, or nothing if it is no highlighted match. */
export function highlightOf(words: WordList, matches: Matches, index: number): readonly number[] | undefined {
	return matches.query && matches.indexes[placeOf(matches, index)] === index ? positionsIn(matches.query, words.shown(index)) : undefined;
}

/** The match after a word, or before it. With `unbroken`, matches with gaps count only if there are no others. */
export function neighbour(words: WordList, matches: Matches, from: number, {step, unbroken}: {step: 1 | -1; unbroken: boolean}): number | undefined {
	const {indexes, query} = matches;
	const hasNoGaps = (index: number): boolean => {
		const text = words.shown(index);
		return !query || positionsIn(query, text).every((position, at, all) => at === 0 || position <= indexAfter(text, all[at - 1]!));
	};

	const skipsGaps = unbroken && indexes.some(index => hasNoGaps(index));
	let place = step === 1 ? placeOf(matches, from + 1) : placeOf(matches, from) - 1;
	while (skipsGaps && indexes[place] !== undefined && !hasNoGaps(indexes[place]!)) {
		place += step;
	}

	return indexes[place];
}

/** The longest text that follows the highlight in all the matches. */
export function commonContinuation(words: WordList, {indexes, query}: Matches): string {
	let common: string[] | undefined;
	for (let place = 0; query && place < indexes.length && common?.length !== 0; place++) {
		const text = words.shown(indexes[place]!);
		const rest = characters(text.slice(indexAfter(text, positionsIn(query, text).at(-1) ?? text.length)));
		const differsAt = common?.findIndex((character, at) => character !== rest[at]) ?? -1;
		common = differsAt < 0 ? common ?? rest : rest.slice(0, differsAt);
	}

	return common?.join('') ?? '';
}
