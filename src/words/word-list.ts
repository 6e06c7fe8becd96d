import {type Word} from '../plugin/types.js';
import {type DisplayRules, printedForm, shownForm} from '../text/display.js';
import {isPrintableAscii, widthOf} from '../text/width.js';
import {Groups} from './groups.js';
import {HeaderLines, type Labeller} from './header-lines.js';
import {LabelColumns} from './label-columns.js';
import {bisect} from './store/bisect.js';
import {Column} from './store/column.js';
import {DataColumn} from './store/data-column.js';
import {lettersIn, notPlain} from './store/letters.js';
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
	/** Whether a query finds it although it cannot be selected. */
	readonly isUnavailable?: boolean | undefined;
	readonly isInitial?: boolean | undefined;
	/** Its special level from 1 to 9, or 0. */
	readonly level: number;
	readonly number?: number | undefined;
	/** The text cut into the cells of a table. */
	readonly cells?: readonly string[] | undefined;
	/** What to print instead of the text. */
	readonly original?: string | undefined;
	/** What to search instead of the text. */
	readonly keywords?: string | undefined;
	/** The text with its colour sequences. */
	readonly colored?: string | undefined;
	/** The word as it was read, with all its sequences. */
	readonly source?: string | undefined;
};

/** Words that lie one byte apart in the input and need no decoding. The arrays are only lent. */
export type Run = {
	readonly bytes: Buffer;
	readonly start: number;
	readonly ends: Uint32Array;
	/** The letters of each, as `lettersOfByte` gives them. */
	readonly letters: Uint32Array;
	readonly longest: number;
	/** Whether they are all known to be printable ASCII. */
	readonly isPlain?: boolean;
};

/** Texts that lie one byte apart, from the first byte on. */
export type Texts = {readonly bytes: Buffer; readonly ends: Uint32Array};

/** Words whose labels have cells. The arrays are only lent. */
export type Records = {
	readonly labels: Texts;
	/** The letters of each label's cells, as `lettersOfByte` gives them. */
	readonly letters: Uint32Array;
	readonly originals: Texts;
	readonly keywords: Texts | undefined;
};

function addSparse(column: TextColumn, first: number, {bytes, ends}: Texts): void {
	if (column.count < first) {
		column.setSparse(first - 1, '');
	}

	column.addRun(bytes, 0, ends);
}

// The flags of a word. A plain word, which is ASCII and shown as it is, has none set, and so costs no flag at all.
const excluded = 1;
const notAscii = 2;
const mayDifferOnScreen = 4;
const hasOriginal = 8;
const hasKeywords = 16;
const hasCells = 32;
const isHeading = 64;
const unavailable = 128;
const initial = 256;
const levelShift = 9;

/** The words, kept as columns of bytes and numbers rather than as objects. The list can grow while it is shown. */
export class WordList {
	readonly rows = new Lines();
	readonly groups = new Groups();
	readonly data = new DataColumn();
	readonly labels: LabelColumns;
	readonly headerLines: HeaderLines;
	/** Whether the input has ended. */
	isComplete = false;
	hasInitial = false;

	#texts = new TextColumn();
	readonly #originals = new TextColumn();
	readonly #keywords = new TextColumn();
	#colored = new TextColumn();
	/** What a label is made from, where that is not the original. */
	readonly #sources = new TextColumn();
	readonly #flags = new Column();
	readonly #letters = new Column();
	/** How far each word's position in the input is ahead of its index here. Headings that were not in the input put it behind. */
	readonly #leads = new Column();
	// In these two each value is one too high, so that 0 can mean none.
	#widths = new Column();
	readonly #numbers = new Column();

	#labeller: Labeller | undefined;
	#largestNumber = 0;
	#longest = 0;
	#dropped = 0;
	#widest = 0;
	#measured = 0;

