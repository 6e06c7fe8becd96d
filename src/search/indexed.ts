// Searching with a method that needs the whole list.
import {type Hit, type Index, type Method} from '../plugin/method.js';
import {type Match} from '../plugin/types.js';

/** What a query found, by entry, among as many entries as it is long. */
type Answer = {readonly query: string; readonly matches: Array<Match | undefined>};

/** Feeds one method's index and takes in its hits, a slice at a time. */
class IndexedSearch {
	#index: {readonly count: number; readonly words: Index; added: number} | undefined;
	#pending: {readonly answer: Answer; readonly hits: Iterator<Hit>} | undefined;
	/** The two last used, latest first: one is on show while the other is being ranked. */
	#answers: Answer[] = [];

	constructor(readonly method: Method, readonly source: {readonly count: number}, readonly textAt: (entry: number) => string) {}

	/** Takes up to `most` more words or hits, and tells whether the query is now answered for the first `count` entries. */
	advance(query: string, count: number, most: number): boolean {
		const isWanted = (answer: Answer): boolean => answer.query === query && answer.matches.length === count;
		if (this.#answers.some(answer => isWanted(answer))) {
			return true;
		}

		if (this.#pending && !isWanted(this.#pending.answer)) {
			this.#pending.hits.return?.();
			this.#pending = undefined;
		}

		const index = this.#index?.count === count ? this.#index : {count, words: this.method.index!(), added: 0};
		this.#index = index;
		let left = most;
		for (; left > 0 && index.added < count; left--) {
			index.words.add(this.textAt(index.added++));
		}

		for (; left > 0; left--) {
			this.#pending ??= {answer: {query, matches: new Array<Match | undefined>(count)}, hits: index.words.search(query)[Symbol.iterator]()};
			const {answer, hits} = this.#pending;
			const next = hits.next();
			if (next.done) {
				this.#answers = [answer, ...this.#answers.filter(other => other.query !== query).slice(0, 1)];
				this.#pending = undefined;
				return true;
			}

			answer.matches[next.value.index] = next.value.match;
		}

		return false;
	}

	/** From the last answer to this query, however the list has grown since. Without one that covers the entry, it searches in one go. */
	match(query: string, entry: number): Match | undefined {
		if (this.#answers[1]?.query === query) {
			this.#answers.reverse();
		}

		const latest = this.#answers[0];
		if (latest?.query !== query || entry >= latest.matches.length) {
			this.advance(query, this.source.count, Infinity);
		}

		return this.#answers[0]?.matches[entry];
	}
}

const searches = new WeakMap<Method, WeakMap<object, IndexedSearch>>();

/** The one search that a method has of these entries. */
export function indexedSearch<Entries extends {readonly count: number}>(
	method: Method, entries: Entries, textFor: (method: Method, entries: Entries, entry: number) => string,
): IndexedSearch {
	const ofMethod = searches.get(method) ?? searches.set(method, new WeakMap()).get(method)!;
	return ofMethod.get(entries) ?? ofMethod.set(entries, new IndexedSearch(method, entries, textFor.bind(undefined, method, entries))).get(entries)!;
}
