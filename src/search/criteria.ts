import {type WordList} from '../words/word-list.js';

/** What a menu wants its list ranked by, as far as its keys can change that. */
export type Criteria = {
	/** Counts the searches of a menu. */
	readonly serial: number;
	readonly list: WordList;
	readonly query: string;
	/** Whether the query is only left over from before the search was turned off. */
	readonly isLeftOver: boolean;
	/** The indexes of the words that were taken out of the list. */
	readonly excluded: ReadonlySet<number>;
	readonly sort: boolean;
	readonly raw: boolean;
	readonly nth: string | undefined;
	readonly withNth: string | undefined;
	/** How often a plugin has changed the order. */
	readonly reorderings: number;
};

export const noWords: ReadonlySet<number> = new Set();

const rules = ['excluded', 'sort', 'raw', 'nth', 'withNth', 'reorderings'] as const;

export function haveSameRules(one: Criteria, other: Criteria): boolean {
	return rules.every(rule => one[rule] === other[rule]);
}

export function rankAlike(one: Criteria, other: Criteria): boolean {
	return one.query === other.query && haveSameRules(one, other);
}

/** A new list starts with none of what hid the words of the last. */
export function carriedTo(list: WordList, criteria: Criteria): Criteria {
	return criteria.list === list ? criteria : {...criteria, list, query: criteria.isLeftOver ? '' : criteria.query, excluded: noWords};
}
