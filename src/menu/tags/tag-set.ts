/**
The tagged words, as an immutable value.

Each tag carries a stamp that grows with time. That gives the order of pins, and undoing a step is dropping the stamps
from its first one on.
*/
export class TagSet {
	static readonly none = new TagSet(new Uint32Array(0), 0, 1, []);

	private constructor(
		/** For each word its stamp, or 0. */
		private readonly stamps: Uint32Array,
		readonly count: number,
		readonly nextStamp: number,
		private readonly firstStampOfSteps: readonly number[],
	) {}

	has(index: number): boolean {
		return this.stampOf(index) > 0;
	}

	stampOf(index: number): number {
		return this.stamps[index] ?? 0;
	}

	/** Without any tag, and ready to take the old ones back in their order. */
	emptied(): TagSet {
		return new TagSet(new Uint32Array(0), 0, this.nextStamp, this.firstStampOfSteps);
	}

	/** For a tag that is kept elsewhere for now. */
	withStampTaken(): TagSet {
		return new TagSet(this.stamps, this.count, this.nextStamp + 1, [...this.firstStampOfSteps, this.nextStamp]);
	}

	/** Gives words that have no tag the stamps of earlier ones. */
	restore(stampsByIndex: ReadonlyMap<number, number>): TagSet {
		if (stampsByIndex.size === 0) {
			return this;
		}

		const stamps = this.#withRoomFor([...stampsByIndex.keys()]);
		for (const [index, stamp] of stampsByIndex) {
			stamps[index] = stamp;
		}

		return new TagSet(stamps, this.count + stampsByIndex.size, this.nextStamp, this.firstStampOfSteps);
	}

	/** Tags words in this order, as one step. A word that has a tag keeps its place. */
	add(indexes: readonly number[]): TagSet {
		const added = indexes.filter(index => !this.has(index));
		if (added.length === 0) {
			return this;
		}

		const stamps = this.#withRoomFor(added);
		for (const [order, index] of added.entries()) {
			stamps[index] = this.nextStamp + order;
		}

		return new TagSet(stamps, this.count + added.length, this.nextStamp + added.length, [...this.firstStampOfSteps, this.nextStamp]);
	}

	remove(indexes: readonly number[]): TagSet {
		const stamps = this.stamps.slice();
		const removed = indexes.filter(index => this.has(index));
		for (const index of removed) {
			stamps[index] = 0;
		}

		return new TagSet(stamps, this.count - removed.length, this.nextStamp, this.firstStampOfSteps);
	}

	undo(): TagSet {
		const first = this.firstStampOfSteps.at(-1) ?? Infinity;
		const {stamps, count} = this.remove(this.inListOrder().filter(index => this.stampOf(index) >= first));
		return new TagSet(stamps, count, this.nextStamp, this.firstStampOfSteps.slice(0, -1));
	}

	inListOrder(): number[] {
		const indexes: number[] = [];
		for (let index = 0; index < this.stamps.length; index++) {
			if (this.has(index)) {
				indexes.push(index);
			}
		}

		return indexes;
	}

	#withRoomFor(indexes: readonly number[]): Uint32Array {
		const stamps = new Uint32Array(indexes.reduce((length, index) => Math.max(length, index + 1), this.stamps.length));
		stamps.set(this.stamps);
		return stamps;
	}
}
