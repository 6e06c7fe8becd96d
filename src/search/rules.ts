import {type Method} from '../plugin/method.js';
import {type Parts, searchedParts} from '../words/fields/pick.js';
import {ranked} from './ranked/method.js';
import {type MatchRules} from './ranked/rules.js';
import {withinParts} from './within-parts.js';

/** All that decides what a query leaves of a list, and in which order. */
export type RankRules = MatchRules & {
	/** The fields that are searched, and what parts them. */
	readonly nth: string | undefined;
	readonly delimiter: string | undefined;
	/** Whether better matches come first. */
	readonly sort: boolean;
	/** Whether later words come before earlier ones. */
	readonly tac: boolean;
	/** How many of the last words count. */
	readonly tail: number;
	/** The indexes of words that are never on show. */
	readonly excluded: ReadonlySet<number>;
	/** Whether the words that do not match stay on show too, and none is moved. */
	readonly raw: boolean;
};

/** Fails on a bad `nth`. */
export function partsFor({nth, delimiter, extended}: RankRules): Parts | undefined {
	return nth === undefined ? undefined : searchedParts(nth, delimiter, !extended);
}

/** A search as it ranks under these rules. */
export function rankingMethod(search: Method, rules: RankRules): Method {
	const parts = partsFor(rules);
	if (search.name === 'fuzzy') {
		return ranked(search, rules, parts);
	}

	return parts ? withinParts(search, parts) : search;
}
