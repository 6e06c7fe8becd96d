import {boolean, type Declarations, each, type Schema, text, whole} from '../declaration.js';

export type Limits = {
	readonly words: number;
	/** The characters in one word. A literal word has no such limit unless one is set. */
	readonly wordLength: number;
	/** The words in one row of the `columns` layout. */
	readonly columns: number;
	/** The size of the whole input. */
	readonly bytes: number;
};

export type ReadingOptions = {
	wordDelimiters?: string;
	lineDelimiters?: string;
	/** Characters to drop from the input. */
	zap?: string;
	/** Whether quotes group words. */
	quotes?: boolean;
	/** The character that stands for an invalid or unprintable one, in the picks too. */
	substitute?: string;
	/** Turns control characters into spaces. */
	blankControls?: boolean;
	/** Keeps words made of spaces, with this character for each space. */
	showBlanks?: string;
	firstInRow?: string;
	lastInRow?: string;
	limits?: Partial<Limits>;
};

const character: Schema = {type: 'string', pattern: '^[ -~]$', description: 'one ASCII character'};

export const reading = {
	wordDelimiters: {schema: text},
	lineDelimiters: {schema: text},
	zap: {schema: text},
	quotes: {schema: boolean},
	substitute: {schema: character},
	blankControls: {schema: boolean},
	showBlanks: {schema: character},
	firstInRow: {schema: text},
	lastInRow: {schema: text},
	limits: {schema: each(['words', 'wordLength', 'columns', 'bytes'], whole(1, 2 ** 32 - 1)), isPersonal: true, merges: true},
} as const satisfies Declarations<ReadingOptions>;
