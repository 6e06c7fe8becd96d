import {type Word} from '../plugin/types.js';
import {printedForm, shownForm} from '../text/display.js';
import {widthOf} from '../text/width.js';
import {bisect} from './store/bisect.js';
import {flag, levelShift} from './store/flags.js';
import {WordStore} from './word-store.js';

/** The words, and all that can be asked about one by its index. The list can grow while it is shown. */
export class WordList extends WordStore {
	/** How many words there would be, had the blank ones been kept. */
	get countWithBlanks(): number {
		return this.count + this.dropped;
	}

	/** Whether every word is plain, selectable, and searched and printed as it is shown. */
	get isAllPlain(): boolean {
		return this.flags.isEmpty;
	}

	/** Headings aside. */
	get widest(): number {
		if (this.isAllPlain) {
			return this.longest;
		}

		const {measured} = this;
		for (; measured.count < this.count; measured.count++) {
			measured.widest = Math.max(measured.widest, this.isHeading(measured.count) ? 0 : this.width(measured.count));
		}

		return measured.widest;
	}

	/** A word as hooks see it, or with another `text` a pick. */
	word(index: number, text = this.has(index, flag.hasOriginal) ? this.originals.text(index) : this.label(index)): Word {
		const position = this.position(index);
		const data = this.data.get(position);
		return data === undefined ? {index: position, text} : {index: position, text, data};
	}

	/** The word that was at a position in the input. */
	indexAt(position: number): number {
		return this.leads.isEmpty && position >= 0 && position < this.count ? position : bisect(0, this.count - 1, index => this.position(index) >= position);
	}

	shown(index: number): string {
		return this.has(index, flag.mayDifferOnScreen) ? shownForm(this.label(index), this.display) : this.label(index);
	}

	searched(index: number): string {
		if (this.has(index, flag.hasKeywords)) {
			return this.keywords.text(index);
		}

		// A literal word is found by its real letters, even where the locale shows them as dots.
		const {literal, utf8} = this.display;
		return literal && !utf8 && this.has(index, flag.mayDifferOnScreen) ? shownForm(this.label(index), {...this.display, utf8: true}) : this.shown(index);
	}

	/** What is searched of a word, as it was read. */
	stored(index: number): string {
		return this.hasKeywords(index) ? this.keywords.text(index) : this.label(index);
	}

	/** Puts into `kept` those of the words that have all these letters, and gives their number. */
	sieve(letters: number, words: Uint32Array | {from: number; to: number}, kept: Uint32Array): number {
		const all = this.letters.stretch(0, this.count);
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
		return this.has(index, flag.hasOriginal) ? this.originals.text(index) : printedForm(this.label(index), this.display);
	}

	/** What `printed` gives for each, with a byte after it, if that can be had without making strings. Each piece is only lent. */
	printedBytes(indexes: readonly number[], separator: number): Iterable<Buffer> | undefined {
		return this.display.literal && this.originals.count === 0 && this.texts.kernel ? this.texts.joined(indexes, separator) : undefined;
	}

	/** The word as it was read, as far as that is kept. */
	source(index: number): string {
		return this.sources.getSparse(index) ?? (this.labeller ? undefined : this.colored(index)) ?? this.word(index).text;
	}

	width(index: number): number {
		if (this.isPlain(index)) {
			return this.texts.byteLength(index);
		}

		if (this.widths.get(index) === 0) {
			this.widths.set(index, widthOf(this.shown(index)) + 1);
		}

		return this.widths.get(index) - 1;
	}

	level(index: number): number {
		return this.flags.get(index) >>> levelShift;
	}

	number(index: number): number | undefined {
		const stored = this.numbers.get(index);
		return stored === 0 ? undefined : stored - 1;
	}

	isSelectable(index: number): boolean {
		return !this.has(index, flag.excluded);
	}

	/** Whether a query can find it. */
	isSearched(index: number): boolean {
		return this.isSelectable(index) || this.has(index, flag.unavailable);
	}

	/** Whether it was put forward, for the cursor or a tag. */
	isInitial(index: number): boolean {
		return this.has(index, flag.initial);
	}

	isHeading(index: number): boolean {
		return this.has(index, flag.heading);
	}

	/** Whether its bytes are ASCII, and are just what is shown and searched. */
	isPlain(index: number): boolean {
		return !this.has(index, flag.notAscii | flag.mayDifferOnScreen);
	}

	hasKeywords(index: number): boolean {
		return this.has(index, flag.hasKeywords);
	}

	hasCells(index: number): boolean {
		return this.has(index, flag.hasCells);
	}

	/** Whether the word prints as it was before the substitutions, and that is not what the screen shows. */
	isRestored(index: number): boolean {
		return this.has(index, flag.hasOriginal) && this.printed(index) !== printedForm(this.label(index), this.display);
	}
}
