import {boolean, type Declarations, text, whole} from '../declaration.js';

export type ScriptingOptions = {
	/** Each line is one word, with no rules for quotes or backslashes, and is printed byte for byte. */
	literal?: boolean;
	/** As `literal`, with NUL after each word. */
	read0?: boolean;
	/** As `literal`, with no thought for how the input was saved: a CR and a byte-order mark are text, and an empty line is a word. */
	verbatim?: boolean;
	/** Shows the input's colours, and drops its other escape sequences. */
	ansi?: boolean;
	multi?: boolean;
	/** A regex for the words that start out tagged. It implies `multi`. */
	tagged?: string;
	/** Keys to play instead of using the terminal: `'jj<Enter>'`. */
	keys?: string;
};

export type PrintingOptions = {
	/** Goes between picks. Without it, literal picks each end with a newline. */
	separator?: string;
	/** As `literal`, with NUL after each pick. */
	print0?: boolean;
	/** Prints each pick's position in the input instead of its text. */
	index?: boolean;
	json?: boolean;
	keepSpaces?: boolean;
	/** Makes Ctrl-C a success that prints this. */
	interruptText?: string;
	/** The status for leaving without a pick: by default 130 for literal words, and else 0. */
	cancelStatus?: number;
	/** Prints the matches of this query, best first, instead of showing a menu. */
	filter?: string;
};

export const scripting = {
	literal: {
		schema: boolean, flag: '--literal',
		summary: 'Take each line as one word, and print each pick byte for byte with a newline. Cancelling gives status 130.',
	},
	read0: {schema: boolean, flag: '--read0', summary: 'Read words that end with NUL. Implies --literal.'},
	verbatim: {schema: boolean, flag: '--verbatim', summary: 'Keep empty lines, CRs and a byte-order mark, as fzf does. Implies --literal.'},
	print0: {schema: boolean, flag: '--print0', summary: 'End each pick with NUL. Implies --literal.'},
	multi: {schema: boolean, flag: '--multi', summary: 'Let several words be tagged.'},
	tagged: {schema: text, flag: '--tagged REGEX', summary: 'Start with the matching words tagged. Implies --multi.'},
	ansi: {schema: boolean, flag: '--ansi', summary: 'Show the colours of the input, and drop its other escape sequences.'},
	index: {schema: boolean, flag: '--index', summary: 'Print each pick\'s position in the input, from 0, instead of its text.'},
	json: {schema: boolean, flag: '--json', summary: 'Print the outcome, the query and the picks as JSON.'},
	keys: {schema: text, flag: '--keys KEYS', summary: 'Play keys such as \'jj<Enter>\' instead of using the terminal.'},
	filter: {schema: text, flag: '--filter QUERY', summary: 'Print the matches, best first, without a menu. Implies --literal.'},
	separator: {schema: text},
	keepSpaces: {schema: boolean},
	interruptText: {schema: text},
	cancelStatus: {schema: whole(0, 255)},
} as const satisfies Declarations<ScriptingOptions & PrintingOptions>;
