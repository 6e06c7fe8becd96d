// The public API. What is exported here is kept working in every later release.
import {bundledPlugins as bundle} from './bundled.js';
import {choose} from './library/choose.js';
import {type Answer, type Items, type ItemSearch, type PromptOptions, type SelectOptions} from './library/select-options.js';

export * from './for-plugins.js';
export type {Delays, Timeout} from './options/topics/interaction.js';
export type {Looks} from './options/topics/looks.js';
export type {Limits} from './options/topics/reading.js';
export type {Answer, Items, ItemSearch, PromptOptions, SelectOptions};

/** Lets the person at the terminal pick among the items. Gives the picked items, or none if the menu was left. */
export async function select<Item>(items: Items<Item> | ItemSearch<Item>, options: PromptOptions<Item> = {}): Promise<Item[]> {
	return (await ask(items, options)).items;
}

/** As `select`, and also tells how the menu ended and what the query was. */
export async function ask<Item>(items: Items<Item> | ItemSearch<Item>, options: PromptOptions<Item> = {}): Promise<Answer<Item>> {
	return choose(items, options, {bundle});
}

/** Gives the items that match a query, best first. It needs no terminal. */
export async function filter<Item>(items: Items<Item>, query: string, options: PromptOptions<Item> = {}): Promise<Item[]> {
	return (await choose(items, options, {bundle, filter: query})).items;
}
