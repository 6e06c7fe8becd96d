import {type Tie} from '../../../hooks/method.js';
import {type Matcher} from '../matcher.js';
import {classes} from '../scoring.js';
import {filenameStart, isByPlace, keyRange, largestKey, mostTermsCounted, withKey} from '../tiebreaks.js';
import {Alphabet} from './alphabet.js';
import {FastTerm} from './term.js';

const undecided = Number.NaN;

function isMet(group: readonly FastTerm[], codes: Uint8Array, start: number, end: number): boolean {
	for (let alternative = 0; alternative < group.length; alternative++) {
		if (group[alternative]!.isIn(codes, start, end) !== group[alternative]!.isInverse) {
			return true;
		}
	}

	return false;
}

/** Gives a `Matcher`'s scores and ties from the stored bytes, and leaves to it the texts and the rules that are rare. */
export class FastScorer {
	readonly #alphabet: Alphabet;
	readonly #groups: ReadonlyArray<readonly FastTerm[]>;
	/** The best score that each group could give, and their sum. */
	readonly #ceilings: readonly number[];
	readonly #ceiling: number;
	readonly #hasChoices: boolean;
	/** What one step of each key adds to the tie. Absent if a tie-break needs the places of the terms. */
	readonly #weights: {readonly case: number; readonly filename: number; readonly length: number} | undefined;

	// About the text in hand: the start and the end of each searched part; and for each group its term, that term's part, and its score.
	#parts: number[] = [0, 0];
	readonly #hits: Array<FastTerm | undefined>;
	readonly #hitParts: Int32Array;
	readonly #scores: Int32Array;

	constructor(readonly matcher: Matcher) {
		this.#alphabet = new Alphabet(matcher);
		this.#groups = matcher.groups.map(group => group.map(pattern => new FastTerm(pattern, this.#alphabet)));
		this.#ceilings = this.#groups.map(group => Math.max(...group.map(({ceiling}) => ceiling)));
		this.#ceiling = this.#ceilings.reduce((sum, ceiling) => sum + ceiling, 0);
		const weightOf = (wanted: string): number => matcher.tiebreaks.reduce((keys, name) => withKey(keys, Number(name === wanted), keyRange(name)), 0);
		const needsPlaces = matcher.tiebreaks.some(name => isByPlace(name));
		this.#weights = needsPlaces ? undefined : {case: weightOf('case'), filename: weightOf('filename'), length: weightOf('length')};
		this.#hits = this.#groups.map(([term]) => (term!.isInverse ? undefined : term));
		this.#hasChoices = this.#groups.some(group => group.length > 1);
		this.#hitParts = new Int32Array(this.#groups.length);
		this.#scores = new Int32Array(this.#groups.length);
	}

	score(bytes: Buffer, start: number, end: number, isAscii: boolean, floor: number, tie: Tie): number {
		const length = isAscii ? end - start : this.#alphabet.write(bytes, start, end);
		if (length < 0 || this.#ceiling > largestKey) {
			return undecided;
		}

		const codes = isAscii ? bytes : this.#alphabet.codes;
		const from = isAscii ? start : 0;
		if (this.matcher.parts) {
			const mayMatch = this.#mayMatch(codes, from, from + length);
			return mayMatch ? this.#scoreInParts(bytes.toString('utf8', start, end), codes, from, from + length, floor, tie) : -Infinity;
		}

		// Most texts fail, or lose to those at the ceiling, and finding that out is far cheaper than a score.
		const groups = this.#groups;
		for (let group = 0; group < groups.length; group++) {
			if (!isMet(groups[group]!, codes, from, from + length)) {
				return -Infinity;
			}
		}

		if (floor >= this.#ceiling && !this.#mayWinAtCeiling(codes, from, from + length, tie)) {
			return this.#ceiling - 1;
		}

		this.#parts[0] = from;
		this.#parts[1] = from + length;
		for (let group = 0; this.#hasChoices && group < groups.length; group++) {
			this.#choose(group, codes);
		}

		return this.#scoreHits(codes, from, from + length, floor, tie);
	}

