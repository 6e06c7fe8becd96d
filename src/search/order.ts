import {bisect} from '../words/store/bisect.js';
import {type Order} from '../words/word-view.js';
import {batchesOf, type BatchScorer} from './batch.js';

/** Numbers the keys from 0 in ascending order, perhaps with gaps. Whole keys that lie close together need no comparing. */
function ranksOf(keys: Float64Array): {ranks: Uint32Array; count: number} {
	let lowest = Infinity;
	let highest = -Infinity;
	for (let place = 0; place < keys.length; place++) {
		lowest = Math.min(lowest, keys[place]!);
		highest = Number.isInteger(keys[place]) ? Math.max(highest, keys[place]!) : Infinity;
	}

	const rankOf = highest - lowest < 4 * keys.length ? undefined : new Map(Array.from(Float64Array.from(new Set(keys)).sort(), (key, rank) => [key, rank]));
	const ranks = new Uint32Array(keys.length);
	for (let place = 0; place < keys.length; place++) {
		ranks[place] = rankOf ? rankOf.get(keys[place]!)! : keys[place]! - lowest;
	}

	return {ranks, count: rankOf?.size ?? Math.max(0, highest - lowest + 1)};
}

/** Sorts places by their keys, lowest first, and is stable. Keys take few values, so counting them beats comparing. */
function sortBy(keys: Float64Array, places: Uint32Array): Uint32Array {
	const {ranks, count} = ranksOf(keys);
	const next = new Uint32Array(count + 1);
	for (let place = 0; place < ranks.length; place++) {
		next[ranks[place]! + 1]!++;
	}

	for (let rank = 1; rank < count; rank++) {
		next[rank]! += next[rank - 1]!;
	}

	const sorted = new Uint32Array(places.length);
	for (let at = 0; at < places.length; at++) {
		sorted[next[ranks[places[at]!]!]!++] = places[at]!;
	}

	return sorted;
}

/** Highest score first, then lowest tie, then as they are. */
function sortByScore(members: Uint32Array, scoreOf: BatchScorer): Uint32Array {
	const losses = new Float64Array(members.length);
	const ties = new Float64Array(members.length);
	const places = new Uint32Array(members.length);
	for (const [batch, from] of batchesOf(members)) {
		const scored = scoreOf(batch, -Infinity, Infinity);
		ties.set(scored.ties.subarray(0, batch.length), from);
		for (let at = 0; at < batch.length; at++) {
			losses[from + at] = 0 - scored.scores[at]!;
			places[from + at] = from + at;
		}
	}

	const sorted = sortBy(losses, sortBy(ties, places));
	for (let at = 0; at < sorted.length; at++) {
		sorted[at] = members[sorted[at]!]!;
	}

	return sorted;
}

/** Members in the order of the input, or in the reverse. They are given in ascending order. */
export class InputOrder implements Order {
	readonly count: number;

	constructor(readonly ofRows: boolean, readonly members: Uint32Array, readonly isReversed: boolean) {
		this.count = members.length;
	}

	at(place: number): number {
		return this.members[this.isReversed ? this.count - 1 - place : place]!;
	}

	has(member: number): boolean {
		return this.members[this.#rankOf(member)] === member;
	}

	placeOf(member: number): number {
		const rank = this.#rankOf(member);
		const place = this.isReversed ? this.count - 1 - rank : rank;
		return this.members[rank] === member ? place : -1;
	}

	#rankOf(member: number): number {
		return bisect(0, this.count, rank => this.members[rank]! >= member);
	}
}

/** An order by score, that is known only as far as a screen needs. The rest is sorted if somebody scrolls there. */
export class LazyOrder extends InputOrder {
	#sorted: ArrayLike<number> & Pick<number[], 'indexOf'>;

	constructor(ofRows: boolean, members: Uint32Array, isReversed: boolean, best: readonly number[], readonly scoreOf: BatchScorer) {
		super(ofRows, members, isReversed);
		this.#sorted = best;
	}

	override at(place: number): number {
		return this.#sorted[place] ?? this.#sortAll()[place]!;
	}

	override placeOf(member: number): number {
		const place = this.#sorted.indexOf(member);
		return place < 0 && this.has(member) ? this.#sortAll().indexOf(member) : place;
	}

	#sortAll(): Uint32Array {
		const sorted = sortByScore(this.isReversed ? this.members.toReversed() : this.members, this.scoreOf);
		this.#sorted = sorted;
		return sorted;
	}
}
