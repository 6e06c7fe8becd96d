import {type Options} from '../options/options.js';

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

export type SelectOptions<Item> = Options & {
	/** What an item is shown and searched as: by default `String(item)`. The cells of an array are aligned with those of other items. */
	label?: (item: Item, index: number) => string | readonly string[];
	/** What an item is searched as, where that is not its label. */
	keywords?: (item: Item, index: number) => string;
	/** Headings for the cells of the labels. */
	headings?: readonly string[];
	/** Ends the selection, which then rejects with the signal's reason. */
	signal?: AbortSignal;
};