	constructor(readonly display: DisplayRules, labeller?: Labeller) {
		this.labels = new LabelColumns(display);
		this.headerLines = new HeaderLines(labeller);
		this.#labeller = labeller;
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

	/** Whether every word is plain, selectable, and searched and printed as it is shown. */
	get isAllPlain(): boolean {
		return this.#flags.isEmpty;
	}

	/** The bytes in the longest word. It costs nothing, unlike `widest`. */
	get longest(): number {
		return this.#longest;
	}

	/** Headings aside. */
	get widest(): number {
		if (this.#flags.isEmpty) {
			return this.#longest;
		}

		for (; this.#measured < this.count; this.#measured++) {
			this.#widest = Math.max(this.#widest, this.isHeading(this.#measured) ? 0 : this.width(this.#measured));
		}

		return this.#widest;
	}

	/** Adds selectable words of one row, without making strings of them. The first was at `position` in the input. */
	addRun({bytes, start, ends, letters, longest, isPlain}: Run, position: number, startsRow: boolean): void {
		const first = this.count;
		this.#texts.addRun(bytes, start, ends);
		this.#letters.stretch(first, ends.length).set(letters);
		for (let offset = 0; offset < letters.length && !isPlain; offset++) {
			this.#flags.setIfAny(first + offset, letters[offset]! & notPlain ? notAscii | mayDifferOnScreen : 0);
		}

		if (position !== first) {
			this.#leads.stretch(first, ends.length).fill(position - first);
		}

		this.rows.add(startsRow, ends.length);
		this.#longest = Math.max(this.#longest, longest);
	}

	/** As `addRun`, for the records of a table. */
	addRecords({labels, letters, originals, keywords}: Records, position: number, startsRow: boolean): void {
		const first = this.count;
		const {length} = labels.ends;
		this.#texts.addRun(labels.bytes, 0, labels.ends);
		addSparse(this.#originals, first, originals);
		if (keywords) {
			addSparse(this.#keywords, first, keywords);
		}

		for (let offset = 0, index = first; offset < length; offset++, index++) {
			const searched = keywords ? this.#keywords.letters(index) : letters[offset]!;
			const isAscii = ((letters[offset]! | searched) & notPlain) === 0;
			this.#flags.set(index, hasCells | hasOriginal | (keywords ? hasKeywords : 0) | (isAscii ? 0 : notAscii));
			this.#letters.set(index, searched);
			this.#leads.setIfAny(index, position - first);
			this.#longest = Math.max(this.#longest, this.#texts.byteLength(index));
		}

		this.rows.add(startsRow, length);
	}

	add(word: NewWord): void {
		const {text, cells, position, startsRow, selectable, level, number, keywords} = word;
		const index = this.count;
		const original = word.original ?? (this.#labeller && printedForm(text, this.display));
		const flags = (selectable ? 0 : excluded) | (original === undefined ? 0 : hasOriginal) | (keywords === undefined ? 0 : hasKeywords);
		this.#flags.setIfAny(index, flags | (word.isUnavailable ? unavailable : 0) | (word.isInitial ? initial : 0) | (level << levelShift));
		this.hasInitial ||= word.isInitial === true;
		this.#leads.setIfAny(index, position - index);
		this.rows.add(startsRow);
		this.#originals.setSparse(index, original);
		this.#keywords.setSparse(index, keywords);
		if (this.#labeller) {
			const {source = text} = word;
			this.#sources.setSparse(index, source === original ? undefined : source);
			this.#addLabel(this.#labeller(source, position));
		} else {
			this.#addText(cells ? this.labels.addRow(cells) : text, word);
		}

		if (number !== undefined) {
			this.#numbers.set(index, number + 1);
			this.#largestNumber = Math.max(this.#largestNumber, number);
		}
	}

	addHeading(heading: Pick<NewWord, 'text' | 'shown' | 'colored' | 'position' | 'startsRow'>): void {
		const index = this.count;
		this.#flags.set(index, excluded | isHeading);
		this.#leads.setIfAny(index, heading.position - index);
		this.rows.add(heading.startsRow);
		this.#addText(heading.text, heading);
		this.groups.add(index, this.width(index));
	}

	/** Shows all words, and those to come, in another way. Each keeps its index. It does nothing to a list that was read without labels. */
	relabel(labeller: Labeller): void {
		if (!this.#labeller) {
			return;
		}

		const {count} = this;
		const headings = new Map(this.groups.headings.map(index => [index, {text: this.#text(index), colored: this.colored(index)}]));
		this.#labeller = labeller;
		this.headerLines.labeller = labeller;
		[this.#texts, this.#colored, this.#widths] = [new TextColumn(), new TextColumn(), new Column()];
		[this.#longest, this.#widest, this.#measured] = [0, 0, 0];
		for (let index = 0; index < count; index++) {
			this.#flags.set(index, this.#flags.get(index) & ~(notAscii | mayDifferOnScreen));
			this.#addLabel(headings.get(index) ?? labeller(this.#sources.getSparse(index) ?? this.#originals.text(index), this.position(index)));
		}
	}

	dropBlank(): void {
		this.#dropped++;
	}

	/** A word as hooks see it, or with another `text` a pick. */
	word(index: number, text = this.#has(index, hasOriginal) ? this.#originals.text(index) : this.#text(index)): Word {
		const position = this.position(index);
		const data = this.data.get(position);
		return data === undefined ? {index: position, text} : {index: position, text, data};
	}

	position(index: number): number {
		return index + (this.#leads.get(index) | 0);
	}

	/** The word that was at a position in the input. */
	indexAt(position: number): number {
		return this.#leads.isEmpty && position >= 0 && position < this.count ? position : bisect(0, this.count - 1, index => this.position(index) >= position);
	}

	shown(index: number): string {
		return this.#has(index, mayDifferOnScreen) ? shownForm(this.#text(index), this.display) : this.#text(index);
	}

	searched(index: number): string {
		if (this.#has(index, hasKeywords)) {
			return this.#keywords.text(index);
		}

		// A literal word is found by its real letters, even where the locale shows them as dots.
		const {literal, utf8} = this.display;
		return literal && !utf8 && this.#has(index, mayDifferOnScreen) ? shownForm(this.#text(index), {...this.display, utf8: true}) : this.shown(index);
	}

	/** What is searched of a word, as it was read. */
	stored(index: number): string {
		return this.hasKeywords(index) ? this.#keywords.text(index) : this.#text(index);
	}

	/** The column that holds the bytes to search for a word. */
	searchedColumn(index: number): TextColumn {
		return this.#has(index, hasKeywords) ? this.#keywords : this.#texts;
	}

	/** Puts into `kept` those of the words that have all these letters, and gives their number. */
	sieve(letters: number, words: Uint32Array | {from: number; to: number}, kept: Uint32Array): number {
		const all = this.#letters.stretch(0, this.count);
		let count = 0;
		// Each word is written, and counted only if it passes: that spares the processor a guess for each.
		if (words instanceof Uint32Array) {
			for (let at = 0; at < words.length; at++) {
				kept[count] = words[at]!;
				count += Number((all[words[at]!]! & letters) === letters);
			}
		} else {
			for (let index = words.from, {to} = words; index < to; index++) {
				kept[count] = index;
				count += Number((all[index]! & letters) === letters);
			}
		}

		return count;
	}

	printed(index: number): string {
		return this.#has(index, hasOriginal) ? this.#originals.text(index) : printedForm(this.#text(index), this.display);
	}

	/** What `printed` gives for each, with a byte after it, if that can be had without making strings. Each piece is only lent. */
	printedBytes(indexes: readonly number[], separator: number): Iterable<Buffer> | undefined {
		return this.display.literal && this.#originals.count === 0 && this.#texts.kernel ? this.#texts.joined(indexes, separator) : undefined;
	}

	/** The word as it was read, as far as that is kept. */
	source(index: number): string {
		return this.#sources.getSparse(index) ?? (this.#labeller ? undefined : this.colored(index)) ?? this.word(index).text;
	}

	/** What is shown of it, before that is made harmless. */
	label(index: number): string {
		return this.#text(index);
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

	/** Whether a query can find it. */
	isSearched(index: number): boolean {
		return this.isSelectable(index) || this.#has(index, unavailable);
	}

	/** Whether it was put forward, for the cursor or a tag. */
	isInitial(index: number): boolean {
		return this.#has(index, initial);
	}

	isHeading(index: number): boolean {
		return this.#has(index, isHeading);
	}

	/** Whether its bytes are ASCII, and are just what is shown and searched. */
	isPlain(index: number): boolean {
		return !this.#has(index, notAscii | mayDifferOnScreen);
	}

	hasKeywords(index: number): boolean {
		return this.#has(index, hasKeywords);
	}

	hasCells(index: number): boolean {
		return this.#has(index, hasCells);
	}

	/** Whether the word prints as it was before the substitutions, and that is not what the screen shows. */
	isRestored(index: number): boolean {
		return this.#has(index, hasOriginal) && this.printed(index) !== printedForm(this.#text(index), this.display);
	}

	#addLabel({text, colored}: ReturnType<Labeller>): void {
		this.#addText(text, {text, shown: shownForm(text, this.display), colored});
	}

	#addText(text: string, {text: read, shown, cells, colored}: Pick<NewWord, 'text' | 'shown' | 'cells' | 'colored'>): void {
		const index = this.count;
		this.#colored.setSparse(index, colored);
		this.#texts.add(text);
		const letters = this.searchedColumn(index).letters(index);
		const isAscii = isPrintableAscii(cells ? text.replaceAll('\t', '') : text) && !(this.hasKeywords(index) && letters & notPlain);
		this.#flags.setIfAny(index, this.#flags.get(index) | (isAscii ? 0 : notAscii) | (shown === read ? 0 : mayDifferOnScreen) | (cells ? hasCells : 0));
		this.#letters.set(index, letters | (shown === read ? 0 : lettersIn(shown)));
		this.#longest = Math.max(this.#longest, shown === read ? this.#texts.byteLength(index) : Buffer.byteLength(shown));
	}

	#has(index: number, flags: number): boolean {
		return (this.#flags.get(index) & flags) !== 0;
	}

	#text(index: number): string {
		return this.#has(index, notAscii) ? this.#texts.text(index) : this.#texts.ascii(index);
	}
}
