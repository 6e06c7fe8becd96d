import {TsmenuError} from '../../errors.js';
import {isBlank, shownForm} from '../../text/display.js';
import {type NewWord} from '../incoming.js';
import {Numbering} from '../numbering.js';
import {type WordRules} from '../rules.js';
import {Selection} from '../selection.js';
import {Column} from '../store/column.js';
import {Lines} from '../store/lines.js';
import {TextColumn} from '../store/text-column.js';
import {substitute} from '../substitution.js';
import {type WordList} from '../word-list.js';

/** A word that knows its place, and that no rule but the early substitutions has seen. */
export type Draft = Pick<NewWord, 'text' | 'position' | 'colored' | 'source' | 'cells' | 'keywords' | 'original' | 'isUnavailable' | 'isInitial'>
	& {readonly row: number; readonly column: number};

class Waiting {
	readonly texts = new TextColumn();
	readonly colored = new TextColumn();
	readonly positions = new Column();
	readonly rows = new Lines();
	/** The few drafts that are more than their text. */
	readonly marked = new Map<number, Draft>();
	/** What is to be done ahead of a word, by its place here. */
	readonly changes = new Map<number, Array<(words: WordList) => void>>();
}

/** Selects, numbers and rewrites words into the list. */
export class Finisher {
	/** Whether no rule needs to look at the words. */
	readonly leavesWordsAlone: boolean;
	readonly #selection: Selection;
	readonly #numbering: Numbering | undefined;
	/** A regex can select a row or a column by its last word, so under one all words wait here for the end. */
	#waiting = new Waiting();
	#lastRow = -1;

	constructor(readonly rules: WordRules, readonly words: WordList) {
		this.#selection = new Selection(rules.selection);
		this.#numbering = rules.numbering && new Numbering(rules.numbering);
		this.leavesWordsAlone = this.#selection.takesAll && !rules.numbering && !rules.labeller
			&& rules.levels.length === 0 && rules.substitutions.included.length === 0 && !rules.substitutions.visual;
	}

	/** Changes the list once the words so far are in it. */
	inTurn(change: (words: WordList) => void): void {
		const {texts, changes} = this.#waiting;
		if (texts.count === 0) {
			change(this.words);
		} else {
			changes.set(texts.count, changes.get(texts.count) ?? []).get(texts.count)?.push(change);
		}
	}

	add(draft: Draft): void {
		if (!this.#selection.needsSurvey) {
			this.#finish(draft);
			return;
		}

		const {texts, colored, positions, rows, marked} = this.#waiting;
		this.#selection.survey(draft.text, draft.row, draft.column);
		if (draft.isUnavailable || draft.isInitial) {
			marked.set(texts.count, draft);
		}

		positions.set(texts.count, draft.position);
		colored.setSparse(texts.count, draft.colored);
		texts.add(draft.text);
		rows.add(draft.column === 0);
	}

	end(): void {
		const {texts, colored, positions, rows, marked, changes} = this.#waiting;
		this.#waiting = new Waiting();
		for (let row = 0; row < rows.count; row++) {
			for (let index = rows.first(row); index <= rows.last(row); index++) {
				const column = index - rows.first(row);
				this.#finish(marked.get(index) ?? {text: texts.text(index), colored: colored.getSparse(index), position: positions.get(index), row, column});
				changes.get(index + 1)?.forEach(change => change(this.words));
			}
		}
	}

	#finish(draft: Draft): void {
		const {display, substitutions, inColumns, blankFiller, levels, literal} = this.rules;
		const {text: read, row, column} = draft;
		const selectable = !draft.isUnavailable && this.#selection.isSelectable(read, row, column);
		const numbered = selectable && this.#numbering && !isBlank(shownForm(read, display)) ? this.#numbering.number(read) : undefined;
		const original = numbered?.text ?? read;

		let text = substitute(selectable ? substitutions.included : substitutions.excluded, original);
		const isEmptied = text === '' && read !== '';
		if (isEmptied && inColumns) {
			throw new TsmenuError(`nothing is left of '${read}' in row ${row + 1}, and a column cannot have an empty word`);
		}

		const cells = text === draft.cells?.join('\t') ? draft.cells : undefined;
		let shown = cells ? text : shownForm(text, display);
		if (blankFiller !== undefined && /^ +$/.test(shown)) {
			text = blankFiller.repeat(shown.length);
			shown = text;
		}

		if (selectable && !inColumns && (literal ? isEmptied : isBlank(shown))) {
			this.words.dropped++;
			return;
		}

		this.words.add({
			text,
			shown,
			cells,
			position: draft.position,
			startsRow: this.enterRow(row),
			selectable,
			isUnavailable: draft.isUnavailable,
			isInitial: draft.isInitial,
			level: levels.find(({regex}) => regex.test(read))?.level ?? 0,
			number: numbered?.number,
			original: draft.original ?? (substitutions.visual ? original : undefined),
			keywords: draft.keywords,
			colored: draft.colored,
			source: draft.colored !== undefined && text === read ? draft.source : undefined,
		});
	}

	/** Tells whether this is the row's first word to reach the list. */
	enterRow(row: number): boolean {
		const isNew = row !== this.#lastRow;
		this.#lastRow = row;
		return isNew;
	}
}
