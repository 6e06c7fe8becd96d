// The terms of a query that a plugin takes over.
import {type Method, type RankedMatch} from '../plugin/method.js';
import {type Row, type TermMatcher} from '../plugin/types.js';
import {cellSeparator} from '../words/label-columns.js';
import {type WordList} from '../words/word-list.js';
import {fuzzy} from './methods/fuzzy.js';
import {ranked} from './ranked/method.js';
import {type MatchRules} from './ranked/rules.js';

/** A word as the hooks `queryTerms` and `sortOrder` see it. Only what they ask for is decoded. */
export class ListRow implements Row {
	readonly #list: WordList;
	readonly #at: number;

	constructor(list: WordList, index: number) {
		this.#list = list;
		this.#at = index;
	}

	get index(): number {
		return this.#list.position(this.#at);
	}

	get text(): string {
		return this.#list.word(this.#at).text;
	}

	get data(): unknown {
		return this.#list.data.get(this.index);
	}

	get searched(): string {
		return this.#list.stored(this.#at);
	}

	get cells(): string[] {
		const label = this.#list.label(this.#at);
		return this.#list.hasCells(this.#at) ? label.split(cellSeparator) : [label];
	}
}

function matchAlone({match, index}: Method, term: string, text: string): RankedMatch | undefined {
	const words = index?.();
	words?.add(text);
	return words ? [...words.search(term)][0]?.match : match?.(term, text);
}

/** Matches one term by the search in force. The operators of `fuzzy` work under the other searches too. */
export function termMatcher(search: Method, rules: MatchRules): TermMatcher {
	return term => {
		const usual = ranked({...search, index: undefined}, rules);
		const isInverse = term.startsWith('!');
		const body = term.slice(isInverse ? 1 : 0);
		const byOther = (text: string): RankedMatch | undefined =>
			matchAlone(search, body, text) ?? (/^['^]|\$$/.test(body) ? usual.match?.(body, text) : undefined);
		const notByOther = (text: string): RankedMatch | undefined => (byOther(text) ? undefined : {score: 0, positions: []});
		return text => {
			const found = search.name === fuzzy.name ? usual.match?.(term, text) : (isInverse ? notByOther : byOther)(text);
			return found && {
				// A tie is worth less than a point.
				score: found.score - (Math.log2(1 + (found.tie ?? 0)) / 64),
				get positions() {
					return found.positions;
				},
			};
		};
	};
}
