import {glyphsWithin} from '../../text/width.js';
import {type WordList} from '../../words/word-list.js';
import {alignedWidth} from '../cell-columns.js';
import {NumberField} from './number-field.js';
import {type LayoutRules} from './rules.js';
import {Styling} from './styling.js';

export type Padding = {readonly before: number; readonly after: number};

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

	padding(index: number): Padding {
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
