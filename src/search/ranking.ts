import {type Method} from '../plugin/method.js';
import {type Sorting} from '../plugin/types.js';
import {type WordList} from '../words/word-list.js';
import {type HeadingPlace, type Order, WordView} from '../words/word-view.js';
import {type Entries} from './entries.js';
import {type InputOrder} from './order.js';

/** What a query leaves of a list, best first. It never changes: the next query, or more input, makes another. */
export type Ranking = {
	readonly list: WordList;
	readonly entries: Entries;
	readonly method: Method;
	readonly query: string;
	readonly sorting: Sorting | undefined;
	/** The first entry that counts, and how many do. */
	readonly first: number;
	readonly total: number;
	readonly isComplete: boolean;
	/** Absent where everything is shown as it came. */
	readonly order: Order | undefined;
	/** The entries that match, which are those on show unless the rules say `raw`. Absent where all do. */
	readonly matches: Pick<InputOrder, 'count' | 'has'> | undefined;
};

export function viewOf({list, order}: Ranking, headingPlace: HeadingPlace = 'nowhere'): WordView {
	return new WordView(list, order, headingPlace);
}

/** How many of the list's words it has looked at. Later ones wait for the next ranking. */
export function wordsCovered({list, entries, first, total}: Ranking): number {
	const end = first + total;
	return entries === list || end === 0 ? end : list.rows.last(end - 1) + 1;
}

const headingEntries = (list: WordList, entries: Entries): number[] => list.groups.headings.map(index => (entries === list ? index : list.rows.of(index)));

/** Where the last `tail` entries before `end` begin, headings aside. */
export function startOfTail(list: WordList, entries: Entries, end: number, tail: number): number {
	const headings = end > tail ? headingEntries(list, entries) : [];
	return Math.max(0, headings.reduceRight((first, heading) => first - Number(heading >= first && heading < end), end - tail));
}

export type Counts = {readonly matches: number; readonly total: number};

/** The numbers that a person is told, in which headings do not count. */
export function countsOf({list, entries, first, total, matches}: Ranking): Counts {
	const headings = headingEntries(list, entries).filter(entry => entry >= first && entry < first + total);
	return {matches: (matches?.count ?? total) - headings.filter(entry => matches?.has(entry) ?? true).length, total: total - headings.length};
}
