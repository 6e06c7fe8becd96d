import {guard, guardSteps} from './failure.js';
import {asMatch, wrong} from './results.js';
import {type Match, type Plugin, type SearchMethod, type Side, type Terms, type Word} from './types.js';

/** Among equal scores the lower `tie` comes first. */
export type RankedMatch = Match & {readonly tie?: number};

/** Lent to a scorer, which writes the match's tie into `key`. `toBeat` is the tie of the match whose score is the floor. */
export type Tie = {toBeat: number; key: number};

/**
Scores a text where it lies in the word store, without making a string of it. Gives `-Infinity` for no match, and `NaN`
to leave this text to `match`. For a match that cannot beat `floor` it may give any other score that does not.
*/
export type ByteScorer = (bytes: Buffer, start: number, end: number, isAscii: boolean, floor: number, tie: Tie) => number;

/** What the built-in searches have beyond the public hook. */
export type Tuning = {
	readonly scorer?: (query: string) => ByteScorer | undefined;
	/** The score that no match beats. */
	readonly topScore?: number;
	/** Characters that every match has, in either case. */
	readonly needs?: (query: string) => string;
	/** Whether the matches of a longer query are all among those of its beginning, where that depends on the query. */
	readonly narrowsFrom?: (before: string, query: string) => boolean;
	/** Whether a query asks for nothing. Without it, one of white space does. */
	readonly isBlank?: (query: string) => boolean;
	/** Whether it searches a word as it was read, with its tabs and controls, rather than as it is shown. */
	readonly readsStoredText?: boolean;
	/** The score that a priority of 1 is worth. Without it, priorities only break ties. */
	readonly lift?: number;
};

export type Hit = {readonly index: number; readonly match: Match | undefined};

/** It is given all the texts, one at a time, before its first search. A search does its work as its hits are taken. */
export type Index = {readonly add: (text: string) => void; readonly search: (query: string) => Iterable<Hit>};

/** A search method as the core uses it: with its results checked, and its failures named. */
export type Method = Tuning & {
	readonly name: string;
	readonly plugin: string;
	readonly keys: readonly string[];
	readonly narrows: boolean;
	readonly forgiving: boolean;
	readonly match?: (query: string, text: string) => RankedMatch | undefined;
	readonly matchAt?: (query: string, text: string, side: Side) => Match | undefined;
	readonly index?: (() => Index) | undefined;
	/** Where it ranks a list: the terms of a query that are a plugin's to match. */
	readonly terms?: ((query: string) => Required<Terms> | undefined) | undefined;
};

export type BuiltInSearch = SearchMethod & {readonly tuning: Tuning};

export function methodOf(plugin: Plugin, method: SearchMethod | BuiltInSearch): Method {
	const {name, key = [], narrows = false, forgiving = false} = method;
	const common = {name, plugin: plugin.name, keys: [key].flat(), narrows, forgiving};
	const guarded = <Result>(call: () => Result): Result | undefined => guard(plugin, 'searches', call);

	if ('match' in method) {
		const {match, matchAt} = method;
		return 'tuning' in method
			? {...common, ...method.tuning, match, matchAt}
			: {
					...common,
					match: (query, text) => guarded(() => asMatch(method.match(query, text))),
					matchAt: matchAt && ((query, text, side) => guarded(() => asMatch(matchAt(query, text, side)))),
				};
	}

	return {
		...common,
		index() {
			const words: Word[] = [];
			let count = 0;
			let search: ReturnType<typeof method.index> | undefined;
			return {
				add: text => words.push({index: count++, text}),
				search: query => guardSteps(plugin, 'searches', function * () {
					search ??= method.index(words);
					for (const hit of typeof search === 'function' ? search(query) : wrong(search, 'a function')) {
						const match = asMatch(hit);
						if (Number.isInteger(hit.index) && hit.index >= 0 && hit.index < count) {
							yield {index: hit.index, match};
						}
					}
				}),
			};
		},
	};
}
