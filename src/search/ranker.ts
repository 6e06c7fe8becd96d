import {type Method} from '../plugin/method.js';
import {type Row, type Sorting, type TermMatcher, type Terms} from '../plugin/types.js';
import {type WordList} from '../words/word-list.js';
import {type BatchScorer, batchScorerFor, evenScorer, rescored} from './batch.js';
import {type Entries, isBlankQuery, narrowsFrom, neededLetters, prepare, rowEntries, wordsOfRow} from './entries.js';
import {InputOrder, LazyOrder} from './order.js';
import {type Ranking, startOfTail} from './ranking.js';
import {rankingMethod, type RankRules} from './rules.js';
import {Scan} from './scan.js';
import {Sorter} from './sorter.js';
import {ListRow, termMatcher} from './terms.js';

/** For methods whose scale is unknown: enough to break a tie, and no more. */
const tieBreak = 1e-9;

/** What stays the same for as long as a list is on show. */
export type Subject = {
	readonly list: WordList;
	readonly search: Method;
	readonly ofRows: boolean;
	readonly priorityOf?: ((index: number) => number | undefined) | undefined;
	readonly termsOf?: ((query: string, matcher: TermMatcher) => Required<Terms> | undefined) | undefined;
	readonly sorting?: (() => Sorting | undefined) | undefined;
	/** Whether a match is printed as soon as it is ranked. Under a sorting, there is then none until the input has ended. */
	readonly isFinal?: boolean;
};

/** Ranks a growing list for a changing query, a slice at a time, so that the keyboard is never kept waiting. */
export class Ranker {
	readonly list: WordList;
	readonly #method: Method;
	readonly #entries: Entries;
	readonly #excluded: ReadonlySet<number>;
	#scan: Scan | undefined;
	/** Finds what is on show under `raw`. */
	#scanOfAll: Scan | undefined;
	/** The entries that the next ranking covers. Input that comes meanwhile waits for the one after. */
	#target: number | undefined;
	#priorities: number[] = [];
	/** What `#scan` leaves to the search, if a plugin has taken the rest of its query. */
	#scannedRest: string | undefined;
	#asked: {readonly query: string; readonly count: number; readonly terms: Required<Terms> | undefined} | undefined;
	#sorted: {readonly sorting: Sorting; readonly sorter: Sorter} | undefined;

	constructor(readonly subject: Subject, readonly rules: RankRules) {
		const {list, search, ofRows} = subject;
		this.list = list;
		// Even the same search is a method of its own, by which this ranker knows its rankings.
		this.#method = {...rankingMethod(search, rules), terms: subject.termsOf && rules.extended ? query => this.#termsOf(query) : undefined};
		this.#entries = ofRows ? rowEntries(list) : list;
		this.#excluded = ofRows ? new Set(Array.from(rules.excluded, index => list.rows.of(index))) : rules.excluded;
	}

	/** A ranker of the same list under other rules, which costs nothing until it is asked. A list that is labelled anew needs one too. */
	with(changes: Partial<RankRules>): Ranker {
		const ranker = new Ranker(this.subject, {...this.rules, ...changes});
		ranker.#priorities = this.#priorities;
		return ranker;
	}

	/** Whether a ranking is this ranker's, and still true of the list. */
	isCurrent({method, first, total, isComplete}: Ranking): boolean {
		return method === this.#method && first + total === this.#entries.count && isComplete === this.list.isComplete;
	}

	/** Looks at up to `most` more entries, and gives the ranking if that was enough. */
	advance(query: string, most: number): Ranking | undefined {
		const {list, rules: {raw, tac, tail}, subject: {priorityOf}} = this;
		const [entries, method] = [this.#entries, this.#method];
		const sorter = this.#sorter();
		const terms = method.terms?.(query);
		const rest = terms?.rest ?? query;
		const isAsItCame = !tac && entries.count <= tail && !sorter;
		const keepsAll = isAsItCame && this.#excluded.size === 0 && isBlankQuery(method, query) && !priorityOf;
		const ready = sorter && this.subject.isFinal && !list.isComplete ? 0 : entries.count;
		const end = (most === Infinity || keepsAll ? undefined : this.#target) ?? ready;
		const first = startOfTail(list, entries, end, tail);
		const isComplete = list.isComplete && end === entries.count;
		const ranking = {list, entries, method, query, sorting: this.#sorted?.sorting, first, total: end - first, isComplete};
		if (keepsAll) {
			this.#target = undefined;
			return {...ranking, order: undefined, matches: undefined};
		}

		const scan = this.#scanFor(query, terms, first);
		if (sorter?.advance(end, most) === false || (!isBlankQuery(method, rest) && !prepare(method, entries, rest, end, most))) {
			this.#target = end;
			return undefined;
		}

		scan.advance(end, Math.min(most, end));
		this.#target = scan.isDoneWith(end) ? undefined : end;
		if (this.#target !== undefined) {
			return undefined;
		}

		const matches = this.#orderOf(scan);
		const shown = raw && !isAsItCame ? this.#everything(first, end) : matches;
		return {...ranking, matches, order: raw && isAsItCame ? undefined : sorter?.orderOf(shown.members, shown.ofRows) ?? shown};
	}

	#sorter(): Sorter | undefined {
		const sorting = this.subject.sorting?.();
		if (sorting !== this.#sorted?.sorting) {
			this.#sorted = sorting && {sorting, sorter: new Sorter(entry => sorting.key(this.#row(entry)), sorting.isDescending === true, this.rules.tac)};
		}

		return this.#sorted?.sorter;
	}

	/** More input may bring the field that a term names, so the plugins are asked again. */
	#termsOf(query: string): Required<Terms> | undefined {
		const {list: {count}, subject: {search, termsOf}} = this;
		if (this.#asked?.query !== query || this.#asked.count !== count) {
			this.#asked = {query, count, terms: termsOf?.(query, termMatcher(search, this.rules))};
		}

		return this.#asked.terms;
	}

	#row(entry: number): Row {
		return new ListRow(this.list, this.subject.ofRows ? this.list.rows.first(entry) : entry);
	}

