import {type DisplayRules, printedForm, shownForm} from '../text/display.js';
import {isPrintableAscii, widthOf} from '../text/width.js';
import {Column} from './store/column.js';
import {Lines} from './store/lines.js';
import {TextColumn} from './store/text-column.js';

export type NewWord = {
	readonly text: string;
	/** The text as `shownForm` gives it. */
	readonly shown: string;
	readonly startsRow: boolean;
	readonly selectable: boolean;
	/** Its special level from 1 to 9, or 0. */
	readonly level: number;
	readonly number?: number | undefined;
	/** What to print instead of the text, where substitutions are only for show. Given for every word or for none. */
	readonly original?: string | undefined;
};

// The flags of a word. A plain word, which is ASCII and shown as it is, has none set, and so costs no flag at all.
const excluded = 1;
const needsDecoding = 2;
const differsOnScreen = 4;
const levelShift = 3;

/** The words, kept as columns of bytes and numbers rather than as objects. The list can grow while it is shown. */
export class WordList {
	readonly rows = new Lines();
	readonly #texts = new TextColumn();
	readonly #originals = new TextColumn();
	readonly #flags = new Column();
	readonly #widths = new Column();
	/** Each number plus one, so that 0 can mean none. */
	readonly #numbers = new Column();
	#largestNumber = 0;
	#longest = 0;
	#dropped = 0;

	constructor(readonly display: DisplayRules) {}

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

	/** The bytes in the longest shown word. */
	get longest(): number {
		return this.#longest;
	}

	/** Adds a selectable word of printable ASCII without backslashes, and makes no string of it. */
	addPlain(source: Buffer, start: number, end: number, startsRow: boolean): void {
		this.#texts.addBytes(source, start, end);
		this.rows.add(startsRow);
		this.#longest = Math.max(this.#longest, end - start);
	}

	add({text, shown, startsRow, selectable, level, number, original}: NewWord): void {
		const index = this.count;
		const form = shown === text ? (isPrintableAscii(text) ? 0 : needsDecoding) : needsDecoding | differsOnScreen;
		const flags = form | (selectable ? 0 : excluded) | (level << levelShift);
		if (flags !== 0) {
			this.#flags.set(index, flags);
		}

		if (form !== 0) {
			this.#widths.set(index, widthOf(shown));
		}

		if (number !== undefined) {
			this.#numbers.set(index, number + 1);
			this.#largestNumber = Math.max(this.#largestNumber, number);
		}

		if (original !== undefined) {
			this.#originals.add(original);
		}

		this.#texts.add(text);
		this.rows.add(startsRow);
		this.#longest = Math.max(this.#longest, shown === text ? this.#texts.byteLength(index) : Buffer.byteLength(shown));
	}

	dropBlank(): void {
		this.#dropped++;
	}

	text(index: number): string {
		return this.#flags.get(index) & needsDecoding ? this.#texts.text(index) : this.#texts.ascii(index);
	}

	shown(index: number): string {
		return this.#flags.get(index) & differsOnScreen ? shownForm(this.text(index), this.display) : this.text(index);
	}

	printed(index: number): string {
		return this.#originals.count > 0 ? this.#originals.text(index) : printedForm(this.text(index), this.display);
	}

	/** Whether the word prints as it was before the substitutions, and that is not what the screen shows. */
	isRestored(index: number): boolean {
		return this.#originals.count > 0 && this.printed(index) !== printedForm(this.text(index), this.display);
	}

	width(index: number): number {
		return this.#flags.get(index) & needsDecoding ? this.#widths.get(index) : this.#texts.byteLength(index);
	}

	level(index: number): number {
		return this.#flags.get(index) >>> levelShift;
	}

	number(index: number): number | undefined {
		const stored = this.#numbers.get(index);
		return stored === 0 ? undefined : stored - 1;
	}

	isSelectable(index: number): boolean {
		return (this.#flags.get(index) & excluded) === 0;
	}

	/** The first selectable word from `from` on, up to `limit`. */
	nextSelectable(from: number, limit = this.count - 1): number | undefined {
		for (let index = from; index <= limit; index++) {
			if (this.isSelectable(index)) {
				return index;
			}
		}

		return undefined;
	}

	/** The first selectable word from `from` back, down to `limit`. */
	previousSelectable(from: number, limit = 0): number | undefined {
		for (let index = from; index >= limit; index--) {
			if (this.isSelectable(index)) {
				return index;
			}
		}

		return undefined;
	}
}
