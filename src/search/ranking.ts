import {type Method} from '../hooks/method.js';
import {type WordList} from '../words/word-list.js';
import {type Order, WordView} from '../words/word-view.js';
import {type Entries, openTie, type Scorer} from './entries.js';

/** What a query leaves of a list, best first. It never changes: the next query, or more input, makes another. */
export type Ranking = {
	readonly list: WordList;
	readonly entries: Entries;
	readonly method: Method;
	readonly query: string;
	/** How many entries were looked at. */
	readonly total: number;
	readonly isComplete: boolean;
	/** Absent where everything is shown as it came. */
	readonly order: Order | undefined;
};

export function viewOf({list, order}: Ranking): WordView {
	return new WordView(list, order);
}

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
function sortByScore(members: Uint32Array, scoreOf: Scorer): Uint32Array {
	const losses = new Float64Array(members.length);
	const ties = new Float64Array(members.length);
	const places = new Uint32Array(members.length);
	const tie = openTie();
	for (let place = 0; place < members.length; place++) {
		losses[place] = 0 - scoreOf(members[place]!, -Infinity, tie);
		ties[place] = tie.key;
		places[place] = place;
	}

	const sorted = sortBy(losses, sortBy(ties, places));
	for (let at = 0; at < sorted.length; at++) {
		sorted[at] = members[sorted[at]!]!;
	}

	return sorted;
}

/** An order that is known only as far as a screen needs. The rest is sorted if somebody scrolls there. */
export class LazyOrder implements Order {
	readonly count: number;
	#sorted: ArrayLike<number> & Pick<number[], 'indexOf'>;

	constructor(readonly ofRows: boolean, readonly members: Uint32Array, best: readonly number[], readonly scoreOf: Scorer) {
		this.count = members.length;
		this.#sorted = best;
	}

	at(place: number): number {
		return this.#sorted[place] ?? this.#sortAll()[place]!;
	}

	placeOf(member: number): number {
		const place = this.#sorted.indexOf(member);
		return place < 0 && this.members.includes(member) ? this.#sortAll().indexOf(member) : place;
	}

	#sortAll(): Uint32Array {
		const sorted = sortByScore(this.members, this.scoreOf);
		this.#sorted = sorted;
		return sorted;
	}
}
