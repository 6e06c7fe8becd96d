import {bisect} from '../words/store/bisect.js';
import {Column} from '../words/store/column.js';
import {Lines} from '../words/store/lines.js';
import {type Cells} from './cells.js';

/** The columns that words leave to the margin and the scroll bar. */
export const reservedColumns = 3;

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** The cells dealt into lines, for one width of the screen. Positions count from the start of a line. */
export class Layout {
	readonly lines: Lines;
	/** The width that words may take. */
	readonly room: number;
	/** Whether lines are the input's rows, and so scroll sideways rather than wrap. */
	readonly keepsRows: boolean;
	readonly longestLine: number;
	readonly #starts = new Column();

	constructor(readonly cells: Cells, readonly screenColumns: number) {
		const {rules, words, columnWidths} = cells;
		this.room = Math.max(1, screenColumns - reservedColumns);
		this.keepsRows = rules.name === 'lines' || rules.name === 'columns';
		this.lines = this.keepsRows ? words.rows : new Lines();
		const longestDealt = this.#deal();
		this.longestLine = rules.name === 'columns' ? sum(columnWidths) + columnWidths.length - 1 : longestDealt;
	}

	get overflows(): boolean {
		return this.longestLine > this.room;
	}

	/** The blank columns before a block of this width. */
	indent(width: number): number {
		return this.cells.rules.center ? Math.max(0, Math.floor((this.room - width) / 2)) : 0;
	}

	start(index: number): number {
		return this.#starts.get(index);
	}

	/** The position of a word's last column. */
	end(index: number): number {
		return this.start(index) + Math.min(this.room, this.#fullWidth(index)) - 1;
	}

	/** The columns in which a word is drawn. A cell that has to be cut gives up one more glyph. */
	drawnWidth(index: number): number {
		const width = this.#fullWidth(index);
		return width <= this.room ? width : sum(this.cells.glyphWidths(index, this.room).slice(0, -1));
	}

	/** The first word of a line that starts at or after a position, or one past the line's last word. */
	wordFrom(line: number, position: number): number {
		return bisect(this.lines.first(line), this.lines.last(line) + 1, index => this.start(index) >= position);
	}

	/** The last word of a line that starts at or before a position. */
	wordAt(line: number, position: number): number {
		return this.wordFrom(line, position + 1) - 1;
	}

	/** The sideways shift nearest to `shift` that shows a word whole. */
	reveal(index: number, shift: number): number {
		if (this.start(index) < shift) {
			return this.start(index);
		}

		const least = this.end(index) - this.room + 1;
		return least <= shift ? shift : this.start(this.wordFrom(this.lines.of(index), least));
	}

	#fullWidth(index: number): number {
		return this.cells.width(index, this.lines.columnOf(index));
	}

	/** Returns the width of the longest line. */
	#deal(): number {
		const {cells, room, keepsRows} = this;
		const {rows} = cells.words;
		const mostCells = cells.rules.columns ?? Infinity;
		let longest = 0;
		for (let row = 0; row < rows.count; row++) {
			let position = 0;
			let column = 0;
			for (let index = rows.first(row), last = rows.last(row); index <= last; index++, column++) {
				const width = Math.min(room, cells.width(index, column));
				if (!keepsRows) {
					if (position + width > room || column >= mostCells) {
						position = 0;
						column = 0;
					}

					this.lines.add(column === 0);
				}

				if (position > 0) {
					this.#starts.set(index, position);
				}

				longest = Math.max(longest, position + width);
				position += width + 1;
			}
		}

		return longest;
	}
}
