import {type Pattern} from '../pattern.js';
import {boundaryBonus, classCount, classes, gapCost, longestToWeigh, points, type Scheme, startsBetterRun} from '../scoring.js';
import {type Alphabet} from './alphabet.js';

const noMatch = -1;

/** One term, ready to score texts written in its query's alphabet. It allocates nothing. */
export class FastTerm {
	readonly isInverse: boolean;
	/** No match scores more. */
	readonly ceiling: number;
	readonly asTyped: FastTerm | undefined;
	/** Whether the latest score may owe something to a letter in another case than was typed. */
	metOtherCase = false;
	readonly #isFuzzy: boolean;
	readonly #longestToScore: number;
	readonly #isBackward: boolean;
	readonly #scheme: Scheme;
	readonly #classes: Uint8Array;
	/** For a code, the last letter of the term that it matches. For a letter, the last that is the same, and the one before. */
	readonly #lastLetter: Int32Array;
	readonly #lastTypedLetter: Int32Array;
	readonly #letters: Int32Array;
	readonly #sameLetterBefore: Int32Array;

	// Of each row of the plain matcher's table, only the latest cell that took its letter. The cells after it follow from the gap.
	readonly #latest: Int32Array;
	readonly #latestAt: Int32Array;
	readonly #latestRunBonus: Int32Array;

	constructor(readonly pattern: Pattern, alphabet: Alphabet) {
		const {kind, letters, isInverse, asTyped} = pattern;
		const {scheme, isBackward, rules} = alphabet.matcher;
		this.isInverse = isInverse;
		this.ceiling = isInverse ? 0 : (letters.length * (points.letter + scheme.highestBonus)) + (scheme.highestBonus * (kind === 'boundary' ? 2 : 1));
		this.asTyped = asTyped && new FastTerm(asTyped, alphabet);
		this.#isFuzzy = kind === 'fuzzy';
		this.#longestToScore = this.#isFuzzy ? longestToWeigh(letters.length, rules) : Infinity;
		this.#isBackward = isBackward;
		this.#scheme = scheme;
		this.#classes = alphabet.classes;
		this.#lastLetter = alphabet.lastLetters.get(pattern)!;
		this.#lastTypedLetter = alphabet.lastLetters.get(asTyped ?? pattern)!;
		this.#letters = Int32Array.from(letters, code => letters.lastIndexOf(code));
		this.#sameLetterBefore = Int32Array.from(letters, (code, letter) => (letter === 0 ? -1 : letters.lastIndexOf(code, letter - 1)));
		this.#latest = new Int32Array(letters.length);
		this.#latestAt = new Int32Array(letters.length);
		this.#latestRunBonus = new Int32Array(letters.length);
	}

	isIn(codes: Uint8Array, start: number, end: number): boolean {
		return this.hasLetters(codes, start, end) && (this.#isFuzzy || this.#scoreUnbroken(codes, start, end) !== noMatch);
	}

	/** Whether the letters are there in order, which every kind of term needs. */
	hasLetters(codes: Uint8Array, start: number, end: number): boolean {
		const lastLetter = this.#lastLetter;
		const letters = this.#letters;
		let at = start;
		for (let letter = 0; letter < letters.length; letter++, at++) {
			const wanted = letters[letter];
			while (at < end && lastLetter[codes[at]!] !== wanted) {
				at++;
			}

			if (at >= end) {
				return false;
			}
		}

		return letters.length > 0;
	}

	/** That takes its first letter after the best kind of boundary. */
	mayReachCeiling(codes: Uint8Array, start: number, end: number): boolean {
		const lastLetter = this.#lastLetter;
		const first = this.#letters[0];
		for (let at = start; at < end; at++) {
			if (lastLetter[codes[at]!] === first && this.#bonusAt(codes, start, at) === this.#scheme.highestBonus) {
				return true;
			}
		}

		return false;
	}

	/** Whether `score` serves for a text of this length. */
	canScore(length: number): boolean {
		return length <= this.#longestToScore;
	}

	/** For a text that the term is in. */
	score(codes: Uint8Array, start: number, end: number): number {
		this.metOtherCase = false;
		return this.#isFuzzy ? this.#scoreFuzzy(codes, start, end) : this.#scoreUnbroken(codes, start, end);
	}

	#noteCase(code: number): void {
		this.metOtherCase ||= this.#lastLetter[code] !== this.#lastTypedLetter[code];
	}

