import {type Method} from '../hooks/method.js';
import {type WordList} from '../words/word-list.js';
import {type BatchScorer, batchScorerFor, evenScorer, rescored} from './batch.js';
import {type Entries, isBlankQuery, narrowsFrom, neededLetters, prepare, rowEntries, wordsOfRow} from './entries.js';
import {InputOrder, LazyOrder} from './order.js';
import {type Ranking} from './ranking.js';
import {rankingMethod, type RankRules} from './rules.js';
import {Scan} from './scan.js';

/** For methods whose scale is unknown: enough to break a tie, and no more. */
const tieBreak = 1e-9;

/** What stays the same for as long as a list is on show. */
export type Subject = {
	readonly list: WordList;
	readonly search: Method;
	readonly ofRows: boolean;
	readonly priorityOf?: ((index: number) => number | undefined) | undefined;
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

	constructor(readonly subject: Subject, readonly rules: RankRules) {
		const {list, search, ofRows} = subject;
		this.list = list;
		// Even the same search is a method of its own, by which this ranker knows its rankings.
		this.#method = {...rankingMethod(search, rules)};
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
		const isAsItCame = !tac && entries.count <= tail;
		const keepsAll = isAsItCame && this.#excluded.size === 0 && isBlankQuery(method, query) && !priorityOf;
		const end = (most === Infinity || keepsAll ? undefined : this.#target) ?? entries.count;
		const first = Math.max(0, end - tail);
		const ranking = {list, entries, method, query, first, total: end - first, isComplete: list.isComplete && end === entries.count};
		if (keepsAll) {
			this.#target = undefined;
			return {...ranking, order: undefined, matches: undefined};
		}

		const scan = this.#scanFor(query, first);
		if (!isBlankQuery(method, query) && !prepare(method, entries, query, end, most)) {
			this.#target = end;
			return undefined;
		}

		scan.advance(end, Math.min(most, end));
		this.#target = scan.isDoneWith(end) ? undefined : end;
		if (this.#target !== undefined) {
			return undefined;
		}

		const matches = this.#orderOf(scan);
		return {...ranking, matches, order: raw ? (isAsItCame ? undefined : this.#everything(first, end)) : matches};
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

	#scanFor(query: string, first: number): Scan {
		const [last, method] = [this.#scan, this.#method];
		// A method with an index scores each entry against all the others, so growth makes its scores stale.
		const isStale = method.index !== undefined && this.#target === undefined;
		if (last?.question.query === query && last.question.first === first && !isStale) {
			return last;
		}

		const inherits = last && !isStale && (last.question.query === query || narrowsFrom(method, last.question.query, query));
		const {subject: {priorityOf}, rules: {sort, raw, tac}} = this;
		const isScored = sort && !raw && !isBlankQuery(method, query);
		const sorts = isScored || (priorityOf !== undefined && !raw);
		const score = this.#lessExcluded(this.#scorer(query, isScored));
		this.#scan = new Scan(this.#entries, {query, letters: neededLetters(method, query), first, sorts, isReversed: tac, score}, inherits ? last : undefined);
		return this.#scan;
	}

	#lessExcluded(score: BatchScorer): BatchScorer {
		const excluded = this.#excluded;
		return excluded.size === 0 ? score : rescored(score, (entry, own) => (excluded.has(entry) ? -Infinity : own));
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
			return rescored(unscored, entry => (entries.isSelectable(entry) ? this.#priority(entry) : -Infinity));
		}

		const lift = priorityOf ? method.lift ?? tieBreak : 0;
		const lifted = rescored(
			(batch, floor, toBeat) => score(batch, floor - lift, toBeat),
			(entry, own) => (entries.isSelectable(entry) ? own + (lift * this.#priority(entry)) : -Infinity),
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
