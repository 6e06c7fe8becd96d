import {bisect} from './store/bisect.js';

/** Which heading each word is under. Groups count from 1, in the order of their headings, and 0 is for words under none. */
export class Groups {
	/** The index of each group's heading, which is in the list as a word that cannot be selected. */
	readonly headings: number[] = [];
	/** The width of the widest heading. */
	widest = 0;
	/** Where each stretch of words begins, and its group. A group may have several. */
	readonly #starts: number[] = [];
	readonly #owners: number[] = [];

	/** Gives the number of the new group, which the words after the heading are in. */
	add(heading: number, width: number): number {
		this.widest = Math.max(this.widest, width);
		this.resume(this.headings.push(heading), heading);
		return this.headings.length;
	}

	/** Puts the words from this index on in a group. */
	resume(group: number, from: number): void {
		this.#starts.push(from);
		this.#owners.push(group);
	}

	of(index: number): number {
		return this.#owners[bisect(0, this.#starts.length, stretch => this.#starts[stretch]! > index) - 1] ?? 0;
	}

	headingOf(index: number): number | undefined {
		return this.headings[this.of(index) - 1];
	}
}
