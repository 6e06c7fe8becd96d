import {type Method} from '../hooks/method.js';
import {grownSize} from '../words/store/column.js';
import {type WordList} from '../words/word-list.js';
import {type Entries, narrowsFrom, rowEntries, type Scorer, scorerFor, wordsOfRow} from './entries.js';
import {LazyOrder, type Ranking} from './ranking.js';

/** How many of the best matches are kept in order while scanning. */
const shortlist = 512;
/** For methods whose scale is unknown: enough to break a tie, and no more. */
const tieBreak = 1e-9;

type Candidate = {readonly entry: number; readonly score: number};

/** One query's pass over the entries, which can stop and go on. */
class Scan {
	/** The matches, in list order. */
	matched = new Uint32Array(0);
	count = 0;
	/** The entries below this have been dealt with, or are `inherited`. */
	reached: number;
	#inherited: Uint32Array;
	#best: Candidate[] = [];
	#floor = -Infinity;

	/** With `earlier`, only its matches need a look among the entries that it reached. */
	constructor(readonly query: string, readonly score: Scorer, earlier: Scan | undefined) {
		this.#inherited = earlier ? earlier.#survivors() : new Uint32Array(0);
		this.reached = earlier?.reached ?? 0;
	}

	get best(): number[] {
		this.#trim();
		return this.#best.map(({entry}) => entry);
	}

	isDoneWith(total: number): boolean {
		return this.#inherited.length === 0 && this.reached >= total;
	}

	advance(total: number, most: number): void {
		const inherited = this.#inherited.subarray(0, most);
		const end = Math.min(total, this.reached + most - inherited.length);
		this.#makeRoom(inherited.length + end - this.reached);
		for (let at = 0; at < inherited.length; at++) {
			this.#try(inherited[at]!);
		}

		for (let entry = this.reached; entry < end; entry++) {
			this.#try(entry);
		}

		this.#inherited = this.#inherited.subarray(inherited.length);
		this.reached = end;
	}

	#try(entry: number): void {
		const score = this.score(entry, this.#floor);
		if (score > -Infinity) {
			this.matched[this.count++] = entry;
			if (score > this.#floor && this.#best.push({entry, score}) >= 2 * shortlist) {
				this.#trim();
			}
		}
	}

	#trim(): void {
		this.#best = this.#best.sort((a, b) => b.score - a.score).slice(0, shortlist);
		this.#floor = this.#best[shortlist - 1]?.score ?? -Infinity;
	}

	/** The matches so far, and the inherited entries that have not been tried. */
	#survivors(): Uint32Array {
		this.#makeRoom(this.#inherited.length);
		this.matched.set(this.#inherited, this.count);
		return this.matched.subarray(0, this.count + this.#inherited.length);
	}

	#makeRoom(more: number): void {
		if (this.count + more > this.matched.length) {
			const larger = new Uint32Array(grownSize(this.count + more));
			larger.set(this.matched.subarray(0, this.count));
			this.matched = larger;
		}
	}
}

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
		if (query.trim() === '' && !this.priorityOf) {
			this.#target = undefined;
			return {...ranking, total: entries.count, isComplete: list.isComplete};
		}

		const scan = this.#scanFor(query);
		scan.advance(total, Math.min(most, total));
		this.#target = scan.isDoneWith(total) ? undefined : total;
		return this.#target === undefined
			? {...ranking, order: new LazyOrder(ofRows, scan.matched.subarray(0, scan.count), scan.best, entry => scan.score(entry, -Infinity))}
			: undefined;
	}

	#scanFor(query: string): Scan {
		const last = this.#scan;
		// A method with an index scores each entry against all the others, so growth makes its scores stale.
		const isStale = this.method.index !== undefined && this.#target === undefined;
		if (last?.query === query && !isStale) {
			return last;
		}

		const inherits = last && !isStale && narrowsFrom(this.method, last.query, query);
		this.#scan = new Scan(query, this.#scorer(query), inherits ? last : undefined);
		return this.#scan;
	}

	#scorer(query: string): Scorer {
		const entries = this.#entries;
		if (query.trim() === '') {
			return entry => this.#priority(entry);
		}

		const score = scorerFor(this.method, entries, query);
		const lift = this.method.lift ?? tieBreak;
		return this.priorityOf
			? (entry, floor) => (entries.isSelectable(entry) ? score(entry, floor - lift) + (lift * this.#priority(entry)) : -Infinity)
			: (entry, floor) => (entries.isSelectable(entry) ? score(entry, floor) : -Infinity);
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
