import {type LayoutName} from '../layout/rules.js';
import {type Buttons, type Delays, type Timeout} from '../state/behaviour.js';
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

	// Interaction
	/** Where the cursor starts: `#N`, `#last`, `/regex`, `=word` or a prefix. */
	start?: string;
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
	/** Gives the picks in the order in which they were tagged. */
	pin?: boolean;
	/** Adds the cursor's word to the tagged ones. */
	autoTag?: boolean;
	/** Picks nothing, rather than the cursor's word, when nothing is tagged. */
	tagsOnly?: boolean;
	separator?: string;
	keepSpaces?: boolean;
	/** Makes Ctrl-C a success that prints this. */
	interruptText?: string;
};

/** Later layers win. Limits, looks and delays are merged key by key. */
export function mergeOptions(...layers: readonly Options[]): Options {
	return layers.reduce((merged, layer) => ({
		...merged,
		...layer,
		limits: {...merged.limits, ...layer.limits},
		looks: {...merged.looks, ...layer.looks},
		delays: {...merged.delays, ...layer.delays},
	}), {});
}
