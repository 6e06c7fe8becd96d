import {type Method, type RankedMatch, type Tie} from '../hooks/method.js';
import {type Match} from '../hooks/plugin.js';
import {lettersIn} from '../words/store/letters.js';
import {type WordList} from '../words/word-list.js';

/** What a search looks through: the words of a list, or its rows. */
export type Entries = Pick<WordList, 'count' | 'searched' | 'isSelectable'> & Partial<Pick<WordList, 'stored' | 'searchedColumn' | 'isPlain' | 'sieve'>>;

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
		isSelectable: row => wordsOfRow(list, row).some(index => list.isSelectable(index)),
	};
}

type Index = {
	readonly method: Method;
	readonly count: number;
	readonly search: ReturnType<NonNullable<Method['index']>>;
	last?: {readonly query: string; readonly hits: ReadonlyMap<number, Match | undefined>};
};

const indexes = new WeakMap<Entries, Index>();

/** The matches of a method that needs the whole list. Its index is kept until the list grows. */
function hitsOf(method: Method, entries: Entries, query: string): ReadonlyMap<number, Match | undefined> {
	const {count} = entries;
	let index = indexes.get(entries);
	if (index?.method !== method || index.count !== count) {
		index = {method, count, search: method.index!(Array.from({length: count}, (_, entry) => ({index: entry, text: textFor(method, entries, entry)})))};
		indexes.set(entries, index);
	}

	index.last = index.last?.query === query ? index.last : {query, hits: index.search(query)};
	return index.last.hits;
}

/** The text that a method searches, and in which it counts positions. */
export function textFor(method: Method, entries: Entries, entry: number): string {
	return method.readsStoredText && entries.stored ? entries.stored(entry) : entries.searched(entry);
}

export function matchEntry(method: Method, entries: Entries, query: string, entry: number): RankedMatch | undefined {
	return method.match ? method.match(query, textFor(method, entries, entry)) : hitsOf(method, entries, query).get(entry);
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
