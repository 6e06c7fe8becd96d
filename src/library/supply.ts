import {bindsReload} from '../options/bindings.js';
import {type Batch, type Word} from '../plugin/types.js';
import {checkItems, ItemList} from './items.js';
import {type Items, type ItemSearch, type PromptOptions} from './select-options.js';

/** All the lists of one selection: the one that was given, or one for each query. */
export class Supply<Item> {
	readonly isAsked: boolean;
	/** The newest first. An older one is on show until the next has something. */
	#lists: Array<ItemList<Item>> = [];
	#tagged: Item[] = [];

	constructor(readonly source: Items<Item> | ItemSearch<Item>, readonly options: PromptOptions<Item>) {
		this.isAsked = typeof source === 'function' && !(Symbol.iterator in source || Symbol.asyncIterator in source);
		if (!this.isAsked) {
			checkItems(source as Items<Item>);
		}
	}

	/** Tagged items stay in the list whatever the query, so that they can be seen, untagged and picked. */
	open(query: string, signal: AbortSignal | undefined, tagged?: readonly Item[]): AsyncIterable<Batch> {
		const list = new ItemList(this.options, tagged);
		this.#lists = [list, ...this.#lists.filter(({isEmpty}) => !isEmpty).slice(0, 2)];
		return this.isAsked ? this.#answer(list, query, signal!) : list.batches(this.source as Items<Item>);
	}

	/** To be told whenever the tags may have changed. It gives the tagged items, those among them that the newest list has yet to show. */
	follow(tagged: readonly Word[]): Item[] {
		this.#tagged = this.#lists[0]!.follow(this.itemsOf(tagged));
		return this.#tagged;
	}

	/** As `placedItemsOf`, for picks. Tagged items count although the newest list has yet to show them. */
	picksOf(words: readonly Word[], wasReloaded?: boolean): Array<[Item, number]> {
		return this.#lists[0]?.awaitsTagged ? this.#tagged.map((item, place) => [item, place]) : this.placedItemsOf(words, wasReloaded);
	}

	/** Each with its place. `wasReloaded` is for words that may be a command's. */
	placedItemsOf(words: readonly Word[], wasReloaded = bindsReload(this.options.bind)): Array<[Item, number]> {
		const [own, newest] = [this.#lists.find(list => words.every(word => list.has(word))), this.#lists[0]];
		return own?.itemsAt(words) ?? (wasReloaded ? newest?.itemsLike(words) : newest?.itemsAt(words)) ?? [];
	}

	itemsOf(words: readonly Word[]): Item[] {
		return this.placedItemsOf(words).map(([item]) => item);
	}

	async * #answer(list: ItemList<Item>, query: string, signal: AbortSignal): AsyncGenerator<Batch> {
		const items = await (this.source as ItemSearch<Item>)(query, signal);
		yield * signal.aborted ? [] : list.batches(checkItems(items));
	}
}