	#bonusAt(codes: Uint8Array, start: number, at: number): number {
		const before = at === start ? this.#scheme.atStart : this.#classes[codes[at - 1]!]!;
		return this.#scheme.bonuses[(before * classCount) + this.#classes[codes[at]!]!]!;
	}

	/** One pass over the text, which does work only at characters that are in the term. */
	#scoreFuzzy(codes: Uint8Array, start: number, end: number): number {
		const lastLetter = this.#lastLetter;
		const latest = this.#latest;
		const latestAt = this.#latestAt;
		const latestRunBonus = this.#latestRunBonus;
		const last = latest.length - 1;
		let reached = 0;
		let winner = noMatch;

		for (let at = start; at < end; at++) {
			for (let letter = lastLetter[codes[at]!]!; letter >= 0; letter = this.#sameLetterBefore[letter]!) {
				if (letter > reached) {
					continue;
				}

				this.#noteCase(codes[at]!);
				const bonus = this.#bonusAt(codes, start, at);
				const offset = at - start;
				let runBonus = bonus;
				let score = points.letter + (2 * bonus);
				if (letter > 0) {
					const gap = offset - latestAt[letter - 1]! - 1;
					runBonus = gap > 0 || startsBetterRun(bonus, latestRunBonus[letter - 1]!) ? bonus : latestRunBonus[letter - 1]!;
					const before = latest[letter - 1]!;
					score = points.letter + (gap > 0 ? Math.max(0, before - gapCost(gap)) + bonus : before + Math.max(bonus, runBonus, points.run));
					if (letter < reached && score < latest[letter]! - gapCost(offset - latestAt[letter]!)) {
						continue;
					}
				} else if (last === 0 && bonus >= points.boundary && !this.#isBackward) {
					return score;
				}

				reached += letter === reached ? 1 : 0;
				winner = letter === last && score > winner ? score : winner;
				latest[letter] = score;
				latestAt[letter] = offset;
				latestRunBonus[letter] = runBonus;
			}
		}

		return winner;
	}

	#scoreUnbroken(codes: Uint8Array, start: number, end: number): number {
		const {kind, letters} = this.pattern;
		const {length} = letters;
		const scheme = this.#scheme;
		const isAnchored = kind !== 'exact' && kind !== 'boundary';
		let first = start;
		let last = end - length;
		while (isAnchored && first < end && this.#classes[codes[first]!] === classes.white && !scheme.isWhite(letters[0])) {
			first++;
		}

		while (isAnchored && last >= start && this.#classes[codes[last + length - 1]!] === classes.white && !scheme.isWhite(letters[length - 1])) {
			last--;
		}

		const from = kind === 'suffix' || kind === 'whole' ? Math.max(start, last) : first;
		const to = kind === 'prefix' || kind === 'whole' ? Math.min(first, end - length) : last;
		const at = kind === 'whole' && first !== last ? noMatch : this.#bestOccurrence(codes, start, end, from, to);
		if (at === noMatch) {
			return noMatch;
		}

		for (let letter = 0; letter < length; letter++) {
			this.#noteCase(codes[at + letter]!);
		}

		if (kind === 'whole') {
			return scheme.scoreOfWhole(length);
		}

		let runBonus = this.#bonusAt(codes, start, at);
		if (kind === 'boundary') {
			const before = at === start ? undefined : codes[at - 1];
			const after = at + length < end ? codes[at + length] : undefined;
			return scheme.scoreOfWhole(length) + boundaryBonus(before, after, at === start ? scheme.afterWhite : runBonus);
		}

		let score = (length * points.letter) + (2 * runBonus);
		for (let letter = 1; letter < length; letter++) {
			const bonus = this.#bonusAt(codes, start, at + letter);
			runBonus = startsBetterRun(bonus, runBonus) ? bonus : runBonus;
			score += Math.max(bonus, runBonus, points.run);
		}

		return score;
	}

	#bestOccurrence(codes: Uint8Array, start: number, end: number, from: number, to: number): number {
		const lastLetter = this.#lastLetter;
		const letters = this.#letters;
		const {length} = letters;
		const step = this.#isBackward ? -1 : 1;
		let best = noMatch;
		let bestBonus = -1;
		for (let at = step === 1 ? from : to; at >= from && at <= to && bestBonus < points.boundary; at += step) {
			let letter = 0;
			while (letter < length && lastLetter[codes[at + letter]!] === letters[letter]) {
				letter++;
			}

			if (letter === length && (this.pattern.kind !== 'boundary' || this.#standsApart(codes, start, end, at))) {
				const bonus = this.#bonusAt(codes, start, at);
				best = bonus > bestBonus ? at : best;
				bestBonus = Math.max(bonus, bestBonus);
			}
		}

		return best;
	}

	#standsApart(codes: Uint8Array, start: number, end: number, at: number): boolean {
		const after = at + this.#letters.length;
		return (at === start || this.#classes[codes[at - 1]!]! <= classes.delimiter) && (after === end || this.#classes[codes[after]!]! <= classes.delimiter);
	}
}