	#orderOf({question, matches, best}: Scan): InputOrder {
		const {subject: {ofRows}, rules: {tac}} = this;
		return question.sorts ? new LazyOrder(ofRows, matches, tac, best, question.score) : new InputOrder(ofRows, matches, tac);
	}

	#everything(first: number, end: number): InputOrder {
		const question = {query: '', letters: 0, first, sorts: false, isReversed: this.rules.tac, score: evenScorer()};
		this.#scanOfAll = this.#scanOfAll?.question.first === first ? this.#scanOfAll : new Scan(this.#entries, question, undefined);
		this.#scanOfAll.advance(end, end);
		return this.#orderOf(this.#scanOfAll);
	}

	#scanFor(query: string, terms: Terms | undefined, first: number): Scan {
		// Nothing is known of a plugin's terms: typing on from `<5` to `<50` finds more.
		const isComparable = this.#scannedRest === terms?.rest && (!terms || this.#scan?.question.query === query);
		const [last, method, rest] = [isComparable ? this.#scan : undefined, this.#method, terms?.rest ?? query];
		// A method with an index scores each entry against all the others, so growth makes its scores stale.
		const isStale = method.index !== undefined && this.#target === undefined;
		if (last?.question.query === query && last.question.first === first && !isStale) {
			return last;
		}

		const inherits = last && !isStale && (last.question.query === query || narrowsFrom(method, last.question.query, query));
		const {subject: {priorityOf}, rules: {sort, raw, tac}} = this;
		const isScored = sort && !raw && !isBlankQuery(method, query);
		const sorts = isScored || (priorityOf !== undefined && !raw);
		const own = this.#scorer(rest, isScored);
		const full = terms ? this.#withTerms(own, terms, isScored) : own;
		const score = this.#excluded.size === 0 ? full : rescored(full, (entry, given) => (this.#excluded.has(entry) ? -Infinity : given));
		this.#scan = new Scan(this.#entries, {query, letters: neededLetters(method, rest), first, sorts, isReversed: tac, score}, inherits ? last : undefined);
		this.#scannedRest = terms?.rest;
		return this.#scan;
	}

	/** What the terms add is not known beforehand, so no floor can spare the search any work. */
	#withTerms(score: BatchScorer, terms: Terms, isScored: boolean): BatchScorer {
		return rescored(batch => score(batch, -Infinity, Infinity), (entry, own) => {
			const added = this.#entries.isSearched(entry) ? terms.score(this.#row(entry)) : undefined;
			return added === undefined ? -Infinity : own + (isScored ? added : 0);
		});
	}

	/** Unless `isScored`, all matches are equal but for their priority. */
	#scorer(query: string, isScored: boolean): BatchScorer {
		const [entries, method, {priorityOf}] = [this.#entries, this.#method, this.subject];
		if (isBlankQuery(method, query)) {
			return rescored(evenScorer(), entry => this.#priority(entry));
		}

		const score = batchScorerFor(method, entries, query);
		if (!isScored) {
			const even = evenScorer();
			const unscored: BatchScorer = batch => ({...even(batch, 0, 0), scores: score(batch, Infinity, -1).scores});
			return rescored(unscored, entry => (entries.isSearched(entry) ? this.#priority(entry) : -Infinity));
		}

		const lift = priorityOf ? method.lift ?? tieBreak : 0;
		const lifted = rescored(
			(batch, floor, toBeat) => score(batch, floor - lift, toBeat),
			(entry, own) => (entries.isSearched(entry) ? own + (lift * this.#priority(entry)) : -Infinity),
		);
		return (batch, floor, toBeat) => (!priorityOf && this.list.isAllPlain ? score : lifted)(batch, floor, toBeat);
	}

	#priority(entry: number): number {
		const {ofRows, priorityOf} = this.subject;
		while (priorityOf && this.#priorities.length <= entry) {
			const next = this.#priorities.length;
			const words = ofRows ? wordsOfRow(this.list, next) : [next];
			this.#priorities.push(words.reduce((most, index) => Math.max(most, priorityOf(index) ?? 0), 0));
		}

		return priorityOf ? this.#priorities[entry]! : 0;
	}
}
