import {bisect} from './bisect.js';
import {Column} from './column.js';

/** Words dealt into consecutive lines: the rows of the input, or the lines of the window. */
export abstract class LineMap {
	abstract readonly count: number;
	abstract first(line: number): number;
	abstract last(line: number): number;
	/** The line that holds a word. */
	abstract of(word: number): number;

	/** A word's place in its line, from 0. */
	columnOf(word: number): number {
		return word - this.first(this.of(word));
	}
}

export class Lines extends LineMap {
	count = 0;
	#words = 0;
	#firsts = new Column();

	/** Adds the next word, or words, to the last line or to a new one. */
	add(startsLine: boolean, words = 1): void {
		if (startsLine || this.#words === 0) {
			this.#firsts.set(this.count++, this.#words);
		}

		this.#words += words;
	}

	/** The lines as they are now. It copies nothing, since adding never changes what is there. */
	snapshot(): LineMap {
		const frozen = new Lines();
		frozen.count = this.count;
		frozen.#words = this.#words;
		frozen.#firsts = this.#firsts;
		return frozen;
	}

	first(line: number): number {
		return this.#firsts.get(line);
	}

	last(line: number): number {
		return (line + 1 < this.count ? this.#firsts.get(line + 1) : this.#words) - 1;
	}

	of(word: number): number {
		return Math.max(0, bisect(0, this.count, line => this.first(line) > word) - 1);
	}
}

/** Lines of one length, which take no time to deal. */
export class EvenLines extends LineMap {
	constructor(readonly words: number, readonly length: number) {
		super();
	}

	get count(): number {
		return Math.ceil(this.words / this.length);
	}

	first(line: number): number {
		return line * this.length;
	}

	last(line: number): number {
		return Math.min(this.first(line + 1), this.words) - 1;
	}

	of(word: number): number {
		return Math.max(0, Math.floor(word / this.length));
	}
}
