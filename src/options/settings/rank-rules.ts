import {TsmenuError} from '../../errors.js';
import {partsFor, type RankRules} from '../../search/rules.js';
import {type Resolved} from '../resolve.js';
import {type SchemeName, type Tiebreak, tiebreakNames} from '../topics/matching.js';

const tiebreaksByScheme: Readonly<Record<SchemeName, readonly Tiebreak[]>> = {
	default: ['case', 'filename', 'length'],
	path: ['pathname', 'length'],
	history: ['index'],
};

function problemWith(names: readonly Tiebreak[]): string | undefined {
	const weighed = names.filter(name => !['case', 'filename', 'index'].includes(name));
	return [
		names.some(name => !tiebreakNames.includes(name)) && `the names are ${tiebreakNames.join(', ')}`,
		new Set(names).size < names.length && 'each name may come only once',
		names.slice(0, -1).includes('index') && 'index settles every tie, so it must be the last',
		// More would not fit in the one number that holds a match's keys.
		weighed.length > 3 && 'it can have three of length, chunk, pathname, begin and end',
	].find(problem => problem !== false);
}

export function rankRules(options: Resolved): RankRules {
	const {scheme, tiebreak = tiebreaksByScheme[scheme], accents, exact, extended, algo, nth, delimiter, sort, tac, tail = Infinity} = options;
	const problem = problemWith(tiebreak);
	if (problem) {
		throw new TsmenuError(`invalid tiebreak '${tiebreak.join(',')}': ${problem}`);
	}

	const matching = {scheme, tiebreak, case: options.case, accents, exact, extended, algo};
	const rules = {...matching, nth, delimiter, sort, tac, tail, excluded: new Set<number>(), raw: options.raw ?? false};
	// Bad fields are refused before any input is read.
	partsFor(rules);
	return rules;
}
