import {type Method} from '../../hooks/method.js';
import {type Match} from '../../hooks/plugin.js';
import {isPrintableAscii} from '../../text/width.js';
import {Alphabet} from './alphabet.js';
import {onlyNarrows, parseQuery} from './query.js';
import {bestPossible, points} from './scoring.js';
import {TermMatcher} from './term.js';

/** Among equal matches the shorter text wins: its length is taken off as a fraction of a point. */
const lengthScale = 2 ** 20;

class QueryMatcher {
	readonly #alphabet: Alphabet;
	readonly #groups: ReadonlyArray<readonly TermMatcher[]>;
	/** The best score that each group could give. */
	readonly #ceilings: readonly number[];
	/** Their sum: 0 if the query only rules texts out, in which case it ranks nothing. */
	readonly #ceiling: number;

	constructor(readonly query: string) {
		this.#alphabet = new Alphabet(query);
		this.#groups = parseQuery(query).map(terms => terms.map(term => new TermMatcher(term, this.#alphabet)));
		this.#ceilings = this.#groups.map(group => Math.max(...group.map(({term, length}) => (term.isInverse ? 0 : bestPossible(length)))));
		this.#ceiling = this.#ceilings.reduce((sum, ceiling) => sum + ceiling, 0);
	}

	match(text: string): Match | undefined {
		const {codes, indexes} = isPrintableAscii(text) ? {codes: new Uint8Array(Buffer.from(text)), indexes: undefined} : this.#alphabet.writeText(text);
		const found: number[] = [];
		const score = this.#score(codes, 0, codes.length, -Infinity, found);
		return score === -Infinity ? undefined : {score, positions: [...new Set(found.map(at => indexes?.[at] ?? at))].sort((a, b) => a - b)};
	}

	scoreBytes(bytes: Uint8Array, start: number, end: number, isAscii: boolean, floor: number): number {
		if (isAscii) {
			return this.#score(bytes, start, end, floor, undefined);
		}

		const length = this.#alphabet.writeBytes(bytes, start, end);
		return length < 0 ? Number.NaN : this.#score(this.#alphabet.codes, 0, length, floor, undefined);
	}

	#score(codes: Uint8Array, start: number, end: number, floor: number, positions: number[] | undefined): number {
		const groups = this.#groups;
		// Most texts fail, and finding that out is far cheaper than a score.
		for (let group = 0; group < groups.length; group++) {
			if (!this.#isMet(groups[group]!, codes, start, end)) {
				return -Infinity;
			}
		}

		const handicap = this.#ceiling > 0 ? Math.min(end - start, lengthScale - 1) / lengthScale : 0;
		let score = this.#ceiling - handicap;
		for (let group = 0; group < groups.length && score > floor; group++) {
			const matcher = groups[group]!.length === 1 ? groups[group]![0]! : groups[group]!.find(each => each.isMet(codes, start, end))!;
			score += (matcher.term.isInverse ? 0 : matcher.score(codes, start, end, positions)) - this.#ceilings[group]!;
		}

		// A score that is given up on is only an upper bound. A whole number takes no memory to return.
		return score > floor ? score : Math.floor(score);
	}

	#isMet(group: readonly TermMatcher[], codes: Uint8Array, start: number, end: number): boolean {
		for (let alternative = 0; alternative < group.length; alternative++) {
			if (group[alternative]!.isMet(codes, start, end)) {
				return true;
			}
		}

		return false;
	}
}

let latest: QueryMatcher | undefined;

function matcherFor(query: string): QueryMatcher {
	latest = latest?.query === query ? latest : new QueryMatcher(query);
	return latest;
}

/** What `fuzzy` means where it ranks a list rather than moves a cursor. */
export function ranked(fuzzy: Method): Method {
	return {
		...fuzzy,
		match: (query, text) => matcherFor(query).match(text),
		scorer(query) {
			const matcher = matcherFor(query);
			return (bytes, start, end, isAscii, floor) => matcher.scoreBytes(bytes, start, end, isAscii, floor);
		},
		needs: query => parseQuery(query).map(([term, ...others]) => (others.length > 0 || term!.isInverse ? '' : term!.text)).join(''),
		narrowsFrom: onlyNarrows,
		// Less than any one boundary or run is worth.
		lift: points.run - 1,
	};
}
