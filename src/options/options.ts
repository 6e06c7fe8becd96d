import {type Plugin} from '../hooks/plugin.js';
import {type LayoutName} from '../layout/rules.js';
import {type Buttons, type Delays, type Timeout} from '../state/timing.js';
import {type Looks} from '../view/theme.js';
import {type Limits} from '../words/limits.js';
import {type Embedding} from '../words/numbering.js';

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

/**
All that can be asked of the selector, as plain data. The command line and configuration files both come down to this.

Regexes are POSIX extended, and looks are written `fg/bg,toggles`.
*/
export type Options = {
	// Reading words
	/** Each line is one word, with no rules for quotes or backslashes, and is printed byte for byte. */
	literal?: boolean;
	/** As `literal`, with NUL after each word. */
	read0?: boolean;
	/** Shows the input's colours, and drops its other escape sequences. */
	ansi?: boolean;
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

	// Choosing and rewriting words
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

	// The window
	layout?: LayoutName;
	/** The most cells to a line of the grid. */
	columns?: number;
	wide?: boolean;
	/** The characters between columns, or `true` for a line. */
	gutter?: string | boolean;
	/** The most lines to show, or 0 for the whole screen. */
	height?: number;
	title?: string;
	center?: boolean;
	scrollBars?: boolean;
	horizontalBar?: 'auto' | 'always' | 'never';
	/** Erases the window at the end. */
	erase?: boolean;
	looks?: Looks;
	/** For terminals that number their colours the old way, with red and blue swapped. */
	classicColors?: boolean;

	// Narrowing
	/** Typing filters and ranks the list, which is shown as it arrives. */
	narrow?: boolean;
	/** The query to start with. It implies `narrow`. */
	query?: string;
	/** The query narrows nothing, and is there for bindings. It implies `narrow`. */
	disabled?: boolean;
	/** Picks the only match without showing the menu. */
	selectOne?: boolean;
	/** Ends without showing the menu if nothing matches. */
	exitZero?: boolean;
	/** Waits for the end of the input before showing the menu. */
	sync?: boolean;
	/** A shell command whose output is shown beside the list. */
	preview?: string;
	/** What runs the commands of previews and bindings, with its flags. By default `/bin/sh -c`. */
	withShell?: string;
	/** The name under which picks are remembered, to be offered first next time. */
	history?: string;

	// Interaction
	/** Actions by key: `{'ctrl-r': 'reload(ls)'}`. */
	bind?: Record<string, string>;
	/** Keys to play instead of using the terminal: `'jj<Enter>'`. */
	keys?: string;
	/** Where the cursor starts: `#N`, `#last`, `/regex`, `=word` or a prefix. */
	start?: string;
	/** The method for `/` and for narrowing: `prefix`, `substring`, `fuzzy`, or a plugin's. */
	search?: string;
	incrementalSearch?: boolean;
	autoValidate?: boolean;
	visualBell?: boolean;
	mouse?: boolean;
	buttons?: Buttons;
	timeout?: Timeout;
	delays?: Partial<Delays>;

	// Picks
	multi?: boolean;
	/** A regex for the words that start out tagged. It implies `multi`. */
	tagged?: string;
	/** Gives the picks in the order in which they were tagged. */
	pin?: boolean;
	/** Adds the cursor's word to the tagged ones. */
	autoTag?: boolean;
	/** Picks nothing, rather than the cursor's word, when nothing is tagged. */
	tagsOnly?: boolean;

	plugins?: Plugin[];
};

/** What only the command has, since the library reads and prints nothing. */
export type CommandOptions = Options & {
	/** Reads records, and shows them as a table. */
	format?: 'csv' | 'tsv' | 'json' | 'jsonl';
	/** The fields to show, separated by commas. */
	label?: string;
	/** The fields to search, where they differ from those shown. */
	match?: string;
	/** The field to print. */
	value?: string;
	/** Whether the first row names the fields. */
	header?: boolean;
	/** The line of the header in CSV or TSV, from 1. What is above it is skipped. */
	headerRow?: number;
	/** What separates the cells of CSV or TSV: a character, `tab`, or `none` for one column. */
	cellSeparator?: string;
	/** Whether double quotes enclose cells, as in CSV, or are text. */
	quoting?: 'csv' | 'none';
	/** The dotted path of the records in JSON. `.` is the value itself. */
	records?: string;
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

/** Later layers win. Limits, looks, delays and bindings are merged key by key, and plugins add up. */
export function mergeOptions(...layers: readonly CommandOptions[]): CommandOptions {
	return layers.reduce<CommandOptions>((merged, layer) => ({
		...merged,
		...layer,
		limits: {...merged.limits, ...layer.limits},
		looks: {...merged.looks, ...layer.looks},
		delays: {...merged.delays, ...layer.delays},
		bind: {...merged.bind, ...layer.bind},
		plugins: [...merged.plugins ?? [], ...layer.plugins ?? []],
	}), {});
}

/** Fills in the options that others imply. `readsEntries` says that words come ready made, and so are taken literally. */
export function withImplied(options: CommandOptions, readsEntries: boolean): CommandOptions {
	const {layout, read0, print0, filter, wordDelimiters} = options;
	const narrow = options.narrow ?? (options.query !== undefined || options.disabled === true);
	const hasRows = layout === 'lines' || layout === 'columns';
	const impliesLiteral = read0 === true || print0 === true || filter !== undefined || (narrow && !hasRows && wordDelimiters === undefined);
	const literal = readsEntries || (options.literal ?? impliesLiteral);
	return {
		...options,
		narrow,
		literal,
		layout: literal && hasRows && !readsEntries ? 'list' : layout ?? (literal || narrow ? 'list' : 'flow'),
		multi: options.multi ?? (options.tagged !== undefined || options.pin === true),
		erase: options.erase ?? narrow,
	};
}
