import {type WordList} from '../../words/word-list.js';
import {type NumberStyle} from './rules.js';

/** The two signs and the blank after them. */
const decoration = 3;

/** What stands before each word when words are numbered. */
export class NumberField {
	/** The room for digits, 0 without numbering. */
	readonly digits: number;

	constructor(readonly words: WordList, readonly style: NumberStyle | undefined) {
		const wanted = style && (style.width ?? String(words.countWithBlanks + style.start - 1).length);
		this.digits = wanted === undefined ? 0 : Math.max(wanted, String(words.largestNumber).length);
	}

	width(index: number): number {
		return this.style && (this.style.padsExcluded || this.words.isSelectable(index)) ? this.digits + decoration : 0;
	}

	/** The number between its signs, or nothing for a word without one. */
	label(index: number): string {
		const number = this.words.number(index)?.toString();
		if (!this.style || number === undefined) {
			return '';
		}

		const {left, right, align} = this.style;
		return left + (align === 'left' ? number.padEnd(this.digits) : number.padStart(this.digits)) + right;
	}
}
