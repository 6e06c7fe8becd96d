import {shownForm} from '../../text/display.js';
import {controlSequence, decodeEscapes} from '../../text/escapes.js';
import {characters, decodeText} from '../../text/utf8.js';
import {overLimit} from '../limits.js';
import {type WordRules} from '../rules.js';
import {substitute} from '../substitution.js';
import {type Finisher} from './finisher.js';
import {type WordSink} from './splitter.js';

const space = 0x20;
const escape = '\u001B';
const startsInvisibly = /^[\u200B-\u2069]/;

/** Makes text of the split bytes, holds it to the limits, and settles the row and the column of each word. */
export class RowBuilder implements WordSink {
	readonly #passesPlainWords: boolean;
	#count = 0;
	#row = -1;
	#column = 0;
	#rowEnded = true;

	constructor(readonly rules: WordRules, readonly finisher: Finisher) {
		this.#passesPlainWords = finisher.leavesPlainWords && rules.earlySubstitutions.length === 0 && !rules.firstInRow && !rules.lastInRow;
	}

	word(bytes: Buffer, start: number, end: number, isPlain: boolean): void {
		const {earlySubstitutions, firstInRow, lastInRow, limits} = this.rules;
		if (isPlain && this.#passesPlainWords && bytes[start] !== space && end - start <= limits.wordLength) {
			this.#advance();
			this.finisher.addPlain(bytes, start, end, this.#row);
			return;
		}

		const read = isPlain ? bytes.toString('latin1', start, end) : this.#clean(decodeText(bytes, start, end));
		if (read.length > limits.wordLength && characters(read).length > limits.wordLength) {
			throw overLimit('wordLength', limits);
		}

		const text = substitute(earlySubstitutions, read);
		if (text !== '') {
			this.#rowEnded ||= firstInRow?.test(text) === true;
			this.#advance();
			this.finisher.add(text, this.#row, this.#column);
			this.#rowEnded = lastInRow?.test(text) === true;
		}
	}

	endRow(): void {
		this.#rowEnded = true;
	}

	#clean(raw: string): string {
		const {display} = this.rules;
		let text = decodeEscapes(raw, display.substitute);
		if (text.includes(escape)) {
			const standIn = display.blankControls && text !== escape ? ' ' : display.substitute;
			text = text.replaceAll(controlSequence, '').replaceAll(escape, () => standIn);
		}

		return startsInvisibly.test(text) && shownForm(text, display) === '' ? '' : text;
	}

	#advance(): void {
		const {limits, inColumns} = this.rules;
		this.#row += this.#rowEnded ? 1 : 0;
		this.#column = this.#rowEnded ? 0 : this.#column + 1;
		this.#rowEnded = false;
		if (++this.#count > limits.words) {
			throw overLimit('words', limits);
		}

		if (inColumns && this.#column >= limits.columns) {
			throw overLimit('columns', limits);
		}
	}
}
