import {TsmenuError} from '../../errors.js';
import {isBlank, shownForm} from '../../text/display.js';
import {Numbering} from '../numbering.js';
import {type WordRules} from '../rules.js';
import {Selection} from '../selection.js';
import {Lines} from '../store/lines.js';
import {TextColumn} from '../store/text-column.js';
import {substitute} from '../substitution.js';
import {type WordList} from '../word-list.js';

/** Takes words that know their row and column, and selects, numbers and rewrites them into the list. */
export class Finisher {
	/** Whether no rule needs to look at a plain word. */
	readonly leavesPlainWords: boolean;
	readonly #selection: Selection;
	readonly #numbering: Numbering | undefined;
	/** A regex can select a row or a column by its last word, so under one all words wait here for the end. */
	#waiting = {texts: new TextColumn(), rows: new Lines()};
	#lastRow = -1;

	constructor(readonly rules: WordRules, readonly words: WordList) {
		this.#selection = new Selection(rules.selection);
		this.#numbering = rules.numbering && new Numbering(rules.numbering);
		const {included, visual} = rules.substitutions;
		this.leavesPlainWords = this.#selection.takesAll && !rules.numbering && rules.levels.length === 0 && included.length === 0 && !visual;
	}

	addPlain(bytes: Buffer, start: number, end: number, row: number): void {
		this.words.addPlain(bytes, start, end, this.#enterRow(row));
	}

	add(text: string, row: number, column: number): void {
		if (this.#selection.needsSurvey) {
			this.#selection.survey(text, row, column);
			this.#waiting.texts.add(text);
			this.#waiting.rows.add(column === 0);
		} else {
			this.#finish(text, row, column);
		}
	}

	end(): void {
		const {texts, rows} = this.#waiting;
		this.#waiting = {texts: new TextColumn(), rows: new Lines()};
		for (let row = 0; row < rows.count; row++) {
			for (let index = rows.first(row); index <= rows.last(row); index++) {
				this.#finish(texts.text(index), row, index - rows.first(row));
			}
		}
	}

	#finish(read: string, row: number, column: number): void {
		const {display, substitutions, inColumns, blankFiller, levels} = this.rules;
		const selectable = this.#selection.isSelectable(read, row, column);
		const numbered = selectable && this.#numbering && !isBlank(shownForm(read, display)) ? this.#numbering.number(read) : undefined;
		const original = numbered?.text ?? read;

		let text = substitute(selectable ? substitutions.included : substitutions.excluded, original);
		if (text === '' && inColumns) {
			throw new TsmenuError(`nothing is left of '${read}' in row ${row + 1}, and a column cannot have an empty word`);
		}

		let shown = shownForm(text, display);
		if (blankFiller !== undefined && /^ +$/.test(shown)) {
			text = blankFiller.repeat(shown.length);
			shown = text;
		}

		if (selectable && !inColumns && isBlank(shown)) {
			this.words.dropBlank();
			return;
		}

		this.words.add({
			text,
			shown,
			startsRow: this.#enterRow(row),
			selectable,
			level: levels.find(({regex}) => regex.test(read))?.level ?? 0,
			number: numbered?.number,
			original: substitutions.visual ? original : undefined,
		});
	}

	/** Tells whether this is the row's first word to reach the list. */
	#enterRow(row: number): boolean {
		const isNew = row !== this.#lastRow;
		this.#lastRow = row;
		return isNew;
	}
}
