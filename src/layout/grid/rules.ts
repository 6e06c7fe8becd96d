import {type LayoutName} from '../../options/topics/window.js';
import {type CellRule} from '../../words/cell-rule.js';

/** How a direct access number is shown before its word. */
export type NumberStyle = {
	readonly left: string;
	readonly right: string;
	readonly align: 'left' | 'right';
	/** The digits to leave room for. Without it there is room to number every word, counting from `start`. */
	readonly width: number | undefined;
	readonly start: number;
	/** Whether an excluded word gets blanks where the number would be. */
	readonly padsExcluded: boolean;
};

export type StylingRules = {
	readonly rows: readonly CellRule[];
	readonly columns: readonly CellRule[];
	/** Alignments for single words. */
	readonly words: readonly CellRule[];
	/** Whether a row's rule beats a column's where they cross. */
	readonly rowsFirst: boolean;
};

export type LayoutRules = {
	readonly name: LayoutName;
	/** The most cells to a line of a grid. */
	readonly columns: number | undefined;
	readonly wide: boolean;
	readonly center: boolean;
	/** Whether the start of a word shows where the whole has no room. */
	readonly cutsLast: boolean;
	readonly numbers: NumberStyle | undefined;
	readonly styling: StylingRules;
};
