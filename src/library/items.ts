import {TsmenuError} from '../errors.js';
import {type Batch, type Entry, type Word} from '../hooks/plugin.js';
import {entriesOf, textOf} from './entries.js';
import {type Items, type PromptOptions} from './select-options.js';

const batchSize = 1024;

export function checkItems<Item>(items: Items<Item>): Items<Item> {
	const iterable = items as Partial<Iterable<Item> & AsyncIterable<Item>> | undefined;
	if (typeof items === 'string' || !(iterable?.[Symbol.iterator] ?? iterable?.[Symbol.asyncIterator])) {
		throw new TsmenuError('the items must be an array, or another iterable that is not a string');
	}

	return items;
}

/** The caller's items, on their way into one list and back out of its words. */
export class ItemList<Item> {
	readonly #items: Item[] = [];
	/** The text of each entry, and the item that it came from. */
	readonly #texts: string[] = [];
	readonly #owners: number[] = [];

	/** The `kept` items end the list, unless it has their like already. */
	constructor(readonly options: PromptOptions<Item>, public kept: readonly Item[] = []) {}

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

		const texts = new Set(this.kept.length > 0 ? this.#texts : []);
		const missing = this.kept.filter((item, at) => !texts.has(textOf(item, this.#items.length + at, this.options)));
		yield {entries: [...entries, ...missing.flatMap(item => this.#entriesOf(item))], header};
		this.kept = [];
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

	#entriesOf(item: Item): Entry[] {
		const index = this.#items.push(item) - 1;
		const entries = entriesOf(item, index, this.options);
		for (const {text} of entries) {
			this.#texts.push(text);
			this.#owners.push(index);
		}

		return entries;
	}
}
