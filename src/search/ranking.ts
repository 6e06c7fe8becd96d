import {type Method} from '../hooks/method.js';
import {type WordList} from '../words/word-list.js';
import {type Order, WordView} from '../words/word-view.js';
import {type Entries} from './entries.js';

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

/** Highest score first, and stable. Scores take few values, so counting them beats comparing. */
function sortByScore(members: Uint32Array, scoreOf: (member: number) => number): Uint32Array {
	const groups = new Map<number, number>();
	const groupOf = members.map(member => {
		const score = scoreOf(member);
		return groups.get(score) ?? groups.set(score, groups.size).size - 1;
	});
	const next = new Uint32Array(groups.size);
	for (const group of groupOf) {
		next[group]!++;
	}

	let start = 0;
	for (const score of Float64Array.from(groups.keys()).sort().reverse()) {
		const group = groups.get(score)!;
		[next[group], start] = [start, start + next[group]!];
	}

	const sorted = new Uint32Array(members.length);
	for (let at = 0; at < members.length; at++) {
		sorted[next[groupOf[at]!]!++] = members[at]!;
	}

	return sorted;
}

/** An order that is known only as far as a screen needs. The rest is sorted if somebody scrolls there. */
export class LazyOrder implements Order {
	readonly count: number;
	#sorted: ArrayLike<number> & Pick<number[], 'indexOf'>;

	constructor(readonly ofRows: boolean, readonly members: Uint32Array, best: readonly number[], readonly scoreOf: (member: number) => number) {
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
