import {boolean, type Declarations, each, oneOf, record, text, texts, whole} from '../declaration.js';

/** Where in a word its own number is. All counts are in characters. */
export type Embedding = {
	readonly digits: number;
	readonly offset: number;
	/** Whether the number is at the first digit from `offset` on, rather than exactly there. */
	readonly seek: boolean;
	/** How many characters after the number go with it. */
	readonly skip: number;
	/** What becomes of the text before the number. `trim` drops it only if it is blank. */
	readonly head: 'keep' | 'cut' | 'trim';
	/** Whether counting goes on from the last number found. */
	readonly follow: boolean;
};

export type NumberOptions = Partial<Embedding> & {
	/** Regexes for the words to number. */
	only?: string[];
	/** Regexes for the words not to number. They win over `only`. */
	except?: string[];
	/** Whether words that match neither are numbered. By default they are when there is no `only` and none is `embedded`. */
	others?: boolean;
	/** Takes each word's number out of its text, where `digits`, `offset`, `seek` and `skip` say it is. */
	embedded?: boolean;
	start?: number;
	width?: number;
	left?: string;
	right?: string;
	align?: 'left' | 'right';
	/** Whether excluded words are indented like the numbered ones. Only the `flow` layout can do without. */
	padExcluded?: boolean;
	/** Prints a numbered word after its number and this character. */
	printWith?: string;
};

export type ChoosingOptions = {
	/** A regex for the lines that are headings. Each stays above the matches among the words that follow it. */
	heading?: string;
	include?: string[];
	exclude?: string[];
	/** Whether `include` only adds to what is selectable, rather than being all of it. */
	excludeFirst?: boolean;
	rowRules?: string[];
	columnRules?: string[];
	alignRules?: string[];
	/** Whether a row's alignment and look beat a column's. */
	rowsFirst?: boolean;
	earlySubstitutions?: string[];
	substitutions?: string[];
	includedSubstitutions?: string[];
	excludedSubstitutions?: string[];
	/** A regex for each special level from 1 to 9. */
	levels?: Record<number, string>;
	numbers?: NumberOptions;
};

const numbers = record({
	only: texts,
	except: texts,
	others: boolean,
	start: whole(0, 2 ** 31),
	width: whole(1, 5),
	left: text,
	right: text,
	align: oneOf('left', 'right'),
	padExcluded: boolean,
	printWith: text,
	embedded: boolean,
	digits: whole(1, 5),
	offset: whole(0),
	seek: boolean,
	skip: whole(0),
	head: oneOf('keep', 'cut', 'trim'),
	follow: boolean,
});

export const choosing = {
	heading: {schema: text, flag: '--heading REGEX', summary: 'Keep the matching lines as headings above their own words. They are never picked, searched or counted.'},
	include: {schema: texts},
	exclude: {schema: texts},
	excludeFirst: {schema: boolean},
	rowRules: {schema: texts},
	columnRules: {schema: texts},
	alignRules: {schema: texts},
	rowsFirst: {schema: boolean},
	earlySubstitutions: {schema: texts},
	substitutions: {schema: texts},
	includedSubstitutions: {schema: texts},
	excludedSubstitutions: {schema: texts},
	levels: {schema: each([...'123456789'], text), isPersonal: true},
	numbers: {schema: numbers},
} as const satisfies Declarations<ChoosingOptions>;
