import {type Event} from '../menu/event.js';
import {carriedTo, type Criteria, haveSameRules} from '../search/criteria.js';
import {type Ranker} from '../search/ranker.js';
import {type Ranking} from '../search/ranking.js';
import {labellerFor} from '../words/fields/label.js';
import {type WordList} from '../words/word-list.js';
import {type Setup} from './setup.js';

/** Keeps a ranking coming for a menu's criteria, as they change and as the list grows or is replaced. */
export class Searcher {
	/** The newest ranking that is complete. */
	last: Ranking;
	#ranker: Ranker;
	#criteria: Criteria;
	#isAsked = false;

	constructor(readonly setup: Setup, ranker: Ranker, criteria: Criteria) {
		this.#ranker = ranker;
		this.#criteria = criteria;
		this.last = ranker.advance(criteria.query, Infinity)!;
		ranker.list.labels.markSorted(this.last.sorting);
	}

	get isBehind(): boolean {
		return this.#isAsked || !this.#ranker.isCurrent(this.last);
	}

	/** Whether all that is new is more of the same input. */
	get hasOnlyGrowth(): boolean {
		return !this.#isAsked && this.#ranker.list === this.last.list && !this.#ranker.list.isComplete;
	}

	ask(criteria: Criteria, isRepeated: boolean): void {
		const last = this.#criteria;
		this.#criteria = carriedTo(this.#ranker.list, criteria);
		this.#isAsked ||= isRepeated || criteria.serial !== last.serial;
		if (!haveSameRules(this.#criteria, last)) {
			this.#takeRules(last.withNth);
		}
	}

	/** `withNth` is how the list was labelled as it was read. */
	replaceList(list: WordList, withNth: string | undefined): void {
		if (list !== this.#ranker.list) {
			this.#ranker = this.setup.rankerFor(list);
			this.#criteria = carriedTo(list, this.#criteria);
			this.#takeRules(withNth);
		}
	}

	/** Looks at up to `most` entries, and gives the ranking if that completes it. */
	advance(most: number): Event | undefined {
		const ranking = this.isBehind ? this.#ranker.advance(this.#criteria.query, most) : undefined;
		if (!ranking) {
			return undefined;
		}

		this.last = ranking;
		this.#isAsked = false;
		ranking.list.labels.markSorted(ranking.sorting);
		return {type: 'ranking', ranking, criteria: this.#criteria};
	}

	#takeRules(labelledBy: string | undefined): void {
		const {sort, nth, raw, excluded, withNth} = this.#criteria;
		if (withNth !== undefined && withNth !== labelledBy) {
			this.#ranker.list.relabel(labellerFor(withNth, this.setup.options.delimiter, this.setup.settings.words));
		}

		this.#ranker = this.#ranker.with({sort, nth, raw, excluded});
	}
}
