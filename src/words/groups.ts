import {Stretches} from './store/stretches.js';

/** Which heading each word is under. Groups count from 1, in the order of their headings, and 0 is for words under none. */
export class Groups {
	/** The index of each group's heading, which is in the list as a word that cannot be selected. */
	readonly headings: number[] = [];
	/** The width of the widest heading. */
	widest = 0;
	/** A group may have several stretches of words. */
	readonly owners = new Stretches<number>();

	/** The words after the heading are in its group. */
	add(heading: number, width: number): void {
		this.widest = Math.max(this.widest, width);
		this.owners.setFrom(heading, this.headings.push(heading));
	}

	of(index: number): number {
		return this.owners.get(index) ?? 0;
	}

	headingOf(index: number): number | undefined {
		return this.headings[this.of(index) - 1];
	}
}
