import {type Colored} from './read/colors.js';

/** Gives what is shown of a line in place of all of it. The `source` is the line with its colour sequences. */
export type Labeller = (source: string, position: number) => Colored;

type HeaderLine = Colored & {readonly source: string; readonly position: number};

/** The lines at the start of the input that are shown above the words, and are never searched or picked. */
export class HeaderLines {
	readonly #lines: HeaderLine[] = [];

	constructor(public labeller: Labeller | undefined) {}

	get count(): number {
		return this.#lines.length;
	}

	get sources(): string[] {
		return this.#lines.map(({source}) => source);
	}

	/** With `goesOn`, it is a word of the last line. */
	add(line: HeaderLine, goesOn: boolean): void {
		const last = goesOn ? this.#lines.pop() : undefined;
		this.#lines.push(last ? {text: `${last.text} ${line.text}`, source: `${last.source} ${line.source}`, position: last.position} : line);
	}

	/** The text is as it was read, and has yet to be made harmless to the terminal. */
	at(line: number): Colored {
		const {text, colored, source, position} = this.#lines[line]!;
		return this.labeller?.(source, position) ?? {text, colored};
	}
}
