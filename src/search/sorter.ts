import {type SortKey} from '../plugin/types.js';
import {bisect} from '../words/store/bisect.js';
import {type Order} from '../words/word-view.js';

const kindOf = (key: SortKey): number => ['number', 'string', 'undefined'].indexOf(typeof key);

/** Keeps a growing list in the order of its keys. Each key is asked for once, and new entries are merged in. */
export class Sorter {
	readonly #keys: SortKey[] = [];
	#sorted = new Uint32Array(0);

	constructor(readonly keyOf: (entry: number) => SortKey, readonly isDescending: boolean, readonly isReversed: boolean) {}

	/** Asks for up to `most` more keys, and tells whether it has those of the first `count` entries. */
	advance(count: number, most: number): boolean {
		const keys = this.#keys;
		for (const end = Math.min(count, keys.length + most); keys.length < end;) {
			keys.push(this.keyOf(keys.length));
		}

		return keys.length >= count;
	}

	orderOf(members: Uint32Array, ofRows: boolean): Order {
		this.#mergeNew();
		const isMember = new Uint8Array(this.#sorted.length);
		for (const member of members) {
			isMember[member] = 1;
		}

		const sorted = members.length === isMember.length ? this.#sorted : this.#sorted.filter(entry => isMember[entry]);
		return {count: sorted.length, ofRows, at: place => sorted[place]!, placeOf: member => sorted.indexOf(member)};
	}

	readonly #compare = (a: number, b: number): number => {
		const first = this.#keys[a];
		const second = this.#keys[b];
		if (first === second) {
			return this.isReversed ? b - a : a - b;
		}

		return kindOf(first) - kindOf(second) || ((first! < second!) === this.isDescending ? 1 : -1);
	};

	#mergeNew(): void {
		const old = this.#sorted;
		const added = Array.from({length: this.#keys.length - old.length}, (_, offset) => old.length + offset).sort(this.#compare);
		const merged = added.length > 0 ? new Uint32Array(this.#keys.length) : old;
		let from = 0;
		for (const [place, entry] of added.entries()) {
			const to = bisect(from, old.length, at => this.#compare(old[at]!, entry) > 0);
			merged.set(old.subarray(from, to), from + place);
			merged[to + place] = entry;
			from = to;
		}

		merged.set(old.subarray(from), from + added.length);
		this.#sorted = merged;
	}
}
