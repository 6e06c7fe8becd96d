import {type Limits} from '../../options/topics/reading.js';
import {type Entry} from '../../plugin/types.js';
import {controlSequence} from '../../text/ansi.js';
import {plain} from '../../text/attribute.js';
import {shownForm} from '../../text/display.js';
import {decodeEscapes} from '../../text/escapes.js';
import {characters, decodeText} from '../../text/utf8.js';
import {type ByteRun} from '../incoming.js';
import {overLimit} from '../limits.js';
import {type WordRules} from '../rules.js';
import {substitute} from '../substitution.js';
import {ColorReader} from './colors.js';
import {type Draft, type Finisher} from './finisher.js';
import {RecordRun} from './record-run.js';
import {type WordSink} from './splitter.js';

type Content = Omit<Draft, 'position' | 'row' | 'column'>;

const escape = '\u001B';
const startsInvisibly = /^[\u200B-\u2069]/;

/** Whether a record is sure to be within the length limit. */
function isShort(text: string, cells: readonly string[], {wordLength}: Limits): boolean {
	return wordLength === Infinity || Math.max(text.length, cells.reduce((length, cell) => length + cell.length + 1, 0)) <= wordLength;
}

/** Makes text of the split bytes, holds it to the limits, and settles the row and the column of each word. */
export class RowBuilder implements WordSink {
	readonly #passesBytes: boolean;
	/** Whether an entry with cells is kept just as it comes. */
	readonly #passesRecords: boolean;
	#records: RecordRun | undefined;
	/** The words met so far, those that came to nothing among them. */
	#position = 0;
	#count = 0;
	#row = -1;
	#column = 0;
	#rowEnded = true;
	readonly #colors: ColorReader;
	/** The header lines that have yet to end, and whether one has begun. */
	#headerLines: number;
	#isInHeaderLine = false;
	/** The groups that entries have named, and the last of them. */
	readonly #groups = new Map<string | undefined, number>([[undefined, 0]]);
	#group: string | undefined;
	#headings = 0;

	constructor(readonly rules: WordRules, readonly finisher: Finisher) {
		this.#colors = new ColorReader(rules);
		this.#headerLines = rules.headerLines;
		this.#passesBytes = finisher.leavesWordsAlone && rules.earlySubstitutions.length === 0 && !rules.firstInRow && !rules.lastInRow;
		this.#passesRecords = this.#passesBytes && rules.literal && !rules.ansi && !rules.inColumns && rules.blankFiller === undefined;
	}

	get takesRuns(): boolean {
		return this.#passesBytes && this.#colors.inForce === plain && this.#headerLines === 0;
	}

	get dropsEmpty(): boolean {
		return !this.rules.verbatim && this.#headerLines === 0 && this.rules.earlySubstitutions.length === 0;
	}

	skip(count: number): void {
		this.#position += count;
	}

