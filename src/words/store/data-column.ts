import {bisect} from './bisect.js';

/** What plugins have attached to words, by position. Neighbours that have the same value share one place, so a table's costs nothing. */
export class DataColumn {
	readonly #starts: number[] = [];
	readonly #values: unknown[] = [];

	/** It holds until a later position is given another. */
	setFrom(position: number, value: unknown): void {
		if (value !== this.#values.at(-1)) {
			this.#starts.push(position);
			this.#values.push(value);
		}
	}

	get(position: number): unknown {
		const starts = this.#starts;
		return this.#values[bisect(0, starts.length, place => starts[place]! > position) - 1];
	}
}
