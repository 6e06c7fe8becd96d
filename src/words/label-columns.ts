import {type DisplayRules, harmless} from '../text/display.js';
import {widthOf} from '../text/width.js';

/** Stands between the cells of a label. The cells themselves are harmless, and so hold none. */
export const cellSeparator = '\t';

const number = /^[-+]?[$€£]?\d[\d,. ]*(?:e[-+]?\d+)? ?%?$|^[-+]?\.\d+$/i;

/** What the words whose labels have cells need in order to line up. */
export class LabelColumns {
	/** The widest cell of each column. */
	readonly widths: number[] = [];
	#header: string | undefined;
	readonly #hasWords: boolean[] = [];

	constructor(readonly display: DisplayRules) {}

	get header(): string | undefined {
		return this.#header;
	}

	setHeader(cells: readonly string[]): void {
		this.#header = this.#measure(cells).join(cellSeparator);
	}

	/** Gives the label of a word with these cells. */
	addRow(cells: readonly string[]): string {
		const shown = this.#measure(cells);
		for (const [column, cell] of shown.entries()) {
			this.#hasWords[column] ||= cell !== '' && !number.test(cell);
		}

		return shown.join(cellSeparator);
	}

	/** Whether all of a column's cells are numbers or empty. */
	isNumeric(column: number): boolean {
		return this.#hasWords[column] === false;
	}

	#measure(cells: readonly string[]): string[] {
		return cells.map((cell, column) => {
			const shown = harmless(cell, this.display);
			this.widths[column] = Math.max(this.widths[column] ?? 0, widthOf(shown));
			return shown;
		});
	}
}
