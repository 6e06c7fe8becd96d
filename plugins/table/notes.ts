/** What a reading has to say about its guesses: one line for each kind, about the first place where it was made. */
export class Notes {
	readonly #byKind = new Map<string, string>();

	get lines(): string[] {
		return [...this.#byKind.values()];
	}

	add(kind: string, line: number, text: string): void {
		if (!this.#byKind.has(kind)) {
			this.#byKind.set(kind, `line ${line}: ${text}`);
		}
	}
}
