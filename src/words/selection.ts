import {type Regex} from '../text/regex/engines.js';
import {type CellRule, inRange, type RuleItem} from './cell-rule.js';

export type SelectionRules = {
	readonly include: Pick<Regex, 'test'> | undefined;
	readonly exclude: Pick<Regex, 'test'> | undefined;
	/** Whether `include` only adds to what is selectable, rather than being all of it. */
	readonly excludeFirst: boolean;
	readonly rows: readonly CellRule[];
	readonly columns: readonly CellRule[];
};

/** The rows, or the columns, that one effect applies to. */
class Chosen {
	readonly #items: readonly RuleItem[];
	readonly #matched = new Set<number>();

	constructor(cellRules: readonly CellRule[], effect: 'include' | 'exclude') {
		this.#items = cellRules.filter(rule => rule.effect === effect).flatMap(rule => rule.items);
	}

	get hasRegex(): boolean {
		return this.#items.some(item => item.regex);
	}

	survey(position: number, text: string): void {
		if (this.#items.some(item => item.regex?.test(text))) {
			this.#matched.add(position);
		}
	}

	has(position: number): boolean {
		return this.#items.length > 0 && (this.#matched.has(position) || this.#items.some(item => inRange(item, position)));
	}
}

function firstEffect(cellRules: readonly CellRule[]): string | undefined {
	return cellRules.find(({effect}) => effect === 'include' || effect === 'exclude')?.effect;
}

/** Decides which words are selectable: any exclusion wins, then any inclusion, and the first rule given decides the rest. */
export class Selection {
	/** Whether there is no rule at all. */
	readonly takesAll: boolean;
	/** Whether every word must go through `survey` before the first can be judged. */
	readonly needsSurvey: boolean;
	readonly #rows: {included: Chosen; excluded: Chosen};
	readonly #columns: {included: Chosen; excluded: Chosen};
	readonly #takesOthers: boolean;

	constructor(readonly rules: SelectionRules) {
		const {include, exclude, excludeFirst, rows, columns} = rules;
		this.#rows = {included: new Chosen(rows, 'include'), excluded: new Chosen(rows, 'exclude')};
		this.#columns = {included: new Chosen(columns, 'include'), excluded: new Chosen(columns, 'exclude')};
		const forRows = firstEffect(rows) ?? (include && !excludeFirst ? 'include' : undefined);
		this.#takesOthers = firstEffect(columns) !== 'include' && forRows !== 'include';
		this.takesAll = !include && !exclude && !forRows && !firstEffect(columns);
		this.needsSurvey = [this.#rows, this.#columns].some(({included, excluded}) => included.hasRegex || excluded.hasRegex);
	}

	survey(text: string, row: number, column: number): void {
		this.#rows.included.survey(row, text);
		this.#rows.excluded.survey(row, text);
		this.#columns.included.survey(column, text);
		this.#columns.excluded.survey(column, text);
	}

	isSelectable(text: string, row: number, column: number): boolean {
		if (this.#rows.excluded.has(row) || this.#columns.excluded.has(column) || this.rules.exclude?.test(text)) {
			return false;
		}

		return this.#takesOthers || this.#rows.included.has(row) || this.#columns.included.has(column) || this.rules.include?.test(text) === true;
	}
}
