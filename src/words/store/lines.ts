import {bisect} from './bisect.js';
import {Column} from './column.js';

/** Words dealt into consecutive lines: the rows of the input, or the lines of the window. */
export class Lines {
	#count = 0;
	#words = 0;
	readonly #firsts = new Column();

	get count(): number {
		return this.#count;
	}

	/** Adds the next word, to the last line or to a new one. */
	add(startsLine: boolean): void {
		if (startsLine || this.#words === 0) {
			this.#firsts.set(this.#count++, this.#words);
		}

		this.#words++;
	}

	first(line: number): number {
		return this.#firsts.get(line);
	}

	last(line: number): number {
		return (line + 1 < this.#count ? this.#firsts.get(line + 1) : this.#words) - 1;
	}

	/** The line that holds a word. */
	of(word: number): number {
		return bisect(0, this.#count, line => this.first(line) > word) - 1;
	}

	/** A word's place in its line, from 0. */
	columnOf(word: number): number {
		return word - this.first(this.of(word));
	}
}
