import {type Options} from '../options/options.js';
import {type NumberOptions} from '../options/topics/choosing.js';
import {type PreviewContext, type Stream} from '../plugin/types.js';

type Awaitable<Value> = Value | Promise<Value>;

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** Gives the items for a query. The signal aborts once they are no longer wanted. */
export type ItemSearch<Item> = (query: string, signal: AbortSignal) => Awaitable<Items<Item>>;

export type SelectOptions<Item> = Options & {
	/** What an item is shown and searched as: by default `String(item)`. The cells of an array are aligned with those of other items. */
	label?: (item: Item, index: number) => string | readonly string[];
	/** What an item is searched as, where that is not its label. */
	keywords?: (item: Item, index: number) => string;
	/** Headings for the cells of the labels. */
	headings?: readonly string[];
	/** One line to show under the list while the cursor is on the item. */
	describe?: (item: Item) => string | undefined;
	/** The heading to show an item under. Groups are in the order of their first items. */
	group?: (item: Item, index: number) => string | false | null | undefined;
	/** A reason, or `true`, for an item that is shown and cannot be picked. */
	unavailable?: (item: Item, index: number) => string | boolean | undefined;
	/** Whether the cursor starts on an item, or under `multi` whether it starts tagged. */
	initial?: (item: Item, index: number) => boolean | undefined;
	/** `true` lets the menu end with these picks. A message is shown while it stays open. */
	validate?: (items: Item[]) => Awaitable<boolean | string>;
	/** Ends the selection, which then rejects with the signal's reason. */
	signal?: AbortSignal;
};

/** A string is a POSIX extended regex. */
type Pattern = string | RegExp;

type Wider<Item> = {
	label?: (item: Item, index: number) => string | number | ReadonlyArray<string | number>;
	/** A shell command, or a function that gives the text to show beside the list. */
	preview?: string | ((item: Item, context: PreviewContext) => Awaitable<Stream | undefined>);
	levels?: Readonly<Record<number, Pattern>>;
	numbers?: Omit<NumberOptions, 'only' | 'except'> & {only?: readonly Pattern[]; except?: readonly Pattern[]};
} & Partial<Record<'heading' | 'tagged' | 'firstInRow' | 'lastInRow', Pattern> & Record<'include' | 'exclude', readonly Pattern[]>>;

type Unchanging<Value> = Value extends ReadonlyArray<infer Member> ? readonly Member[] : Value;

/** What the library's functions take: `SelectOptions`, in which a cell may be a number, a list readonly, a regex a `RegExp` and the preview a function. */
export type PromptOptions<Item> = Wider<Item>
	& {[Key in keyof SelectOptions<Item> as Exclude<Key, keyof Wider<Item>>]: Unchanging<SelectOptions<Item>[Key]>};

/** How a menu ended. `items` is empty unless something was picked. */
export type Answer<Item> = {readonly outcome: 'accept' | 'cancel' | 'timeout'; readonly items: Item[]; readonly query: string};