	#mayWinAtCeiling(codes: Uint8Array, start: number, end: number, {toBeat}: Tie): boolean {
		return this.#lengthTie(codes, start, end) <= toBeat && (this.#hasChoices || this.#hits[0]?.mayReachCeiling(codes, start, end) !== false);
	}

	/** Apart from `score`, where its closures would cost every text an allocation. */
	#mayMatch(codes: Uint8Array, start: number, end: number): boolean {
		return this.#groups.every(group => group.some(term => term.isInverse || term.hasLetters(codes, start, end)));
	}

	#scoreInParts(text: string, codes: Uint8Array, start: number, end: number, floor: number, tie: Tie): number {
		// The parts are offsets in the text, which are those in the codes if each character is one unit.
		if (text.length !== end - start) {
			return undecided;
		}

		this.#parts = [];
		for (const part of this.matcher.parts!(text)) {
			this.#parts.push(start + part[0], start + part[1]);
		}

		return this.#groups.every((_, group) => this.#choose(group, codes)) ? this.#scoreHits(codes, start, end, floor, tie) : -Infinity;
	}

	/** Finds the term that answers for a group, and tells whether the group is met. */
	#choose(group: number, codes: Uint8Array): boolean {
		const terms = this.#groups[group]!;
		let isRuledIn = false;
		for (let alternative = 0; alternative < terms.length; alternative++) {
			const term = terms[alternative]!;
			const part = this.#partWith(term, codes);
			if (part >= 0 && !term.isInverse) {
				this.#hits[group] = term;
				this.#hitParts[group] = part;
				return true;
			}

			isRuledIn ||= part < 0 && term.isInverse;
		}

		this.#hits[group] = undefined;
		return isRuledIn;
	}

	#partWith(term: FastTerm, codes: Uint8Array): number {
		const parts = this.#parts;
		for (let part = 0; part < parts.length; part += 2) {
			if (term.isIn(codes, parts[part]!, parts[part + 1]!)) {
				return part;
			}
		}

		return -1;
	}

	#scoreIn(part: number, term: FastTerm, codes: Uint8Array): number {
		return term.score(codes, this.#parts[part]!, this.#parts[part + 1]!);
	}

	#scoreHits(codes: Uint8Array, start: number, end: number, floor: number, tie: Tie): number {
		// A text that would lose a tie has to score more than the floor. That is worth finding out first only if none can.
		const isAtCeiling = floor >= this.#ceiling;
		const least = isAtCeiling ? this.#tieWithoutCase(codes, start, end, tie.toBeat) : 0;
		const needed = least > tie.toBeat ? Infinity : floor;
		let score = this.#ceiling;
		for (let group = 0; group < this.#groups.length && score >= needed; group++) {
			const term = this.#hits[group];
			if (term && !term.canScore(end - start)) {
				return undecided;
			}

			this.#scores[group] = term ? this.#scoreIn(this.#hitParts[group]!, term, codes) : 0;
			score += this.#scores[group]! - this.#ceilings[group]!;
		}

		// A score that is given up on is only an upper bound.
		if (score < needed) {
			return score - 1;
		}

		if (!this.#weights) {
			return undecided;
		}

		tie.key = (isAtCeiling ? least : this.#tieWithoutCase(codes, start, end, Infinity)) + (this.#weights.case * this.#inOtherCase(codes));
		return score;
	}

	/** It may stop short once it is over `enough`. */
	#tieWithoutCase(codes: Uint8Array, start: number, end: number, enough: number): number {
		const weights = this.#weights;
		const tie = this.#lengthTie(codes, start, end);
		return weights?.filename && tie <= enough ? tie + (weights.filename * this.#missingFrom(codes, filenameStart(codes, start, end), end)) : tie;
	}

	#lengthTie(codes: Uint8Array, start: number, end: number): number {
		const classOf = this.#alphabet.classes;
		let first = start;
		let last = end;
		while (first < last && classOf[codes[first]!] === classes.white) {
			first++;
		}

		while (last > first && classOf[codes[last - 1]!] === classes.white) {
			last--;
		}

		return (this.#weights?.length ?? 0) * Math.min(last - first, largestKey);
	}

	#inOtherCase(codes: Uint8Array): number {
		let count = 0;
		for (let group = 0; group < this.#hits.length; group++) {
			const term = this.#hits[group];
			if (term?.asTyped && term.metOtherCase) {
				const part = this.#partWith(term.asTyped, codes);
				count += part < 0 || this.#scoreIn(part, term.asTyped, codes) < this.#scores[group]! ? 1 : 0;
			}
		}

		return Math.min(count, mostTermsCounted);
	}

	#missingFrom(codes: Uint8Array, start: number, end: number): number {
		let count = 0;
		for (let group = 0; group < this.#hits.length; group++) {
			count += this.#hits[group]?.isIn(codes, start, end) === false ? 1 : 0;
		}

		return Math.min(count, mostTermsCounted);
	}
}
