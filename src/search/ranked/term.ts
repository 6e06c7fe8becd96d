import {type Alphabet, classes} from './alphabet.js';
import {type Term} from './query.js';
import {bonusAt, points, runBonusAfter} from './scoring.js';

const noMatch = -0x40000000;

/** The positions of a partial match, last first. */
type Trail = {readonly at: number; readonly before: Trail | undefined};

/** One term, ready to be matched against texts written in its query's alphabet. It allocates nothing unless asked for positions. */
export class TermMatcher {
	readonly length: number;
	readonly #isFuzzy: boolean;
	readonly #classes: Uint8Array;
	readonly #equivalents: Uint8Array;
	readonly #letters: Uint8Array;
	/** For a code, the last letter of the term that it matches; and for a letter, the one before that is the same. */
	readonly #lastLetter: Int32Array;
	readonly #sameLetterBefore: Int32Array;

	// For each letter, about the matches of the term up to it: the best, plus its position so that a gap's cost is one subtraction;
	// and the latest, which a run could continue.
	readonly #best: Int32Array;
	readonly #latest: Int32Array;
	readonly #latestAt: Int32Array;
	readonly #latestRunBonus: Int32Array;

	constructor(readonly term: Term, alphabet: Alphabet) {
		const equivalents = alphabet.equivalents(term);
		const letters = alphabet.writeText(term.text).codes.map(code => equivalents[code]!);
		this.length = letters.length;
		this.#classes = alphabet.classes;
		this.#isFuzzy = term.kind === 'fuzzy';
		this.#equivalents = equivalents;
		this.#letters = letters;
		this.#lastLetter = Int32Array.from(equivalents, code => letters.lastIndexOf(code));
		this.#sameLetterBefore = Int32Array.from(letters, (code, letter) => letters.subarray(0, letter).lastIndexOf(code));
		this.#best = new Int32Array(this.length);
		this.#latest = new Int32Array(this.length);
		this.#latestAt = new Int32Array(this.length);
		this.#latestRunBonus = new Int32Array(this.length);
	}

	/** Whether a text is as the term wants it: matched, or for an inverse term not matched. */
	isMet(codes: Uint8Array, start: number, end: number): boolean {
		const hasLetters = this.length > 0 && this.#hasLetters(codes, start, end);
		const matches = hasLetters && (this.#isFuzzy || this.#scoreUnbroken(codes, start, end, undefined) !== noMatch);
		return matches !== this.term.isInverse;
	}

	/** The score of the best match in a text that has one. Its positions are added to `positions`. */
	score(codes: Uint8Array, start: number, end: number, positions?: number[]): number {
		return this.#isFuzzy ? this.#scoreFuzzy(codes, start, end, positions) : this.#scoreUnbroken(codes, start, end, positions);
	}

	/** Whether the letters are there in order, which every kind of term needs. */
	#hasLetters(codes: Uint8Array, start: number, end: number): boolean {
		const equivalents = this.#equivalents;
		const letters = this.#letters;
		let at = start;
		for (let letter = 0; letter < letters.length; letter++, at++) {
			const wanted = letters[letter];
			while (at < end && equivalents[codes[at]!] !== wanted) {
				at++;
			}

			if (at >= end) {
				return false;
			}
		}

		return true;
	}

	/** One pass over the text, which does work only at characters that are in the term. */
	#scoreFuzzy(codes: Uint8Array, start: number, end: number, positions: number[] | undefined): number {
		const lastLetter = this.#lastLetter;
		const best = this.#best;
		const latest = this.#latest;
		const latestAt = this.#latestAt;
		const latestRunBonus = this.#latestRunBonus;
		const trails = positions && {best: [] as Trail[], latest: [] as Trail[], winner: undefined as Trail | undefined};
		let reached = 0;
		let winner = noMatch;

		for (let at = start; at < end; at++) {
			for (let letter = lastLetter[codes[at]!]!; letter >= 0; letter = this.#sameLetterBefore[letter]!) {
				if (letter > reached) {
					continue;
				}

				const bonus = bonusAt(this.#classes, codes, start, at);
				const offset = at - start;
				let runBonus = bonus;
				let score = letter === 0 ? 2 * bonus : best[letter - 1]! - offset + 2 - points.gapStart + bonus;
				let isRun = false;
				if (letter > 0 && latestAt[letter - 1] === offset - 1) {
					const carried = runBonusAfter(latestRunBonus[letter - 1]!, bonus);
					const inRun = latest[letter - 1]! + Math.max(bonus, carried, points.run);
					isRun = inRun >= score;
					runBonus = isRun ? carried : bonus;
					score = isRun ? inRun : score;
				}

				score += points.letter;
				const isBest = letter === reached || score + offset > best[letter]!;
				const isWinner = letter === this.length - 1 && score > winner;
				reached += letter === reached ? 1 : 0;
				best[letter] = isBest ? score + offset : best[letter]!;
				winner = isWinner ? score : winner;
				latest[letter] = score;
				latestAt[letter] = offset;
				latestRunBonus[letter] = runBonus;
				if (trails) {
					const trail = {at: offset, before: (isRun ? trails.latest : trails.best)[letter - 1]};
					trails.latest[letter] = trail;
					trails.best[letter] = isBest ? trail : trails.best[letter]!;
					trails.winner = isWinner ? trail : trails.winner;
				}
			}
		}

		for (let trail = trails?.winner; trail; trail = trail.before) {
			positions!.push(trail.at);
		}

		return winner;
	}

	#scoreUnbroken(codes: Uint8Array, start: number, end: number, positions: number[] | undefined): number {
		const {length, term: {kind}} = this;
		const isWhite = (code: number | undefined): boolean => this.#classes[code!] === classes.white;
		let first = start;
		let last = end - length;
		// An anchor looks past blanks at the edge, unless the term has one there itself.
		while (kind !== 'exact' && first < last && isWhite(codes[first]) && !isWhite(this.#letters[0])) {
			first++;
		}

		while (kind !== 'exact' && last > first && isWhite(codes[last + length - 1]) && !isWhite(this.#letters[length - 1])) {
			last--;
		}

		let winner = noMatch;
		let winnerAt = start;
		const to = kind === 'prefix' || kind === 'whole' ? first : last;
		for (let at = kind === 'suffix' || kind === 'whole' ? last : first; at <= to; at++) {
			const score = this.#scoreRun(codes, start, at);
			winnerAt = score > winner ? at : winnerAt;
			winner = Math.max(winner, score);
		}

		for (let letter = 0; positions && winner !== noMatch && letter < length; letter++) {
			positions.push(winnerAt - start + letter);
		}

		return winner;
	}

	#scoreRun(codes: Uint8Array, start: number, from: number): number {
		let score = 0;
		let runBonus = 0;
		for (let letter = 0; letter < this.length; letter++) {
			if (this.#equivalents[codes[from + letter]!] !== this.#letters[letter]) {
				return noMatch;
			}

			const bonus = bonusAt(this.#classes, codes, start, from + letter);
			runBonus = letter === 0 ? bonus : runBonusAfter(runBonus, bonus);
			score += points.letter + (letter === 0 ? 2 * bonus : Math.max(bonus, runBonus, points.run));
		}

		return score;
	}
}
