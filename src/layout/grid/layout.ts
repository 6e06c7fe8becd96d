import {bisect} from '../../words/store/bisect.js';
import {Column} from '../../words/store/column.js';
import {EvenLines, type LineMap, Lines} from '../../words/store/lines.js';
import {type WordView} from '../../words/word-view.js';
import {sum} from '../boxes.js';
import {type Cells} from './cells.js';

/** The columns that words leave to the margin and the scroll bar. */
export const reservedColumns = 3;

/** The words on show dealt into lines, for one width of the window. Positions count from the start of a line. */
export class Layout {
	readonly lines: LineMap;
	/** The width that words may take. */
	readonly room: number;
	/** Whether lines are the input's rows, and so scroll sideways rather than wrap. */
	readonly keepsRows: boolean;
	readonly longestLine: number;
	/** The distance between words, where it is always the same and nothing needs dealing. */
	readonly #pitch: number | undefined;
	readonly #starts = new Column();

	constructor(readonly words: WordView, readonly cells: Cells, readonly columns: number) {
		const {rules, columnWidths} = cells;
		this.room = Math.max(1, columns - reservedColumns);
		this.keepsRows = rules.name === 'lines' || rules.name === 'columns';
		if (rules.name === 'list' || (rules.name === 'grid' && words.rows.count <= 1)) {
			const isList = rules.name === 'list';
			this.#pitch = Math.min(this.room, isList ? cells.listWidth : cells.gridWidth) + 1;
			const length = isList ? 1 : Math.min(rules.columns ?? Infinity, Math.floor((this.room + 1) / this.#pitch));
			this.lines = new EvenLines(words.count, length);
			this.longestLine = (Math.min(length, Math.max(1, words.count)) * this.#pitch) - 1;
		} else {
			const wrapped = this.keepsRows ? undefined : new Lines();
			const longestDealt = this.#deal(wrapped);
			this.lines = wrapped ?? words.rows;
			this.longestLine = Math.max(sum(columnWidths) + columnWidths.length - 1, longestDealt);
		}
	}

	get overflows(): boolean {
		return this.longestLine > this.room;
	}

	/** The blank columns before a block of this width. */
	indent(width: number): number {
		return this.cells.rules.center ? Math.max(0, Math.floor((this.room - width) / 2)) : 0;
	}

	start(place: number): number {
		return this.#pitch === undefined ? this.#starts.get(place) : this.lines.columnOf(place) * this.#pitch;
	}

	/** The position of a word's last column. */
	end(place: number): number {
		return this.start(place) + Math.min(this.room, this.#fullWidth(place)) - 1;
	}

	/** The columns in which a word is drawn. Except in a list, a cell that has to be cut gives up one more glyph. */
	drawnWidth(place: number): number {
		const width = this.#fullWidth(place);
		return width <= this.room || this.cells.rules.name === 'list'
			? Math.min(width, this.room)
			: sum(this.cells.glyphWidths(this.words.indexAt(place), this.room).slice(0, -1));
	}

	/** The first word of a line that starts at or after a position, or one past the line's last word. */
	wordFrom(line: number, position: number): number {
		return bisect(this.lines.first(line), this.lines.last(line) + 1, place => this.start(place) >= position);
	}

	/** The last word of a line that starts at or before a position. */
	wordAt(line: number, position: number): number {
		return this.wordFrom(line, position + 1) - 1;
	}

	/** The sideways shift nearest to `shift` that shows a word whole. */
	reveal(place: number, shift: number): number {
		if (!this.overflows || place < 0) {
			return 0;
		}

		if (this.start(place) < shift) {
			return this.start(place);
		}

		const least = this.end(place) - this.room + 1;
		return least <= shift ? shift : this.start(this.wordFrom(this.lines.of(place), least));
	}

	#fullWidth(place: number): number {
		return this.cells.width(this.words.indexAt(place), this.lines.columnOf(place));
	}

	/** Gives each word its start, and its line if lines are to be `wrapped`. Returns the width of the longest line. */
	#deal(wrapped: Lines | undefined): number {
		const {words, cells, room} = this;
		const {rows} = words;
		const mostCells = cells.rules.columns ?? Infinity;
		let longest = 0;
		for (let row = 0; row < rows.count; row++) {
			let position = 0;
			let column = 0;
			for (let place = rows.first(row), last = rows.last(row); place <= last; place++, column++) {
				const width = Math.min(room, cells.width(words.indexAt(place), column));
				if (wrapped && (position + width > room || column >= mostCells)) {
					position = 0;
					column = 0;
				}

				wrapped?.add(column === 0);
				if (position > 0) {
					this.#starts.set(place, position);
				}

				longest = Math.max(longest, position + width);
				position += width + 1;
			}
		}

		return longest;
	}
}

export type PlacedWord = {readonly place: number; readonly x: number; readonly width: number};

export type PlacedLine = {
	readonly words: readonly PlacedWord[];
	/** The column of the arrow that says the line goes on. */
	readonly moreAt: number | undefined;
};

/** The words of a line that show under a sideways shift, packed against the margin. The view draws from this, and the mouse aims by it. */
export function placeLine(layout: Layout, line: number, shift: number): PlacedLine {
	const isTooNarrow = layout.columns <= reservedColumns + (layout.keepsRows ? 1 : 0);
	const last = isTooNarrow || line >= layout.lines.count ? -1 : layout.lines.last(line);
	const words: PlacedWord[] = [];
	let x = layout.overflows ? 1 : layout.indent(layout.longestLine);
	let place = layout.wordFrom(line, shift);
	for (; place <= last && layout.end(place) < shift + layout.room; place++) {
		const width = layout.drawnWidth(place);
		words.push({place, x, width});
		x += width + 1;
	}

	const left = 1 + layout.room - x;
	if (layout.cells.rules.cutsLast && place <= last && left > 0) {
		return {words: [...words, {place, x, width: left}], moreAt: x + left};
	}

	return {words, moreAt: words.length > 0 && place <= last ? x - 1 : undefined};
}

/** What the horizontal bar stands for: from the start of a line's first selectable word to the end of its last. */
export function selectableSpan(layout: Layout, line: number): {from: number; to: number} {
	const {words, lines} = layout;
	const first = lines.first(line);
	const last = lines.last(line);
	return {from: layout.start(words.nextSelectable(first, last) ?? first), to: layout.end(words.previousSelectable(last, first) ?? last)};
}
