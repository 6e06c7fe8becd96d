import {boolean, type Declaration, type Declarations, oneOf, whole} from '../declaration.js';

export type SchemeName = 'default' | 'path' | 'history';

export type Tiebreak = 'case' | 'filename' | 'length' | 'chunk' | 'pathname' | 'begin' | 'end' | 'index';

export const tiebreakNames: readonly Tiebreak[] = ['case', 'filename', 'length', 'chunk', 'pathname', 'begin', 'end', 'index'];

export type MatchingOptions = {
	/** The kind of text that the scores suit. It also gives the default of `tiebreak`. */
	scheme?: SchemeName;
	/** What decides between equal scores, before the order of the input does. */
	tiebreak?: Tiebreak[];
	/** Under `smart`, a term matches any case until it has a capital. */
	case?: 'smart' | 'ignore' | 'respect';
	/** Under `smart`, `e` finds `é`, and `é` only `é`, however it is composed. `fold` is fzf's rule. */
	accents?: 'smart' | 'fold' | 'respect';
	/** Terms are exact, and a leading `'` makes one fuzzy. */
	exact?: boolean;
	/** If false, the whole query is one term, with no operators. */
	extended?: boolean;
	/** `v2` weighs the places where a fuzzy term could be, and `v1` takes the first. */
	algo?: 'v1' | 'v2';
	/** If false, matches keep their order. */
	sort?: boolean;
	/** Later words come before earlier ones. */
	tac?: boolean;
	/** Only this many of the last words count. */
	tail?: number;
};

export const matching = {
	scheme: {
		schema: oneOf('default', 'path', 'history'), default: 'default', flag: '--scheme SCHEME',
		summary: 'Score by the default scheme, or by the one for a path or for history.',
	},
	tiebreak: {
		schema: {type: 'array', items: oneOf(...tiebreakNames)}, flag: '--tiebreak NAMES',
		summary: 'Order equal matches by case, filename, length, chunk, pathname, begin, end or index, separated by commas.',
		read: operand => operand.toLowerCase().split(',') as Tiebreak[],
	},
	case: {schema: oneOf('smart', 'ignore', 'respect'), default: 'smart'},
	accents: {
		schema: oneOf('smart', 'fold', 'respect'), default: 'smart', flag: '--accents RULE',
		summary: 'Be smart about accents, or fold them as fzf does, or respect them.',
	},
	exact: {schema: boolean, default: false, flag: '--exact', summary: 'Take terms as exact, and those after \' as fuzzy.'},
	extended: {schema: boolean, default: true, flag: '--no-extended', summary: 'Take the whole query as one term, with no operators.'},
	algo: {
		schema: oneOf('v1', 'v2'), default: 'v2', flag: '--algo VERSION',
		summary: 'Score a fuzzy term at its first place with v1, or at its best with v2.',
	},
	sort: {schema: boolean, default: true, flag: '--no-sort', summary: 'Leave the matches in their order.'},
	tac: {schema: boolean, default: false, flag: '--tac', summary: 'Put later words before earlier ones.'},
	tail: {schema: whole(1), flag: '--tail COUNT', summary: 'Offer only this many of the last words.'},
} as const satisfies Declarations<MatchingOptions>;

/** `case` has a flag for each of its values. */
export const caseFlags: readonly Declaration[] = [
	{schema: boolean, flag: '--smart-case', summary: 'Let a term match any case until it has a capital, which is the default.', read: () => 'smart'},
	{schema: boolean, flag: '--ignore-case', summary: 'Let every term match any case.', read: () => 'ignore'},
	{schema: boolean, flag: '--no-ignore-case', summary: 'Let every term match only its own case.', read: () => 'respect'},
];
