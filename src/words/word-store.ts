import {type DisplayRules, printedForm, shownForm} from '../text/display.js';
import {isPrintableAscii, widthOf} from '../text/width.js';
import {Groups} from './groups.js';
import {HeaderLines, type Labeller} from './header-lines.js';
import {type ByteRun, type NewWord, type Records, type Texts} from './incoming.js';
import {LabelColumns} from './label-columns.js';
import {Column} from './store/column.js';
import {flag, levelShift} from './store/flags.js';
import {lettersIn, notPlain} from './store/letters.js';
import {Lines} from './store/lines.js';
import {Stretches} from './store/stretches.js';
import {TextColumn} from './store/text-column.js';

function addSparse(column: TextColumn, first: number, {bytes, ends}: Texts): void {
	if (column.count < first) {
		column.setSparse(first - 1, '');
	}

	column.addRun(bytes, 0, ends);
}

function flagsOf({selectable, keywords, isUnavailable, isInitial, level}: NewWord): number {
	return (selectable ? 0 : flag.excluded)
		| (keywords === undefined ? 0 : flag.hasKeywords)
		| (isUnavailable ? flag.unavailable : 0)
		| (isInitial ? flag.initial : 0)
		| (level << levelShift);
}

/** How words are kept: as columns of bytes and numbers rather than as objects. `WordList` answers the questions about them. */
export class WordStore {
	readonly rows = new Lines();
	readonly groups = new Groups();
	/** What plugins have attached to the words, by their positions. */
	readonly data = new Stretches<unknown>();
	readonly labels: LabelColumns;
	readonly headerLines: HeaderLines;
	/** Whether the input has ended. */
	isComplete = false;
	hasInitial = false;
	largestNumber = 0;
	/** The bytes in the longest word. It costs nothing, unlike `widest`. */
	longest = 0;
	/** How many blank words were left out. */
	dropped = 0;

	protected texts = new TextColumn();
	protected readonly originals = new TextColumn();
	protected readonly keywords = new TextColumn();
	protected coloredTexts = new TextColumn();
	/** What a label is made from, where that is not the original. */
	protected readonly sources = new TextColumn();
	protected readonly flags = new Column();
	protected readonly letters = new Column();
	/** How far each word's position in the input is ahead of its index here. Headings that were not in the input put it behind. */
	protected readonly leads = new Column();
	// In these two each value is one too high, so that 0 can mean none.
	protected widths = new Column();
	protected readonly numbers = new Column();
	/** The widest of the first so many words. */
	protected measured = {count: 0, widest: 0};

	constructor(readonly display: DisplayRules, protected labeller?: Labeller) {
		this.labels = new LabelColumns(display);
		this.headerLines = new HeaderLines(labeller);
	}

	get count(): number {
		return this.texts.count;
	}

	/** Adds selectable words of one row, without making strings of them. The first was at `position` in the input. */
	addRun({bytes, start, ends, letters, longest, isPlain}: ByteRun, position: number, startsRow: boolean): void {
		const first = this.count;
		this.texts.addRun(bytes, start, ends);
		this.letters.stretch(first, ends.length).set(letters);
		for (let offset = 0; offset < letters.length && !isPlain; offset++) {
			this.flags.setIfAny(first + offset, letters[offset]! & notPlain ? flag.notAscii | flag.mayDifferOnScreen : 0);
		}

		if (position !== first) {
			this.leads.stretch(first, ends.length).fill(position - first);
		}

		this.rows.add(startsRow, ends.length);
		this.longest = Math.max(this.longest, longest);
	}

	/** As `addRun`, for the records of a table. */
	addRecords({labels, letters, originals, keywords}: Records, position: number, startsRow: boolean): void {
		const first = this.count;
		this.texts.addRun(labels.bytes, 0, labels.ends);
		addSparse(this.originals, first, originals);
		if (keywords) {
			addSparse(this.keywords, first, keywords);
		}

		for (let offset = 0, index = first; offset < labels.ends.length; offset++, index++) {
			const searched = keywords ? this.keywords.letters(index) : letters[offset]!;
			const isAscii = ((letters[offset]! | searched) & notPlain) === 0;
			this.flags.set(index, flag.hasCells | flag.hasOriginal | (keywords ? flag.hasKeywords : 0) | (isAscii ? 0 : flag.notAscii));
			this.letters.set(index, searched);
			this.leads.setIfAny(index, position - first);
			this.longest = Math.max(this.longest, this.texts.byteLength(index));
		}

		this.rows.add(startsRow, labels.ends.length);
	}

