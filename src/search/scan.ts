import {bisect} from '../words/store/bisect.js';
import {grownSize} from '../words/store/column.js';
import {batchesOf, type BatchScorer} from './batch.js';
import {type Candidates, type Entries, sieve} from './entries.js';

/** How many of the best matches are kept in order while scanning. */
const shortlist = 256;

export type Question = {
	readonly query: string;
	readonly letters: number;
	readonly score: BatchScorer;
	/** The entries before this one do not count. */
	readonly first: number;
	/** Whether the best matches are wanted, and whether the later of two equal ones is the better. */
	readonly sorts: boolean;
	readonly isReversed: boolean;
};

/** One query's pass over the entries, which can stop and go on. */
export class Scan {
	#matched = new Uint32Array(0);
	#count = 0;
	/** The entries below this have been dealt with, or are `#inherited`. */
	#reached: number;
	#inherited: Uint32Array;
	#best: Array<{readonly entry: number; readonly score: number; readonly tie: number}> = [];
	#floor: number;
	#toBeat = Infinity;

	/** With `earlier`, only its matches need a look among the entries that it reached. */
	constructor(readonly entries: Entries, readonly question: Question, earlier: Scan | undefined) {
		const survivors = earlier ? earlier.#survivors() : new Uint32Array(0);
		this.#inherited = survivors.subarray(bisect(0, survivors.length, at => survivors[at]! >= question.first));
		this.#reached = Math.max(question.first, earlier ? earlier.#reached : 0);
		this.#floor = question.sorts ? -Infinity : Infinity;
	}

	/** In list order. */
	get matches(): Uint32Array {
		return this.#matched.subarray(0, this.#count);
	}

	get best(): number[] {
		this.#trim();
		return this.#best.map(({entry}) => entry);
	}

	isDoneWith(total: number): boolean {
		return this.#inherited.length === 0 && this.#reached >= total;
	}

	advance(total: number, most: number): void {
		const inherited = this.#inherited.subarray(0, most);
		const to = Math.min(total, this.#reached + most - inherited.length);
		this.#makeRoom(Math.max(this.#inherited.length + total - this.#reached, 0));
		this.#try(inherited);
		this.#try({from: this.#reached, to});
		this.#inherited = this.#inherited.subarray(inherited.length);
		this.#reached = to;
	}

	/** The sieve writes just after the matches so far, and those of its survivors that match close up behind them. */
	#try(candidates: Candidates): void {
		const room = this.#matched.subarray(this.#count);
		for (const [batch] of batchesOf(room.subarray(0, sieve(this.entries, this.question.letters, candidates, room)))) {
			this.#keepMatches(batch);
		}
	}

	#keepMatches(batch: Uint32Array): void {
		const matched = this.#matched;
		const {scores, ties} = this.question.score(batch, this.#floor, this.#toBeat);
		const {isReversed} = this.question;
		let count = this.#count;
		for (let at = 0; at < batch.length; at++) {
			const entry = batch[at]!;
			const score = scores[at]!;
			const tie = ties[at]!;
			matched[count] = entry;
			count += Number(score > -Infinity);
			const isAmongBest = score > this.#floor || (score === this.#floor && score > -Infinity && (isReversed ? tie <= this.#toBeat : tie < this.#toBeat));
			if (isAmongBest && this.#best.push({entry, score, tie}) >= 2 * shortlist) {
				this.#trim();
			}
		}

		this.#count = count;
	}

	#trim(): void {
		const direction = this.question.isReversed ? -1 : 1;
		this.#best = this.#best.sort((a, b) => b.score - a.score || a.tie - b.tie || direction * (a.entry - b.entry)).slice(0, shortlist);
		this.#floor = this.#best[shortlist - 1]?.score ?? this.#floor;
		this.#toBeat = this.#best[shortlist - 1]?.tie ?? Infinity;
	}

	/** The matches so far, and the inherited entries that have not been tried. */
	#survivors(): Uint32Array {
		this.#makeRoom(this.#inherited.length);
		this.#matched.set(this.#inherited, this.#count);
		return this.#matched.subarray(0, this.#count + this.#inherited.length);
	}

	#makeRoom(more: number): void {
		const needed = this.#count + more;
		if (needed > this.#matched.length) {
			const larger = new Uint32Array(this.#count === 0 ? needed : grownSize(needed));
			larger.set(this.matches);
			this.#matched = larger;
		}
	}
}
