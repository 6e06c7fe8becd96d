import {TsmenuError} from '../errors.js';
import {type Batch, type Entry} from '../hooks/plugin.js';
import {type Result} from '../session/result.js';
import {type Items, type SelectOptions} from './select-options.js';

const batchSize = 1024;

/** The caller's items, on their way into a list and back out of its picks. */
export class ItemList<Item> {
	readonly #items: Item[] = [];
	/** The item that each entry came from. */
	readonly #owners: number[] = [];

	constructor(readonly source: Items<Item>, readonly options: SelectOptions<Item>) {
		const iterable = source as Partial<Iterable<Item> & AsyncIterable<Item>> | undefined;
		if (typeof source === 'string' || !(iterable?.[Symbol.iterator] ?? iterable?.[Symbol.asyncIterator])) {
			throw new TsmenuError('the items must be an array, or another iterable that is not a string');
		}
	}

	async * batches(): AsyncGenerator<Batch> {
		const header = this.options.headings;
		let entries: Entry[] = [];
		if (Symbol.asyncIterator in this.source) {
			for await (const item of this.source) {
				yield {entries: this.#entriesOf(item), header};
			}
		} else {
			for (const item of this.source) {
				if (entries.push(...this.#entriesOf(item)) >= batchSize) {
					yield {entries, header};
					entries = [];
				}
			}
		}

		yield {entries, header};
	}

	/** After a reload the words are not the caller's any more, so they are matched to items by their text, or else given as text. */
	picked({words, setup, facts: {wasReloaded}}: Result): Item[] {
		const {format} = setup.settings.output;
		// Only a string has fields to give back.
		const cut = (item: Item, position: number): Item => (format && typeof item === 'string' ? format(item, position) as Item : item);
		if (wasReloaded) {
			return words.map(({text, index}) => cut(this.#items.find((item, at) => [this.#labelOf(item, at)].flat().join(' ') === text) ?? text as Item, index));
		}

		return [...new Set(words.map(({index}) => this.#owners[index]!))].map(owner => cut(this.#items[owner] as Item, owner));
	}

	#labelOf(item: Item, index: number): string | string[] {
		const label = this.options.label ? this.options.label(item, index) : item;
		return this.options.label && Array.isArray(label) ? label.map(String) : String(label);
	}

	#entriesOf(item: Item): Entry[] {
		const index = this.#items.push(item) - 1;
		const label = this.#labelOf(item, index);
		const {layout, columns, firstInRow, lastInRow, keywords} = this.options;
		const hasRows = layout === 'lines' || layout === 'columns';
		const text = typeof label === 'string' ? label : label.join(' ');
		// Where the layout has rows and no option says how to make them, each item is a row.
		const cells = hasRows && (columns ?? firstInRow ?? lastInRow) === undefined ? (typeof label === 'string' ? label.trim().split(/\s+/) : label) : undefined;
		const entries: Entry[] = cells?.map((cell, column) => ({text: cell, endsRow: column === cells.length - 1})) ?? [{
			text,
			label: typeof label === 'string' ? undefined : label,
			keywords: keywords?.(item, index),
			endsRow: hasRows && columns !== undefined && (index + 1) % columns === 0,
		}];
		this.#owners.push(...entries.map(() => index));
		return entries;
	}
}
