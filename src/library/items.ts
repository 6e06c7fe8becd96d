import {isDeepStrictEqual} from 'node:util';
import {fail} from '../errors.js';
import {type Batch, type Entry, type Word} from '../plugin/types.js';
import {entriesOf, textOf} from './entries.js';
import {type Items, type PromptOptions} from './select-options.js';

const batchSize = 1024;

export function checkItems<Item>(items: Items<Item>): Items<Item> {
	const iterable = items as Partial<Iterable<Item> & AsyncIterable<Item>> | undefined;
	const isIterable = typeof items !== 'string' && (iterable?.[Symbol.iterator] ?? iterable?.[Symbol.asyncIterator]);
	return isIterable ? items : fail('the items must be an array, or another iterable that is not a string');
}

/** The caller's items, on their way into one list and back out of its words. */
export class ItemList<Item> {
	readonly #items: Item[] = [];
	/** The text of each entry, and the item that it came from. */
	readonly #texts: string[] = [];
	readonly #owners: number[] = [];

	/** The tagged items of the list before: those that have yet to come, and those that have come but were not yet seen tagged. */
	readonly #awaited: Item[];
	#unseen: Item[] = [];

	/** A list that takes another's place is given its `tagged` items. Those that it lacks are added at its end. */
	constructor(readonly options: PromptOptions<Item>, readonly tagged?: readonly Item[]) {
		this.#awaited = [...tagged ?? []];
	}

	/** All that is tagged, given the tags that the menu has at this moment. */
	follow(tagged: readonly Item[]): Item[] {
		this.#unseen = this.#unseen.filter(item => !tagged.includes(item));
		const pending = [...this.#unseen, ...this.#awaited];
		return [...tagged.filter(item => !pending.some(other => isDeepStrictEqual(item, other))), ...pending];
	}

	/** Whether some of the tagged items have yet to come. */
	get awaitsTagged(): boolean {
		return this.#awaited.length + this.#unseen.length > 0;
	}

	get isEmpty(): boolean {
		return this.#items.length === 0;
	}

	async * batches(source: Items<Item>): AsyncGenerator<Batch> {
		const header = this.options.headings;
		let entries: Entry[] = [];
		if (Symbol.asyncIterator in source) {
			for await (const item of source) {
				yield {entries: this.#entriesOf(item), header};
			}
		} else {
			for (const item of source) {
				if (entries.push(...this.#entriesOf(item)) >= batchSize) {
					yield {entries, header};
					entries = [];
				}
			}
		}

		yield {entries: [...entries, ...[...this.#awaited].flatMap(item => this.#entriesOf(item))], header};
	}

	has({index, text}: Word): boolean {
		return this.#texts[index] === text;
	}

	/** The items that these words came from, each once, with its place among all. */
	itemsAt(words: readonly Word[]): Array<[Item, number]> {
		return [...new Set(words.map(({index}) => this.#owners[index]!))].map(owner => [this.#items[owner] as Item, owner]);
	}

	/** For words that a command has put in the items' place: the item with each one's label, or else its text. */
	itemsLike(words: readonly Word[]): Array<[Item, number]> {
		return words.map(({text, index}) => [this.#items.find((item, at) => textOf(item, at, this.options) === text) ?? text as Item, index]);
	}

	/** Whether an item is one that was tagged. Equal labels do not tell that. */
	#claim(item: Item): boolean {
		const at = this.#awaited.findIndex(other => isDeepStrictEqual(item, other));
		if (at >= 0) {
			this.#awaited.splice(at, 1);
			this.#unseen.push(item);
		}

		return at >= 0;
	}

	#entriesOf(item: Item): Entry[] {
		const index = this.#items.push(item) - 1;
		const entries = entriesOf(item, index, this.options, this.tagged ? this.#claim(item) : Boolean(this.options.initial?.(item, index)));
		for (const {text} of entries) {
			this.#texts.push(text);
			this.#owners.push(index);
		}

		return entries;
	}
}