	run(run: ByteRun): void {
		this.#advance(run.ends.length);
		this.finisher.words.addRun(run, this.#position, this.finisher.enterRow(this.#row));
		this.#position += run.ends.length;
	}

	word(bytes: Buffer, start: number, end: number): void {
		const {literal, verbatim} = this.rules;
		const raw = decodeText(bytes, start, end);
		const source = literal ? raw : decodeEscapes(raw, this.rules.display.substitute);
		const {text, colored} = this.#colors.take(source);
		this.#add({text: literal ? text : this.#tidy(text), colored, source}, this.#position++, verbatim);
	}

	endRow(): void {
		this.#rowEnded = true;
		this.#headerLines -= this.#isInHeaderLine ? 1 : 0;
		this.#isInHeaderLine = false;
	}

	isHeading(line: string): boolean {
		return this.rules.heading?.test(new ColorReader(this.rules).take(line).text) ?? false;
	}

	heading(line: string): void {
		if (this.#headerLines > 0) {
			this.#entry({text: line, endsRow: true});
		} else {
			this.#addHeading(line, this.#position++);
		}
	}

	entries(entries: Iterable<Entry>): void {
		for (const entry of entries) {
			const {text, label, keywords, endsRow, underHeading, isUnavailable, isInitial} = entry;
			const isRecord = typeof label === 'object' && label.length > 0 && !endsRow && !isUnavailable && !isInitial;
			if (underHeading !== this.#group) {
				this.#enterGroup(underHeading);
			}

			this.finisher.words.data.setFrom(this.#position + (this.#records?.count ?? 0), entry.data);
			if (this.isHeading(text)) {
				this.#passRecords();
				this.heading(text);
			} else if (this.#passesRecords && this.#headerLines === 0 && isRecord && isShort(text, label, this.rules.limits)) {
				this.#records ??= new RecordRun(this.finisher.words.labels);
				if (!this.#records.hasRoomFor(keywords)) {
					this.#passRecords();
				}

				this.#records.add(text, label, keywords);
			} else {
				this.#passRecords();
				this.#entry(entry);
			}
		}

		this.#passRecords();
	}

	/** The heading of a group that entries name was not in the input, and takes no position. */
	#enterGroup(name: string | undefined): void {
		this.#passRecords();
		this.#group = name;
		const known = this.#groups.get(name);
		if (known === undefined) {
			this.#groups.set(name, this.#addHeading(name ?? '', this.#position - 1));
		} else {
			this.finisher.inTurn(words => words.groups.owners.setFrom(words.count, known));
		}
	}

	/** Gives the number of its group. It is no row to the rules that count rows. */
	#addHeading(line: string, position: number): number {
		const {text, colored} = this.#colors.take(line);
		const startsRow = this.#rowEnded;
		this.#checkLength(text);
		this.#countWords(1);
		this.finisher.inTurn(words => words.addHeading({text, shown: shownForm(text, this.rules.display), colored, position, startsRow}));
		return ++this.#headings;
	}

	#passRecords(): void {
		const count = this.#records?.count ?? 0;
		if (this.#records && count > 0) {
			this.#advance(count);
			this.finisher.words.addRecords(this.#records.take(), this.#position, this.finisher.enterRow(this.#row));
			this.#position += count;
		}
	}

	#entry({text, label, keywords, endsRow, isUnavailable, isInitial}: Entry): void {
		const cells = typeof label === 'object' ? label : undefined;
		this.#checkLength(text);
		const source = typeof label === 'object' ? label.join('\t') : label ?? text;
		const {text: shown, colored} = this.#colors.take(source);
		const original = label === undefined ? undefined : text;
		this.#add({text: shown, colored, source, cells, keywords, original, isUnavailable, isInitial}, this.#position++, true);
		if (endsRow) {
			this.endRow();
		}
	}

	#add(content: Content, position: number, keepsEmpty: boolean): void {
		const {earlySubstitutions, firstInRow, lastInRow} = this.rules;
		this.#checkLength(content.text);
		if (this.#headerLines > 0) {
			this.#addToHeader(content, position);
			return;
		}

		const text = substitute(earlySubstitutions, content.text);
		if (text !== '' || (keepsEmpty && content.text === '')) {
			this.#rowEnded ||= firstInRow?.test(text) === true;
			this.#advance();
			// Spelled out, since a spread here takes longer than all the rest of reading an entry.
			const {colored, source, cells, keywords, original, isUnavailable, isInitial} = content;
			this.finisher.add({text, colored, source, cells, keywords, original, isUnavailable, isInitial, position, row: this.#row, column: this.#column});
			this.#rowEnded = lastInRow?.test(text) === true;
		}
	}

	#checkLength(text: string): void {
		const {limits} = this.rules;
		if (text.length > limits.wordLength && (text.length > 2 * limits.wordLength || characters(text).length > limits.wordLength)) {
			throw overLimit('wordLength', limits);
		}
	}

	#addToHeader({text, colored, source = text}: Content, position: number): void {
		const {lineDelimiters, inColumns, literal} = this.rules;
		this.finisher.words.headerLines.add({text, colored, source, position}, this.#isInHeaderLine);
		this.#isInHeaderLine = literal ? inColumns : lineDelimiters !== '';
		this.#headerLines -= this.#isInHeaderLine ? 0 : 1;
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
		this.#countWords(words);
		if (inColumns && this.#column >= limits.columns) {
			throw overLimit('columns', limits);
		}
	}

	#countWords(words: number): void {
		this.#count += words;
		if (this.#count > this.rules.limits.words) {
			throw overLimit('words', this.rules.limits);
		}
	}
}
