import {type Tiebreak} from '../../options/topics/matching.js';
import {type RankedMatch} from '../../plugin/method.js';
import {type Parts} from '../../words/fields/pick.js';
import {type Found} from './found.js';
import {type Codes, Line} from './line.js';
import {type Pattern, patternOf} from './pattern.js';
import {parseQuery} from './query.js';
import {goesBackward, type MatchRules} from './rules.js';
import {findBest, findFirst} from './scattered.js';
import {longestToWeigh, type Scheme} from './scoring.js';
import {filenameStart, keyRange, largestKey, placeKey, withKey} from './tiebreaks.js';
import {findUnbroken} from './unbroken.js';

/** The term that answers for a group. */
type Hit = {readonly pattern: Pattern; readonly found: Found};

/** One query, matched in the plain way. It is the rule: the kernel only gives the same answers sooner. */
export class Matcher {
	readonly groups: ReadonlyArray<readonly Pattern[]>;
	/** None if the query only rules texts out, in which case it ranks nothing. */
	readonly tiebreaks: readonly Tiebreak[];
	readonly isBackward: boolean;

	constructor(readonly query: string, readonly rules: MatchRules, readonly scheme: Scheme, readonly parts?: Parts) {
		this.groups = parseQuery(query, rules).map(terms => terms.map(term => patternOf(term, rules)));
		this.tiebreaks = this.groups.flat().every(({isInverse}) => isInverse) ? [] : rules.tiebreak;
		this.isBackward = goesBackward(rules);
	}

	match(text: string): RankedMatch | undefined {
		const line = new Line(text, this.rules.accents === 'smart');
		const parts = this.parts?.(text).map(([start, end]) => [line.positionOf(start), line.positionOf(end)] as const);
		const find = (pattern: Pattern): Found | undefined => (parts ? this.#findInParts(pattern, line.codes, parts) : this.#find(pattern, line.codes));
		const hits: Hit[] = [];
		for (const group of this.groups) {
			const finds = group.map(pattern => find(pattern));
			const first = group.findIndex(({isInverse}, at) => !isInverse && finds[at]);
			if (first >= 0) {
				hits.push({pattern: group[first]!, found: finds[first]!});
			} else if (!group.some(({isInverse}, at) => isInverse && !finds[at])) {
				return undefined;
			}
		}

		return {
			score: Math.max(0, Math.min(hits.reduce((sum, {found}) => sum + found.score, 0), largestKey)),
			tie: this.tiebreaks.reduce((keys, name) => withKey(keys, this.#key(name, line, hits, find), keyRange(name)), 0),
			get positions() {
				return [...new Set(hits.flatMap(({found}) => found.positions.map(position => line.indexOf(position))))].sort((a, b) => a - b);
			},
		};
	}

	#key(name: Tiebreak, line: Line, hits: readonly Hit[], find: (pattern: Pattern) => Found | undefined): number {
		const {codes} = line;
		switch (name) {
			case 'index': return 0;
			// The terms that would score less in the case that was typed, and those that are not in the last part of the path.
			case 'case': return hits.filter(({pattern: {asTyped}, found}) => asTyped && (find(asTyped)?.score ?? -Infinity) < found.score).length;
			case 'filename': return hits.filter(({pattern}) => !this.#find(pattern, codes.subarray(filenameStart(codes, 0, codes.length)))).length;
			case 'length': {
				const {start, end} = this.scheme.contentOf(codes);
				return end - start;
			}

			default: {
				const needsTrueStart = this.tiebreaks.includes('chunk') || this.tiebreaks.includes('pathname');
				return placeKey(name, line, this.scheme, hits.map(({found}) => (needsTrueStart ? {...found, start: found.positions[0]!} : found)));
			}
		}
	}

	/** Each part is a text of its own, and the first that has the term counts. */
	#findInParts(pattern: Pattern, codes: Codes, parts: ReturnType<Parts>): Found | undefined {
		for (const [start, end] of parts) {
			const found = this.#find(pattern, codes.subarray(start, end));
			if (found) {
				return {score: found.score, start: start + found.start, end: start + found.end, positions: found.positions.map(position => start + position)};
			}
		}

		return undefined;
	}

	#find(pattern: Pattern, codes: Codes): Found | undefined {
		const {kind, letters: {length}} = pattern;
		const findFuzzy = codes.length > longestToWeigh(length, this.rules) ? findFirst : findBest;
		return length === 0 ? undefined : (kind === 'fuzzy' ? findFuzzy : findUnbroken)(pattern, codes, this.scheme, this.isBackward);
	}
}
