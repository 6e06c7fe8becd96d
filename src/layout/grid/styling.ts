import {remembering} from '../../text/remember.js';
import {type Alignment, type CellRule, type Effect, inRange, isAlignment, type RuleItem} from '../../words/cell-rule.js';
import {type WordList} from '../../words/word-list.js';

export type StylingRules = {
	readonly rows: readonly CellRule[];
	readonly columns: readonly CellRule[];
	/** Alignments for single words. */
	readonly words: readonly CellRule[];
	/** Whether a row's rule beats a column's where they cross. */
	readonly rowsFirst: boolean;
};

type Rule<Value> = RuleItem & {readonly value: Value};
type Look = {readonly alignment: Alignment | undefined; readonly attribute: string | undefined};

const leftFirst: readonly Alignment[] = ['left', 'right', 'center'];

function itemsOf(cellRules: readonly CellRule[], effect: Effect): RuleItem[] {
	return cellRules.filter(rule => rule.effect === effect).flatMap(rule => rule.items);
}

function alignmentRules(cellRules: readonly CellRule[], order: readonly Alignment[]): Array<Rule<Alignment>> {
	return order.flatMap(value => itemsOf(cellRules, value).map(item => ({...item, value})));
}

function byNumber<Value>(rules: ReadonlyArray<Rule<Value>>, position: number): Value | undefined {
	return rules.find(rule => inRange(rule, position))?.value;
}

/** The first of the texts to match any rule decides. */
function byRegex<Value>(rules: ReadonlyArray<Rule<Value>>, texts: Iterable<string>): Value | undefined {
	for (const text of rules.some(rule => rule.regex) ? texts : []) {
		const matching = rules.find(rule => rule.regex?.test(text));
		if (matching) {
			return matching.value;
		}
	}

	return undefined;
}

/** The look of each row, or of each column, worked out when it is first wanted. */
function looks(cellRules: readonly CellRule[], order: readonly Alignment[], textsAt: (position: number) => Iterable<string>): (position: number) => Look {
	const alignments = alignmentRules(cellRules, order);
	const attributes = itemsOf(cellRules, 'attribute').map(item => ({...item, value: item.attribute}));
	return remembering(position => ({
		alignment: byNumber(alignments, position) ?? byRegex(alignments, textsAt(position)),
		attribute: byRegex(attributes, textsAt(position)) ?? byNumber(attributes, position),
	}));
}

/** The alignment and the attribute that a word gets from its row, its column or its own text. */
export class Styling {
	readonly #rowLook: (row: number) => Look;
	readonly #columnLook: (column: number) => Look;
	readonly #wordAlignments: ReadonlyArray<Rule<Alignment>>;
	readonly #defaultAlignment: Alignment;

	constructor(readonly words: WordList, readonly rules: StylingRules) {
		this.#rowLook = looks(rules.rows, leftFirst, row => this.#rowTexts(row));
		this.#columnLook = looks(rules.columns, rules.rowsFirst ? leftFirst.toReversed() : leftFirst, column => this.#columnTexts(column));
		this.#wordAlignments = alignmentRules(rules.words, leftFirst);
		const bare = [...rules.rows, ...rules.columns, ...rules.words].filter(({items}) => items.length === 0);
		this.#defaultAlignment = bare.map(({effect}) => effect).find(effect => isAlignment(effect)) ?? 'left';
	}

	alignment(index: number): Alignment {
		return byRegex(this.#wordAlignments, [this.words.shown(index)]) ?? this.#crossing(index, 'alignment') ?? this.#defaultAlignment;
	}

	attribute(index: number): string | undefined {
		return this.#crossing(index, 'attribute');
	}

	#crossing<Part extends keyof Look>(index: number, part: Part): Look[Part] | undefined {
		const {rows, columns, rowsFirst} = this.rules;
		const ofRow = rows.length > 0 ? this.#rowLook(this.words.rows.of(index))[part] : undefined;
		const ofColumn = columns.length > 0 ? this.#columnLook(this.words.rows.columnOf(index))[part] : undefined;
		return rowsFirst ? ofRow ?? ofColumn : ofColumn ?? ofRow;
	}

	* #rowTexts(row: number): Generator<string> {
		const {rows} = this.words;
		for (let index = rows.first(row); index <= rows.last(row); index++) {
			yield this.words.shown(index);
		}
	}

	* #columnTexts(column: number): Generator<string> {
		const {rows} = this.words;
		for (let row = 0; row < rows.count; row++) {
			if (rows.first(row) + column <= rows.last(row)) {
				yield this.words.shown(rows.first(row) + column);
			}
		}
	}
}
