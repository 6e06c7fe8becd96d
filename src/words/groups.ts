import {bisect} from './store/bisect.js';
import {Column} from './store/column.js';

/** Which heading each word is under. Groups count from 1, in the order of their headings, and 0 is for words under none. */
export class Groups {
	/** The index of each group's heading, which is in the list as a word that cannot be selected. */
	readonly headings: number[] = [];
	/** The width of the widest heading. */
	widest = 0;
	/** Where each stretch of words begins, and its group. A group may have several. */
	readonly #starts = new Column();
	readonly #owners = new Column();
	#stretches = 0;

	/** The words after the heading are in its group. */
	add(heading: number, width: number): void {
		this.widest = Math.max(this.widest, width);
		this.resume(this.headings.push(heading), heading);
	}

	/** Puts the words from this index on in a group. */
	resume(group: number, from: number): void {
		this.#starts.set(this.#stretches, from);
		this.#owners.set(this.#stretches++, group);
	}

	of(index: number): number {
		const next = bisect(0, this.#stretches, stretch => this.#starts.get(stretch) > index);
		return next === 0 ? 0 : this.#owners.get(next - 1);
	}

	headingOf(index: number): number | undefined {
		return this.headings[this.of(index) - 1];
	}
}
