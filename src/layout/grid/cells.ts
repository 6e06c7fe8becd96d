import {type LayoutName} from '../../options/topics/window.js';
import {glyphsWithin} from '../../text/width.js';
import {type WordList} from '../../words/word-list.js';
import {alignedWidth} from '../cell-columns.js';
import {Styling, type StylingRules} from './styling.js';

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

/** The two signs and the blank after them. */
const decoration = 3;

/** What stands before each word when words are numbered. */
class NumberField {
	/** The room for digits, 0 without numbering. */
	readonly digits: number;

	constructor(readonly words: WordList, readonly style: NumberStyle | undefined) {
		const wanted = style && (style.width ?? String(words.countWithBlanks + style.start - 1).length);
		this.digits = wanted === undefined ? 0 : Math.max(wanted, String(words.largestNumber).length);
	}

	width(index: number): number {
		return this.style && (this.style.padsExcluded || this.words.isSelectable(index)) ? this.digits + decoration : 0;
	}

	/** The number between its signs, or nothing for a word without one. */
	label(index: number): string {
		const number = this.words.number(index)?.toString();
		if (!this.style || number === undefined) {
			return '';
		}

		const {left, right, align} = this.style;
		return left + (align === 'left' ? number.padEnd(this.digits) : number.padStart(this.digits)) + right;
	}
}

/** The cell of each word: its number field, its text and its padding. A resize changes none of them. */
export class Cells {
	readonly numbers: NumberField;
	readonly styling: Styling;
	/** The width of the cells in each column, under `columns`. */
	readonly columnWidths: readonly number[] = [];
	/** The width of all cells, under `grid`. */
	readonly gridWidth: number = 0;
	/** About the width of the widest cell, under `list`. */
	readonly listWidth: number = 0;
	/** The words that there were when these were measured. */
	readonly count: number;
	/** The headings of a table then. An arrow may widen its column. */
	readonly header: string | undefined;
	/** The width of a word whose label has cells of its own, under `list`. */
	readonly #alignedWidth: number = 0;

	constructor(readonly words: WordList, readonly rules: LayoutRules, screenColumns: number) {
		this.count = words.count;
		this.header = words.labels.header;
		this.numbers = new NumberField(words, rules.numbers);
		this.styling = new Styling(words, rules.styling);
		if (rules.name === 'grid') {
			const stretched = rules.wide && rules.columns ? Math.floor((screenColumns - 2) / rules.columns) - 1 : 0;
			this.gridWidth = Math.max(1, stretched, this.#widest());
		} else if (rules.name === 'columns') {
			const widths = this.#widestByColumn();
			this.columnWidths = rules.wide ? widths.fill(this.#widest()) : widths;
		} else if (rules.name === 'list') {
			this.#alignedWidth = Math.max(0, alignedWidth(words.labels));
			this.listWidth = this.numbers.width(0) + Math.max(this.#alignedWidth || words.longest, words.groups.widest);
		}
	}

	/** The width of a word's cell on a screen wide enough for it. */
	width(index: number, column: number): number {
		return this.words.isHeading(index) ? this.#ownWidth(index) : this.gridWidth || (this.columnWidths[column] ?? this.#ownWidth(index));
	}

	padding(index: number): {before: number; after: number} {
		const spare = this.width(index, this.words.rows.columnOf(index)) - this.#ownWidth(index);
		const alignment = spare > 0 ? this.styling.alignment(index) : 'left';
		const before = {left: 0, right: spare, center: Math.floor(spare / 2)}[alignment];
		return {before, after: spare - before};
	}

	/** The widths of the leading glyphs of a cell, as far as they fit in `room`. */
	glyphWidths(index: number, room: number): number[] {
		const {before, after} = this.padding(index);
		const cell = ' '.repeat(Math.min(room, this.numbers.width(index) + before)) + this.words.shown(index) + ' '.repeat(Math.min(room, after));
		return glyphsWithin(cell, room).map(glyph => glyph.width);
	}

	#ownWidth(index: number): number {
		return this.numbers.width(index) + (this.#alignedWidth > 0 && this.words.hasCells(index) ? this.#alignedWidth : this.words.width(index));
	}

	#widest(): number {
		return this.numbers.width(0) + this.words.widest;
	}

	#widestByColumn(): number[] {
		const {rows} = this.words;
		const widths: number[] = [];
		for (let row = 0; row < rows.count; row++) {
			for (let index = rows.first(row), column = 0; index <= rows.last(row); index++, column++) {
				widths[column] = Math.max(widths[column] ?? 0, this.words.isHeading(index) ? 0 : this.#ownWidth(index));
			}
		}

		return widths;
	}
}
