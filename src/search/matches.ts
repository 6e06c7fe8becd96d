// The searches that leave the list as it is and move the cursor among their matches.
import {type Method} from '../plugin/method.js';
import {type Match, type Side} from '../plugin/types.js';
import {characters, indexAfter} from '../text/utf8.js';
import {bisect} from '../words/store/bisect.js';
import {type WordView} from '../words/word-view.js';
import {contentBounds} from './bounds.js';
import {matchEntry, narrowsFrom, neededLetters, openTie, prepare, type Scorer, scorerFor} from './entries.js';

export type Query = {readonly method: Method; readonly text: string; readonly side?: Side | undefined};

/** The words that a query found. Highlights are not kept: they are worked out again for the few words on screen. */
export type Matches = {
	/** In ascending order. */
	readonly places: Uint32Array;
	/** The first of the words with the highest score. */
	readonly best: number | undefined;
	/** Absent where the words were found in another way, and have no highlight. */
	readonly query?: Query;
	/** Present where `places` is worked out only when it is asked for. */
	readonly has?: (place: number) => boolean;
};

export const noMatches: Matches = {places: new Uint32Array(0), best: undefined};

/** Keeps the selectable words that score above `-Infinity`, from `among` or from all. `score` takes an index in the list. */
export function collect(words: WordView, score: Scorer, among?: Uint32Array, letters = 0): Matches {
	const places = new Uint32Array(among?.length ?? words.count);
	// The sieve knows words by their index, so in any other order it has to pass them all.
	const total = words.list.sieve(words.isInListOrder ? letters : 0, among ?? {from: 0, to: words.count}, places);
	let count = 0;
	let best: number | undefined;
	let bestScore = -Infinity;
	const tie = openTie();
	for (let at = 0; at < total; at++) {
		const place = places[at]!;
		const index = words.indexAt(place);
		const scored = words.list.isSelectable(index) ? score(index, bestScore, tie) : -Infinity;
		if (scored > -Infinity) {
			places[count++] = place;
			if (scored > bestScore) {
				best = place;
				bestScore = scored;
			}
		}
	}

	return {places: places.subarray(0, count), best};
}

/** The match of the query without its side, if the highlight is at that side anyway. */
function reaching({list}: WordView, {method, text: query, side}: Query, index: number): Match | undefined {
	const match = matchEntry(method, list, query, index);
	const text = list.searched(index);
	const {start, end} = contentBounds(text);
	const positions = match?.positions ?? [];
	return positions.length > 0 && (side === 'start' ? positions[0] === start : indexAfter(text, positions.at(-1)!) === end) ? match : undefined;
}

function matchAtSide(words: WordView, query: Query, side: Side, index: number): Match | undefined {
	return query.method.matchAt ? query.method.matchAt(query.text, words.list.searched(index), side) : reaching(words, query, index);
}

/** How many words of a long list are tried for a match that no later one can beat. With one, the next key need not wait for the rest. */
const glance = 8192;

function firstUnbeatable({topScore}: Method, scoreAt: (place: number) => number): number | undefined {
	for (let place = 0; place < glance && topScore !== undefined; place++) {
		if (scoreAt(place) >= topScore) {
			return place;
		}
	}

	return undefined;
}

/** Runs a query, over the `previous` matches alone where they must hold all of its own. */
export function findMatches(words: WordView, query: Query, previous: Matches): Matches {
	const {method, text, side} = query;
	prepare(method, words.list, text, words.list.count, Infinity);
	const before = previous.query;
	const among = before?.method === method && !before.side && !previous.has && narrowsFrom(method, before.text, text) ? previous.places : undefined;
	const score = side ? (index: number) => matchAtSide(words, query, side, index)?.score ?? -Infinity : scorerFor(method, words.list, text);
	const findAll = (): Matches => collect(words, score, among, neededLetters(method, text));
	const scoreAt = (place: number): number => (words.isSelectable(place) ? score(words.indexAt(place), -Infinity, openTie()) : -Infinity);
	const best = side || (among?.length ?? words.count) <= glance ? undefined : firstUnbeatable(method, scoreAt);
	if (best === undefined) {
		return {...findAll(), query};
	}

	let all: Matches | undefined;
	return {
		best,
		query,
		has: place => scoreAt(place) > -Infinity,
		get places() {
			return (all ??= findAll()).places;
		},
	};
}

/** Keeps the matches that can be tied to a side, or whose highlight is there already. */
export function keepAtSide(words: WordView, matches: Matches, side: Side): Matches {
	if (!matches.query) {
		return matches;
	}

	const query = {...matches.query, side};
	return {...collect(words, index => (matchAtSide(words, query, side, index) ?? reaching(words, query, index) ? 0 : -Infinity), matches.places), query};
}

/** Where in `places` the first match at or after a word is. */
function rankOf({places}: Matches, place: number): number {
	return bisect(0, places.length, rank => places[rank]! >= place);
}

function positionsIn(words: WordView, query: Query, place: number): readonly number[] {
	const index = words.indexAt(place);
	return ((query.side && matchAtSide(words, query, query.side, index)) ?? matchEntry(query.method, words.list, query.text, index))?.positions ?? [];
}

/** The positions to highlight in a word, or nothing if it is no highlighted match. */
export function highlightOf(words: WordView, matches: Matches, place: number): readonly number[] | undefined {
	const {query} = matches;
	if (!query || !(matches.has?.(place) ?? matches.places[rankOf(matches, place)] === place)) {
		return undefined;
	}

	const shown = words.shown(place);
	return shown === words.list.searched(words.indexAt(place)) ? positionsIn(words, query, place) : query.method.match?.(query.text, shown)?.positions ?? [];
}

/** The match after a word, or before it. With `unbroken`, matches with gaps count only if there are no others. */
export function neighbour(words: WordView, matches: Matches, from: number, {step, unbroken}: {step: 1 | -1; unbroken: boolean}): number | undefined {
	const {places, query} = matches;
	const hasNoGaps = (place: number): boolean => {
		const text = words.list.searched(words.indexAt(place));
		return !query || positionsIn(words, query, place).every((position, at, all) => at === 0 || position <= indexAfter(text, all[at - 1]!));
	};

	const skipsGaps = unbroken && places.some(place => hasNoGaps(place));
	let rank = step === 1 ? rankOf(matches, from + 1) : rankOf(matches, from) - 1;
	while (skipsGaps && places[rank] !== undefined && !hasNoGaps(places[rank]!)) {
		rank += step;
	}

	return places[rank];
}

/** The longest text that follows the highlight in all the matches. */
export function commonContinuation(words: WordView, {places, query}: Matches): string {
	let common: string[] | undefined;
	for (let rank = 0; query && rank < places.length && common?.length !== 0; rank++) {
		const text = words.list.searched(words.indexAt(places[rank]!));
		const rest = characters(text.slice(indexAfter(text, positionsIn(words, query, places[rank]!).at(-1) ?? text.length)));
		const differsAt = common?.findIndex((character, at) => character !== rest[at]) ?? -1;
		common = differsAt < 0 ? common ?? rest : rest.slice(0, differsAt);
	}

	return common?.join('') ?? '';
}
