import {type Word} from '../hooks/plugin.js';
import {type DisplayRules, printedForm, shownForm} from '../text/display.js';
import {isPrintableAscii, widthOf} from '../text/width.js';
import {CellTable} from './cell-table.js';
import {bisect} from './store/bisect.js';
import {Column} from './store/column.js';
import {Lines} from './store/lines.js';
import {TextColumn} from './store/text-column.js';

export type NewWord = {
	readonly text: string;
	/** The text as `shownForm` gives it. */
	readonly shown: string;
	/** How many words came before it in the input, those that are not in the list among them. */
	readonly position: number;
	readonly startsRow: boolean;
	readonly selectable: boolean;
	/** Its special level from 1 to 9, or 0. */
	readonly level: number;
	readonly number?: number | undefined;
	/** The text cut into the cells of a table. */
	readonly cells?: readonly string[] | undefined;
	/** What to print instead of the text. */
	readonly original?: string | undefined;
	/** What to search instead of the text. */
	readonly keywords?: string | undefined;
	/** The word as it was read, with its colour sequences. */
	readonly colored?: string | undefined;
};

// The flags of a word. A plain word, which is ASCII and shown as it is, has none set, and so costs no flag at all.
const excluded = 1;
const notAscii = 2;
const mayDifferOnScreen = 4;
const hasOriginal = 8;
const hasKeywords = 16;
const hasCells = 32;
const levelShift = 6;

/** The words, kept as columns of bytes and numbers rather than as objects. The list can grow while it is shown. */
export class WordList {
	readonly rows = new Lines();
	readonly table: CellTable;
	/** Whether the input has ended. */
	isComplete = false;

	readonly #texts = new TextColumn();
	readonly #originals = new TextColumn();
	readonly #keywords = new TextColumn();
	readonly #colored = new TextColumn();
	readonly #flags = new Column();
	/** How far each word's position in the input is ahead of its index here. */
	readonly #leads = new Column();
	// In these two each value is one too high, so that 0 can mean none.
	readonly #widths = new Column();
	readonly #numbers = new Column();

	#largestNumber = 0;
	#longest = 0;
	#dropped = 0;
	#widest = 0;
	#measured = 0;

	constructor(readonly display: DisplayRules) {
		this.table = new CellTable(display);
	}

	get count(): number {
		return this.#texts.count;
	}

	/** How many words there would be, had the blank ones been kept. */
	get countWithBlanks(): number {
		return this.count + this.#dropped;
	}

	get largestNumber(): number {
		return this.#largestNumber;
	}

	/** The bytes in the longest word. It costs nothing, unlike `widest`. */
	get longest(): number {
		return this.#longest;
	}

	get widest(): number {
		for (; this.#measured < this.count; this.#measured++) {
			this.#widest = Math.max(this.#widest, this.width(this.#measured));
		}

		return this.#widest;
	}

	/** Adds a selectable word without making a string of it. `isPlain` promises ASCII that is shown as it is. */
	addBytes(source: Buffer, start: number, end: number, isPlain: boolean, position: number, startsRow: boolean): void {
		this.#describeNext(isPlain ? 0 : notAscii | mayDifferOnScreen, position, startsRow);
		this.#texts.addBytes(source, start, end);
		this.#longest = Math.max(this.#longest, end - start);
	}

	add({text: read, shown, cells, position, startsRow, selectable, level, number, original, keywords, colored}: NewWord): void {
		const index = this.count;
		const text = cells ? this.table.addRow(cells) : read;
		const isAscii = isPrintableAscii(cells ? text.replaceAll('\t', '') : text) && (keywords === undefined || isPrintableAscii(keywords));
		const flags = (isAscii ? 0 : notAscii)
			| (shown === read ? 0 : mayDifferOnScreen)
			| (selectable ? 0 : excluded)
			| (original === undefined ? 0 : hasOriginal)
			| (keywords === undefined ? 0 : hasKeywords)
			| (cells ? hasCells : 0);
		this.#describeNext(flags | (level << levelShift), position, startsRow);
		this.#originals.setSparse(index, original);
		this.#keywords.setSparse(index, keywords);
		this.#colored.setSparse(index, colored);
		this.#texts.add(text);
		this.#longest = Math.max(this.#longest, shown === read ? this.#texts.byteLength(index) : Buffer.byteLength(shown));
		if (number !== undefined) {
			this.#numbers.set(index, number + 1);
			this.#largestNumber = Math.max(this.#largestNumber, number);
		}
	}

	dropBlank(): void {
		this.#dropped++;
	}

	/** A word as hooks see it. */
	word(index: number): Word {
		return {index: this.position(index), text: this.#has(index, hasOriginal) ? this.#originals.text(index) : this.#text(index)};
	}

	position(index: number): number {
		return index + this.#leads.get(index);
	}

	/** The word that was at a position in the input. */
	indexAt(position: number): number {
		return bisect(0, this.count - 1, index => this.position(index) >= position);
	}

	shown(index: number): string {
		return this.#has(index, mayDifferOnScreen) ? shownForm(this.#text(index), this.display) : this.#text(index);
	}

	searched(index: number): string {
		return this.#has(index, hasKeywords) ? this.#keywords.text(index) : this.shown(index);
	}

	/** The column that holds the bytes to search for a word. */
	searchedColumn(index: number): TextColumn {
		return this.#has(index, hasKeywords) ? this.#keywords : this.#texts;
	}

	printed(index: number): string {
		return this.#has(index, hasOriginal) ? this.#originals.text(index) : printedForm(this.#text(index), this.display);
	}

	colored(index: number): string | undefined {
		return this.#colored.getSparse(index);
	}

	width(index: number): number {
		if (this.isPlain(index)) {
			return this.#texts.byteLength(index);
		}

		if (this.#widths.get(index) === 0) {
			this.#widths.set(index, widthOf(this.shown(index)) + 1);
		}

		return this.#widths.get(index) - 1;
	}

	level(index: number): number {
		return this.#flags.get(index) >>> levelShift;
	}

	number(index: number): number | undefined {
		const stored = this.#numbers.get(index);
		return stored === 0 ? undefined : stored - 1;
	}

	isSelectable(index: number): boolean {
		return !this.#has(index, excluded);
	}

	/** Whether its bytes are ASCII, and are just what is shown and searched. */
	isPlain(index: number): boolean {
		return !this.#has(index, notAscii | mayDifferOnScreen);
	}

	hasCells(index: number): boolean {
		return this.#has(index, hasCells);
	}

	/** Whether the word prints as it was before the substitutions, and that is not what the screen shows. */
	isRestored(index: number): boolean {
		return this.#has(index, hasOriginal) && this.printed(index) !== printedForm(this.#text(index), this.display);
	}

	#has(index: number, flags: number): boolean {
		return (this.#flags.get(index) & flags) !== 0;
	}

	#text(index: number): string {
		return this.#has(index, notAscii) ? this.#texts.text(index) : this.#texts.ascii(index);
	}

	#describeNext(flags: number, position: number, startsRow: boolean): void {
		const index = this.count;
		if (flags !== 0) {
			this.#flags.set(index, flags);
		}

		if (position !== index) {
			this.#leads.set(index, position - index);
		}

		this.rows.add(startsRow);
	}
}
