import {type Method} from '../hooks/method.js';
import {type WordList} from '../words/word-list.js';
import {type Entries, isBlankQuery, narrowsFrom, neededLetters, rowEntries, type Scorer, scorerFor, wordsOfRow} from './entries.js';
import {LazyOrder, type Ranking} from './ranking.js';
import {Scan} from './scan.js';

/** For methods whose scale is unknown: enough to break a tie, and no more. */
const tieBreak = 1e-9;

/** Ranks a growing list for a changing query, a slice at a time, so that the keyboard is never kept waiting. */
export class Ranker {
	readonly #entries: Entries;
	#scan: Scan | undefined;
	/** The entries that the next ranking covers. Input that comes meanwhile waits for the one after. */
	#target: number | undefined;
	readonly #priorities: number[] = [];

	constructor(readonly list: WordList, readonly method: Method, readonly ofRows: boolean, readonly priorityOf?: (index: number) => number | undefined) {
		this.#entries = ofRows ? rowEntries(list) : list;
	}

	/** Whether a ranking is still true of the list. */
	isCurrent({list, total, isComplete}: Ranking): boolean {
		return list === this.list && total === this.#entries.count && isComplete === list.isComplete;
	}

	/** Looks at up to `most` more entries, and gives the ranking if that was enough. */
	advance(query: string, most: number): Ranking | undefined {
		const {list, method, ofRows} = this;
		const entries = this.#entries;
		const total = (most === Infinity ? undefined : this.#target) ?? entries.count;
		const ranking = {list, entries, method, query, total, isComplete: list.isComplete && total === entries.count, order: undefined};
		if (isBlankQuery(method, query) && !this.priorityOf) {
			this.#target = undefined;
			return {...ranking, total: entries.count, isComplete: list.isComplete};
		}

		const scan = this.#scanFor(query);
		scan.advance(total, Math.min(most, total));
		this.#target = scan.isDoneWith(total) ? undefined : total;
		return this.#target === undefined
			? {...ranking, order: new LazyOrder(ofRows, scan.matches, scan.best, scan.question.score)}
			: undefined;
	}

	#scanFor(query: string): Scan {
		const last = this.#scan;
		// A method with an index scores each entry against all the others, so growth makes its scores stale.
		const isStale = this.method.index !== undefined && this.#target === undefined;
		if (last?.question.query === query && !isStale) {
			return last;
		}

		const inherits = last && !isStale && narrowsFrom(this.method, last.question.query, query);
		this.#scan = new Scan(this.#entries, {query, letters: neededLetters(this.method, query), score: this.#scorer(query)}, inherits ? last : undefined);
		return this.#scan;
	}

	#scorer(query: string): Scorer {
		const entries = this.#entries;
		if (isBlankQuery(this.method, query)) {
			return entry => this.#priority(entry);
		}

		const score = scorerFor(this.method, entries, query);
		const lift = this.method.lift ?? tieBreak;
		return this.priorityOf
			? (entry, floor, tie) => (entries.isSelectable(entry) ? score(entry, floor - lift, tie) + (lift * this.#priority(entry)) : -Infinity)
			: (entry, floor, tie) => (entries.isSelectable(entry) ? score(entry, floor, tie) : -Infinity);
	}

	#priority(entry: number): number {
		while (this.#priorities.length <= entry) {
			const next = this.#priorities.length;
			const words = this.ofRows ? wordsOfRow(this.list, next) : [next];
			this.#priorities.push(words.reduce((most, index) => Math.max(most, this.priorityOf?.(index) ?? 0), 0));
		}

		return this.#priorities[entry]!;
	}
}
