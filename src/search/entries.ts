import {type Method, type RankedMatch, type Tie} from '../plugin/method.js';
import {lettersIn} from '../words/store/letters.js';
import {type WordList} from '../words/word-list.js';
import {indexedSearch} from './indexed.js';

/** What a search looks through: the words of a list, or its rows. */
export type Entries = Pick<WordList, 'count' | 'searched' | 'isSearched'> & Partial<Pick<WordList, 'stored' | 'searchedColumn' | 'isPlain' | 'sieve'>>;

/** Some entries, in ascending order. */
export type Candidates = Uint32Array | {readonly from: number; readonly to: number};

/** As a `ByteScorer`, for an entry, and never `NaN`. */
export type Scorer = (entry: number, floor: number, tie: Tie) => number;

/** A tie that every match beats. */
export function openTie(): Tie {
	return {toBeat: Infinity, key: 0};
}

export function wordsOfRow({rows}: WordList, row: number): number[] {
	return Array.from({length: rows.last(row) - rows.first(row) + 1}, (_, column) => rows.first(row) + column);
}

/** Each row as one text, its words a blank apart. */
export function rowEntries(list: WordList): Entries {
	return {
		// More words may still come for the last row.
		get count() {
			return Math.max(0, list.rows.count - (list.isComplete ? 0 : 1));
		},
		searched: row => wordsOfRow(list, row).map(index => list.searched(index)).join(' '),
		isSearched: row => wordsOfRow(list, row).some(index => list.isSearched(index)),
	};
}

/** The text that a method searches, and in which it counts positions. */
export function textFor(method: Method, entries: Entries, entry: number): string {
	return method.readsStoredText && entries.stored ? entries.stored(entry) : entries.searched(entry);
}

export function matchEntry(method: Method, entries: Entries, query: string, entry: number): RankedMatch | undefined {
	return method.match ? method.match(query, textFor(method, entries, entry)) : indexedSearch(method, entries, textFor).match(query, entry);
}

/** Takes up to `most` steps towards scoring the first `count` entries, and tells whether that can begin. Only an index needs any. */
export function prepare(method: Method, entries: Entries, query: string, count: number, most: number): boolean {
	return !method.index || indexedSearch(method, entries, textFor).advance(query, count, most);
}

/** Works on the stored bytes where the method can, and on strings where it cannot. */
export function scorerFor(method: Method, entries: Entries, query: string): Scorer {
	const byText: Scorer = (entry, _, tie) => {
		const match = matchEntry(method, entries, query, entry);
		tie.key = match?.tie ?? 0;
		return match?.score ?? -Infinity;
	};

	const byBytes = entries.searchedColumn && method.scorer?.(query);
	if (!byBytes) {
		return byText;
	}

	return (entry, floor, tie) => {
		const column = entries.searchedColumn!(entry);
		const score = byBytes(column.bytes, column.start(entry), column.end(entry), entries.isPlain!(entry), floor, tie);
		return Number.isNaN(score) ? byText(entry, floor, tie) : score;
	};
}

export function neededLetters(method: Method, query: string): number {
	return lettersIn(method.needs?.(query) ?? '');
}

/** Puts into `kept` the candidates that may have these letters, and gives their number. */
export function sieve(entries: Entries, letters: number, candidates: Candidates, kept: Uint32Array): number {
	if (entries.sieve) {
		return entries.sieve(letters, candidates, kept);
	}

	const all = candidates instanceof Uint32Array ? candidates : new Uint32Array(candidates.to - candidates.from).map((_, offset) => candidates.from + offset);
	kept.set(all);
	return all.length;
}

export function isBlankQuery(method: Method, query: string): boolean {
	return method.isBlank?.(query) ?? query.trim() === '';
}

/** Whether all the matches of `query` must be among those of `before`. */
export function narrowsFrom(method: Method, before: string, query: string): boolean {
	return query.startsWith(before) && (method.narrowsFrom?.(before, query) ?? method.narrows);
}
