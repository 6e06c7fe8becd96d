// The forms in which words join a list: one at a time, or many at once as bytes.

export type NewWord = {
	readonly text: string;
	/** The text as `shownForm` gives it. */
	readonly shown: string;
	/** How many words came before it in the input, those that are not in the list among them. */
	readonly position: number;
	readonly startsRow: boolean;
	readonly selectable: boolean;
	/** Whether a query finds it although it cannot be selected. */
	readonly isUnavailable?: boolean | undefined;
	readonly isInitial?: boolean | undefined;
	/** Its special level from 1 to 9, or 0. */
	readonly level: number;
	readonly number?: number | undefined;
	/** The text cut into the cells of a table. */
	readonly cells?: readonly string[] | undefined;
	/** What to print instead of the text. */
	readonly original?: string | undefined;
	/** What to search instead of the text. */
	readonly keywords?: string | undefined;
	/** The text with its colour sequences. */
	readonly colored?: string | undefined;
	/** The word as it was read, with all its sequences. */
	readonly source?: string | undefined;
};

/** Words that lie one byte apart in the input and need no decoding. The arrays are only lent. */
export type ByteRun = {
	readonly bytes: Buffer;
	readonly start: number;
	readonly ends: Uint32Array;
	/** The letters of each, as `lettersOfByte` gives them. */
	readonly letters: Uint32Array;
	readonly longest: number;
	/** Whether they are all known to be printable ASCII. */
	readonly isPlain?: boolean;
};

/** Texts that lie one byte apart, from the first byte on. */
export type Texts = {readonly bytes: Buffer; readonly ends: Uint32Array};

/** Words whose labels have cells. The arrays are only lent. */
export type Records = {
	readonly labels: Texts;
	/** The letters of each label's cells, as `lettersOfByte` gives them. */
	readonly letters: Uint32Array;
	readonly originals: Texts;
	readonly keywords: Texts | undefined;
};
