/** One whole number for each word, 0 until it is set. It takes no memory before that. */
export class Column {
	#values = new Uint32Array(0);

	get isEmpty(): boolean {
		return this.#values.length === 0;
	}

	get(index: number): number {
		return index < this.#values.length ? this.#values[index]! : 0;
	}

	set(index: number, value: number): void {
		if (index >= this.#values.length) {
			this.#grow(index);
		}

		this.#values[index] = value;
	}

	/** Leaves an empty column empty for as long as its values are all 0. */
	setIfAny(index: number, value: number): void {
		if (value !== 0) {
			this.set(index, value);
		}
	}

	/** A window on some of the values, for loops that cannot afford a call for each. It is good until the column next grows. */
	stretch(from: number, length: number): Uint32Array {
		if (from + length > this.#values.length) {
			this.#grow(from + length);
		}

		return this.#values.subarray(from, from + length);
	}

	#grow(needed: number): void {
		const larger = new Uint32Array(grownSize(needed));
		larger.set(this.#values);
		this.#values = larger;
	}
}

/** Room to spare is free, since the system hands out a page only when it is written to. Copying is what costs. */
export function grownSize(needed: number): number {
	return Math.max(256, needed * (needed < 2 ** 18 ? 16 : 4));
}
