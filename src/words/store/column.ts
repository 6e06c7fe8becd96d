/** One whole number for each word, 0 until it is set. It takes no memory before that. */
export class Column {
	#values = new Uint32Array(0);

	get(index: number): number {
		return index < this.#values.length ? this.#values[index]! : 0;
	}

	set(index: number, value: number): void {
		if (index >= this.#values.length) {
			const larger = new Uint32Array(grownSize(index));
			larger.set(this.#values);
			this.#values = larger;
		}

		this.#values[index] = value;
	}
}

/** Room to spare is free, since the system hands out a page only when it is written to. Copying is what costs. */
export function grownSize(needed: number): number {
	return Math.max(256, needed * 4);
}
