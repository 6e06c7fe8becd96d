import {TsmenuError} from '../../errors.js';

/** A regex being read from left to right. */
export class Scanner {
	#position = 0;

	constructor(readonly pattern: string) {}

	get ended(): boolean {
		return this.#position >= this.pattern.length;
	}

	sees(text: string): boolean {
		return this.pattern.startsWith(text, this.#position);
	}

	/** Steps over `text` if it comes next. */
	skip(text: string): boolean {
		const seen = this.sees(text);
		this.#position += seen ? text.length : 0;
		return seen;
	}

	/** Steps over a match of a sticky regex if one comes next. */
	match(sticky: RegExp): RegExpExecArray | undefined {
		sticky.lastIndex = this.#position;
		const found = sticky.exec(this.pattern) ?? undefined;
		this.#position += found?.[0].length ?? 0;
		return found;
	}

	/** Takes the next character, or fails with `ifEnded`. */
	take(ifEnded: string): string {
		return this.match(/./suy)?.[0] ?? this.fail(ifEnded);
	}

	fail(reason: string): never {
		throw new TsmenuError(`invalid regex '${this.pattern}': ${reason}`);
	}
}