	add(word: NewWord): void {
		const {text, source = text, cells, position, startsRow, number, keywords} = word;
		const index = this.count;
		const original = word.original ?? (this.labeller && printedForm(text, this.display));
		this.flags.setIfAny(index, flagsOf(word) | (original === undefined ? 0 : flag.hasOriginal));
		this.hasInitial ||= word.isInitial === true;
		this.leads.setIfAny(index, position - index);
		this.rows.add(startsRow);
		this.originals.setSparse(index, original);
		this.keywords.setSparse(index, keywords);
		if (this.labeller) {
			this.sources.setSparse(index, source === original ? undefined : source);
			this.#addLabel(this.labeller(source, position));
		} else {
			this.#addText(cells ? this.labels.addRow(cells) : text, word);
		}

		if (number !== undefined) {
			this.numbers.set(index, number + 1);
			this.largestNumber = Math.max(this.largestNumber, number);
		}
	}

	addHeading(heading: Pick<NewWord, 'text' | 'shown' | 'colored' | 'position' | 'startsRow'>): void {
		const index = this.count;
		this.flags.set(index, flag.excluded | flag.heading);
		this.leads.setIfAny(index, heading.position - index);
		this.rows.add(heading.startsRow);
		this.#addText(heading.text, heading);
		this.groups.add(index, widthOf(heading.shown));
	}

	/** Shows all words, and those to come, in another way. Each keeps its index. It does nothing to a list that was read without labels. */
	relabel(labeller: Labeller): void {
		if (!this.labeller) {
			return;
		}

		const {count} = this;
		const headings = new Map(this.groups.headings.map(index => [index, {text: this.label(index), colored: this.colored(index)}]));
		this.labeller = labeller;
		this.headerLines.labeller = labeller;
		[this.texts, this.coloredTexts, this.widths] = [new TextColumn(), new TextColumn(), new Column()];
		[this.longest, this.measured] = [0, {count: 0, widest: 0}];
		for (let index = 0; index < count; index++) {
			this.flags.set(index, this.flags.get(index) & ~(flag.notAscii | flag.mayDifferOnScreen));
			this.#addLabel(headings.get(index) ?? labeller(this.sources.getSparse(index) ?? this.originals.text(index), this.position(index)));
		}
	}

	position(index: number): number {
		return index + (this.leads.get(index) | 0);
	}

	/** The column that holds the bytes to search for a word. */
	searchedColumn(index: number): TextColumn {
		return this.has(index, flag.hasKeywords) ? this.keywords : this.texts;
	}

	colored(index: number): string | undefined {
		return this.coloredTexts.getSparse(index);
	}

	/** What is shown of it, before that is made harmless. */
	label(index: number): string {
		return this.has(index, flag.notAscii) ? this.texts.text(index) : this.texts.ascii(index);
	}

	protected has(index: number, flags: number): boolean {
		return (this.flags.get(index) & flags) !== 0;
	}

	#addLabel({text, colored}: ReturnType<Labeller>): void {
		this.#addText(text, {text, shown: shownForm(text, this.display), colored});
	}

	#addText(text: string, {text: read, shown, cells, colored}: Pick<NewWord, 'text' | 'shown' | 'cells' | 'colored'>): void {
		const index = this.count;
		this.coloredTexts.setSparse(index, colored);
		this.texts.add(text);
		const letters = this.searchedColumn(index).letters(index);
		const isAscii = isPrintableAscii(cells ? text.replaceAll('\t', '') : text) && !(this.has(index, flag.hasKeywords) && letters & notPlain);
		const flags = (isAscii ? 0 : flag.notAscii) | (shown === read ? 0 : flag.mayDifferOnScreen) | (cells ? flag.hasCells : 0);
		this.flags.setIfAny(index, this.flags.get(index) | flags);
		this.letters.set(index, letters | (shown === read ? 0 : lettersIn(shown)));
		this.longest = Math.max(this.longest, shown === read ? this.texts.byteLength(index) : Buffer.byteLength(shown));
	}
}
