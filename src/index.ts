// The public API. What is exported here is kept working in every later release.
import {choose} from './library/choose.js';
import {type Items, type SelectOptions} from './library/select-options.js';

export {TsmenuError} from './errors.js';
export {type WalkOptions, walkFiles} from './library/files.js';
export {decodeText, definePlugin, encodeText, isLook, lookFromSgr, posixRegex} from './library/for-plugins.js';
export {nearestName} from './text/nearest.js';
export type {
	ActionContext, Batch, Context, Entry, Match, PickedWord, Plugin, PluginAction, PluginFactory, PreviewContext, SearchMethod, Side, Stream, Word,
} from './hooks/plugin.js';
export type {LayoutName} from './layout/rules.js';
export type {CommandOptions, NumberOptions, Options} from './options/options.js';
export type {Items, SelectOptions};

/** Lets the person at the terminal pick among the items. Gives the picked items, or none if the menu was left. */
export async function select<Item>(items: Items<Item>, options: SelectOptions<Item> = {}): Promise<Item[]> {
	return choose(items, options);
}

/** Gives the items that match a query, best first. It needs no terminal. */
export async function filter<Item>(items: Items<Item>, query: string, options: SelectOptions<Item> = {}): Promise<Item[]> {
	return choose(items, options, {filter: query});
}
