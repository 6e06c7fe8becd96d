import {bisect} from './bisect.js';

/** A value for each word, where neighbours often have the same one. Each stretch of those takes one place. */
export class Stretches<Value> {
	readonly #starts: number[] = [];
	readonly #values: Value[] = [];

	/** It holds until a later word is given another. */
	setFrom(start: number, value: Value): void {
		if (value !== this.#values.at(-1)) {
			this.#starts.push(start);
			this.#values.push(value);
		}
	}

	get(word: number): Value | undefined {
		return this.#starts.length === 0 ? undefined : this.#values[bisect(0, this.#starts.length, place => this.#starts[place]! > word) - 1];
	}
}
