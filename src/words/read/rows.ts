import {type Entry} from '../../hooks/plugin.js';
import {coloredPieces} from '../../text/ansi.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {shownForm} from '../../text/display.js';
import {controlSequence, decodeEscapes} from '../../text/escapes.js';
import {toSgr} from '../../text/sgr.js';
import {characters, decodeText} from '../../text/utf8.js';
import {overLimit} from '../limits.js';
import {type WordRules} from '../rules.js';
import {substitute} from '../substitution.js';
import {type Run} from '../word-list.js';
import {type Draft, type Finisher} from './finisher.js';
import {type WordSink} from './splitter.js';

type Content = Omit<Draft, 'position' | 'row' | 'column'>;

const escape = '\u001B';
/** What `ls` and its like write, which needs no parsing until the word is drawn. */
const wholeWordInColor = /^\x1B\[[\d;:]*m([^\x1B\b]*)\x1B\[0*m$/;
const startsInvisibly = /^[\u200B-\u2069]/;

/** Makes text of the split bytes, holds it to the limits, and settles the row and the column of each word. */
export class RowBuilder implements WordSink {
	readonly #passesBytes: boolean;
	/** The words met so far, those that came to nothing among them. */
	#position = 0;
	#count = 0;
	#row = -1;
	#column = 0;
	#rowEnded = true;
	/** The colours that the input has left in force. */
	#colors: Attribute = plain;

	constructor(readonly rules: WordRules, readonly finisher: Finisher) {
		this.#passesBytes = finisher.leavesWordsAlone && rules.earlySubstitutions.length === 0 && !rules.firstInRow && !rules.lastInRow;
	}

	get takesRuns(): boolean {
		return this.#passesBytes && this.#colors === plain;
	}

	run(run: Run): void {
		this.#advance(run.ends.length);
		this.finisher.addRun(run, this.#position, this.#row);
		this.#position += run.ends.length;
	}

	word(bytes: Buffer, start: number, end: number): void {
		const {literal} = this.rules;
		const position = this.#position++;
		const raw = decodeText(bytes, start, end);
		const {text, colored} = this.#takeColors(literal ? raw : decodeEscapes(raw, this.rules.display.substitute));
		this.#add({text: literal ? text : this.#tidy(text), colored}, position, false);
	}

	endRow(): void {
		this.#rowEnded = true;
	}

	entry({text, label, keywords, endsRow}: Entry): void {
		const cells = typeof label === 'object' ? label : undefined;
		this.#checkLength(text);
		const {text: shown, colored} = this.#takeColors(typeof label === 'object' ? label.join('\t') : label ?? text);
		this.#add({text: shown, colored, cells, keywords, original: label === undefined ? undefined : text}, this.#position++, true);
		this.#rowEnded ||= endsRow === true;
	}

	#add(content: Content, position: number, keepsEmpty: boolean): void {
		const {earlySubstitutions, firstInRow, lastInRow} = this.rules;
		this.#checkLength(content.text);
		const text = substitute(earlySubstitutions, content.text);
		if (text !== '' || (keepsEmpty && content.text === '')) {
			this.#rowEnded ||= firstInRow?.test(text) === true;
			this.#advance();
			// Spelled out, since a spread here takes longer than all the rest of reading an entry.
			const {colored, cells, keywords, original} = content;
			this.finisher.add({text, colored, cells, keywords, original, position, row: this.#row, column: this.#column});
			this.#rowEnded = lastInRow?.test(text) === true;
		}
	}

	#checkLength(text: string): void {
		const {limits} = this.rules;
		if (text.length > limits.wordLength && (text.length > 2 * limits.wordLength || characters(text).length > limits.wordLength)) {
			throw overLimit('wordLength', limits);
		}
	}

	#takeColors(raw: string): Pick<Content, 'text' | 'colored'> {
		if (!this.rules.ansi || (this.#colors === plain && !raw.includes(escape) && !raw.includes('\b'))) {
			return {text: raw};
		}

		const inOneColor = this.#colors === plain ? wholeWordInColor.exec(raw)?.[1] : undefined;
		if (inOneColor !== undefined) {
			return {text: inOneColor, colored: raw};
		}

		const colored = (this.#colors === plain ? '' : toSgr(this.#colors)) + raw;
		const pieces = coloredPieces(raw, this.#colors);
		this.#colors = pieces.at(-1)!.attribute;
		return {text: pieces.map(piece => piece.text).join(''), colored};
	}

	/** Removes control sequences, and gives nothing for a word that would be invisible. */
	#tidy(decoded: string): string {
		const {display} = this.rules;
		let text = decoded;
		if (text.includes(escape)) {
			const standIn = display.blankControls && text !== escape ? ' ' : display.substitute;
			text = text.replaceAll(controlSequence, '').replaceAll(escape, () => standIn);
		}

		return startsInvisibly.test(text) && shownForm(text, display) === '' ? '' : text;
	}

	#advance(words = 1): void {
		const {limits, inColumns} = this.rules;
		this.#row += this.#rowEnded ? 1 : 0;
		this.#column = (this.#rowEnded ? -1 : this.#column) + words;
		this.#rowEnded = false;
		this.#count += words;
		if (this.#count > limits.words) {
			throw overLimit('words', limits);
		}

		if (inColumns && this.#column >= limits.columns) {
			throw overLimit('columns', limits);
		}
	}
}
