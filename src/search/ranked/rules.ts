import {type SchemeName, type Tiebreak} from '../../options/topics/matching.js';

/** How a query is read, what it matches, and which of two matches is the better. */
export type MatchRules = {
	/** Which boundaries earn the most. */
	readonly scheme: SchemeName;
	/** What decides between equal scores, before the order of the input does. */
	readonly tiebreak: readonly Tiebreak[];
	readonly case: 'smart' | 'ignore' | 'respect';
	/** `smart` goes letter by letter, however each is composed. `fold` goes by a table, for terms that have no accent. */
	readonly accents: 'smart' | 'fold' | 'respect';
	/** Whether a term without an operator is exact, rather than fuzzy. */
	readonly exact: boolean;
	/** Whether a query has terms and operators, rather than being one term. */
	readonly extended: boolean;
	/** `v2` weighs the places where a fuzzy term could be, and `v1` takes the first. */
	readonly algo: 'v1' | 'v2';
};

/** Whether the last of two equal places in a text wins, rather than the first. */
export function goesBackward({tiebreak}: MatchRules): boolean {
	return (tiebreak.find(name => name === 'begin' || name === 'end' || name === 'pathname') ?? 'begin') !== 'begin';
}
