// The public API. What is exported here is kept working in every later release.
import {bundledPlugins as bundle} from './bundled.js';
import {choose} from './library/choose.js';
import {type Items, type SelectOptions} from './library/select-options.js';

export * from './for-plugins.js';
export type {Items, SelectOptions};

/** Lets the person at the terminal pick among the items. Gives the picked items, or none if the menu was left. */
export async function select<Item>(items: Items<Item>, options: SelectOptions<Item> = {}): Promise<Item[]> {
	return choose(items, options, {bundle});
}

/** Gives the items that match a query, best first. It needs no terminal. */
export async function filter<Item>(items: Items<Item>, query: string, options: SelectOptions<Item> = {}): Promise<Item[]> {
	return choose(items, options, {bundle, filter: query});
}
