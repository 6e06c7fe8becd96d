import {type Sorting} from '../plugin/types.js';
import {type DisplayRules, harmless} from '../text/display.js';
import {widthOf} from '../text/width.js';

/** Stands between the cells of a label. The cells themselves are harmless, and so hold none. */
export const cellSeparator = '\t';

/** Whether a cell is neither empty nor a number. */
const isWord = (cell: string): boolean => cell !== '' && !/^[-+]?[$€£]?\d[\d,. ]*(?:e[-+]?\d+)? ?%?$|^[-+]?\.\d+$/i.test(cell);

/** What the words whose labels have cells need in order to line up. */
export class LabelColumns {
	/** The widest cell of each column. */
	readonly widths: number[] = [];
	#headings: readonly string[] | undefined;
	#arrow: {readonly cell: number; readonly text: string; readonly isDescending: boolean} | undefined;
	readonly #hasWords: boolean[] = [];

	constructor(readonly display: DisplayRules) {}

	get headings(): readonly string[] {
		return this.#headings ?? [];
	}

	/** The heading that has the arrow. */
	get sorted(): {heading: string; isDescending: boolean} | undefined {
		const heading = this.headings[this.#arrow?.cell ?? -1];
		return heading === undefined ? undefined : {heading, isDescending: this.#arrow?.isDescending === true};
	}

	get header(): string | undefined {
		return this.#headings?.map((heading, cell) => (cell === this.#arrow?.cell ? heading + this.#arrow.text : heading)).join(cellSeparator);
	}

	setHeader(cells: readonly string[]): void {
		this.#headings = cells.map((cell, column) => this.#measure(cell, column));
	}

	/** Puts an arrow after the heading by which the words are sorted, and after no other. */
	markSorted({cell = -1, isDescending = false}: Omit<Sorting, 'key'> = {}): void {
		const heading = this.#headings?.[cell];
		const text = ` ${(this.display.utf8 ? '▲▼' : '^v').charAt(isDescending ? 1 : 0)}`;
		this.#arrow = {cell, text, isDescending};
		if (heading !== undefined) {
			this.#widen(cell, widthOf(heading + text));
		}
	}

	/** Gives the label of a word with these cells. */
	addRow(cells: readonly string[]): string {
		return cells.map((cell, column) => this.addCell(cell, column)).join(cellSeparator);
	}

	/** Gives the cell as it is shown. */
	addCell(cell: string, column: number): string {
		const shown = this.#measure(cell, column);
		this.#hasWords[column] ||= isWord(shown);
		return shown;
	}

	/** For a cell of printable ASCII, which is shown as it is. `isDigits` spares a look at one that is known to be a number or empty. */
	addPlainCell(cell: string, column: number, isDigits: boolean): void {
		this.#widen(column, cell.length);
		if (!isDigits || column >= this.#hasWords.length) {
			this.#hasWords[column] ||= isWord(cell);
		}
	}

	/** Whether all of a column's cells are numbers or empty. */
	isNumeric(column: number): boolean {
		return this.#hasWords[column] === false;
	}

	#measure(cell: string, column: number): string {
		const shown = harmless(cell, this.display);
		this.#widen(column, widthOf(shown));
		return shown;
	}

	#widen(column: number, width: number): void {
		this.widths[column] = Math.max(width, this.widths[column] ?? 0);
	}
}
