import {type Limits} from '../options/topics/reading.js';
import {type DisplayRules} from '../text/display.js';
import {type Regex} from '../text/regex/engines.js';
import {type Labeller} from './header-lines.js';
import {type NumberingRules} from './numbering.js';
import {type ColorRules} from './read/colors.js';
import {type SelectionRules} from './selection.js';
import {type Substitution} from './substitution.js';

export type SplitRules = ColorRules & {
	readonly wordDelimiters: string;
	/** A word delimiter that is also one of these ends the row. */
	readonly lineDelimiters: string;
	readonly quotes: boolean;
	/** Whether backslashes mean nothing, and each delimiter ends a word, be it empty. */
	readonly literal: boolean;
	readonly limits: Limits;
};

/** Everything that decides which words come of an input. */
export type WordRules = SplitRules & {
	readonly display: DisplayRules;
	/** Characters dropped before anything else looks at the input. */
	readonly zap: string;
	/** Whether words are cells of a table, which may be blank but may not vanish. */
	readonly inColumns: boolean;
	readonly earlySubstitutions: readonly Substitution[];
	readonly heading: Regex | undefined;
	readonly firstInRow: Regex | undefined;
	readonly lastInRow: Regex | undefined;
	/** The regexes of the special levels, lowest level first. */
	readonly levels: ReadonlyArray<{readonly level: number; readonly regex: Regex}>;
	readonly selection: SelectionRules;
	readonly numbering: NumberingRules | undefined;
	readonly substitutions: {
		readonly included: readonly Substitution[];
		readonly excluded: readonly Substitution[];
		/** Whether every word prints as it was before them. */
		readonly visual: boolean;
	};
	/** How many lines at the start go to the list's `headerLines`. Where the input has no rows, each word is a line. */
	readonly headerLines: number;
	readonly labeller: Labeller | undefined;
	/** Replaces each character of a word made of spaces. */
	readonly blankFiller: string | undefined;
};
