import {type Method} from '../../plugin/method.js';
import {type Parts} from '../../words/fields/pick.js';
import {KernelScorer} from './in-kernel/scorer.js';
import {Matcher} from './matcher.js';
import {onlyNarrows, parseQuery} from './query.js';
import {type MatchRules} from './rules.js';
import {points, Scheme} from './scoring.js';

export type RankedMethod = Method & {readonly inKernel?: (query: string) => KernelScorer};

/** What `fuzzy` means where it ranks a list rather than moves a cursor. Without `parts`, all of each text is searched. */
export function ranked(fuzzy: Method, rules: MatchRules, parts?: Parts): RankedMethod {
	let latest: Matcher | undefined;
	const matcherFor = (query: string): Matcher => {
		latest = latest?.query === query ? latest : new Matcher(query, rules, latest?.scheme ?? new Scheme(rules.scheme), parts);
		return latest;
	};

	return {
		...fuzzy,
		match: (query, text) => matcherFor(query).match(text),
		scorer: undefined,
		inKernel: query => new KernelScorer(matcherFor(query)),
		needs: query => parseQuery(query, rules).map(([term, ...others]) => (others.length > 0 || term!.isInverse ? '' : term!.text.normalize('NFC'))).join(''),
		narrowsFrom: onlyNarrows,
		isBlank: query => (rules.extended ? /^ *$/.test(query) : query === ''),
		readsStoredText: true,
		// Less than any one boundary or run is worth.
		lift: points.run - 1,
	};
}
