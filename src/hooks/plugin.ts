/** A word of the list. */
export type Word = {
	/** Its place in the list, from 0. */
	readonly index: number;
	readonly text: string;
};

/** A word on its way out. `text` is what will be printed. */
export type PickedWord = Word;

export type Match = {
	/** Higher is better. Ties keep the order of the input. */
	readonly score: number;
	/** The indexes in the text of the characters to highlight, in ascending order. */
	readonly positions: readonly number[];
};

/** An end of a word, blanks aside. */
export type Side = 'start' | 'end';

export type SearchMethod = {
	readonly name: string;
	/** The key, or keys, that open this search. */
	readonly key?: string | readonly string[];
	readonly match: (query: string, text: string) => Match | undefined;
	/** Matches with the query tied to one side of the text. Without this, the highlight of `match` has to reach that side. */
	readonly matchAt?: (query: string, text: string, side: Side) => Match | undefined;
	/** Promises that typing on never finds a new word, so that only the last matches need another look. */
	readonly narrows?: boolean;
	/** Keeps the matches on screen when a character is refused. */
	readonly forgiving?: boolean;
};

export type Plugin = {
	readonly name: string;
	/** Collected from all plugins. */
	readonly searches?: readonly SearchMethod[];
	/** The first answer wins. Gives a word's look as `fg/bg,toggles`; called only for selectable words on screen. */
	readonly attributes?: (word: Word) => string | undefined;
	/** Chained. Runs after the terminal is given back, and what it returns is printed. */
	readonly decorate?: (picks: readonly PickedWord[]) => readonly PickedWord[] | Promise<readonly PickedWord[]>;
};
