import {type Themes} from '../options/topics/themes.js';

type Awaitable<Value> = Value | Promise<Value>;

/** Text or bytes, at once or piece by piece. */
export type Stream = string | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export type Word = {
	/** Its position in the input, from 0. */
	readonly index: number;
	/** A byte that is not UTF-8 is in here as a lone surrogate, which `encodeText` turns back into that byte. */
	readonly text: string;
	/** That of its entry, if it has any. */
	readonly data?: unknown;
};

/** A word on its way out. `text` is what will be printed. */
export type PickedWord = Word & {
	/** JSON text, which `--json` adds to the pick as `record`. */
	readonly recordJson?: string;
};

export type Match = {
	/** Higher is better. Ties keep the order of the input. */
	readonly score: number;
	/** The indexes in the text of the characters to highlight. */
	readonly positions: readonly number[];
};

/** An end of a word, blanks aside. */
export type Side = 'start' | 'end';

export type SearchMethod = {
	readonly name: string;
	/** The key, or keys, that open this search. */
	readonly key?: string | readonly string[];
	/** Promises that typing on never finds a new word, so that only the last matches need another look. */
	readonly narrows?: boolean;
	/** Keeps the matches on screen when a character is refused. */
	readonly forgiving?: boolean;
} & ({
	readonly match: (query: string, text: string) => Match | undefined;
	/** Matches with the query tied to one side of the text. Without this, the highlight of `match` has to reach that side. */
	readonly matchAt?: (query: string, text: string, side: Side) => Match | undefined;
} | {
	/** For a method that needs the whole list. It returns the search, whose matches name their words by `index`. */
	readonly index: (words: readonly Word[]) => (query: string) => Iterable<Match & {readonly index: number}>;
});

/** A word made by a plugin. Its text is printed exactly as it is. */
export type Entry = {
	readonly text: string;
	/** What is shown and searched instead of the text. The cells of an array are aligned with those of other entries. */
	readonly label?: string | readonly string[] | undefined;
	/** What is searched instead of the label. */
	readonly keywords?: string | undefined;
	/** Whether the next entry starts a new row, in the layouts that have rows. */
	readonly endsRow?: boolean | undefined;
	/** The heading to show it under. Groups are in the order of their first entries. */
	readonly underHeading?: string | undefined;
	/** It is shown, and found by a query, but cannot be picked. */
	readonly isUnavailable?: boolean | undefined;
	/** The cursor starts on the first such entry, or under `multi` they all start tagged. */
	readonly isInitial?: boolean | undefined;
	/** Anything at all. It is neither shown nor printed, and hooks find it on the word. */
	readonly data?: unknown;
};

export type Batch = {
	readonly entries: Iterable<Entry>;
	/** Cells that stay above the list. */
	readonly header?: readonly string[] | undefined;
};

/** A list's input: text to be split, or words that are ready made. */
export type Opened = Stream | {readonly batches: AsyncIterable<Batch>};

/** A word with the cells that are shown of it, and the text in which a query is looked for. */
export type Row = Word & {readonly cells: readonly string[]; readonly searched: string};

/** Compiles one term of a query, such as `^web` or `!test`, by the search and the rules in force. */
export type TermMatcher = (term: string) => (text: string) => Match | undefined;

/** The terms of a query that a plugin has taken over. A word must match both them and the `rest`. */
export type Terms = {
	/** The query without them, which is searched as usual. */
	readonly rest: string;
	/** Added to the score of the rest. Nothing rules the word out. */
	readonly score: (row: Row) => number | undefined;
	/** For each cell, the indexes of the characters to highlight. */
	readonly highlight?: (row: Row) => ReadonlyArray<readonly number[]>;
};

/** In either direction numbers come first, then strings by their code units, then nothing. */
export type SortKey = number | string | undefined;

/** An order for the words, whatever the query. Equal keys keep the order of the input. */
export type Sorting = {
	readonly key: (row: Row) => SortKey;
	readonly isDescending?: boolean;
	/** The heading that gets an arrow, from 0. */
	readonly cell?: number | undefined;
};

/** Where a part of the menu is on the screen, from 0. */
export type Area = {readonly x: number; readonly y: number; readonly columns: number; readonly rows: number};

/** The last click on a header or a footer. `field` counts the parts of the line, and like `line` and `column` starts at 1. */
export type Click = {
	readonly part: 'header' | 'footer'; readonly line: number; readonly column: number; readonly word?: string; readonly field?: number;
	/** The heading of a table that was hit, from 0. */
	readonly cell?: number;
};

/** How a menu stands. */
export type MenuStatus = {
	readonly query: string;
	readonly total: number;
	readonly matchCount: number;
	readonly tagCount: number;
	/** The cursor's place in the list, from 0, or -1 if it is on no word. */
	readonly position: number;
	/** Whether the cursor's word matches the query, as it always does unless `raw` is set. */
	readonly isOnMatch: boolean;
	readonly isLoading: boolean;
	/** The last action that was no plugin's, and the last key, by their names in a binding. */
	readonly lastAction: string;
	readonly lastKey: string;
	/** The milliseconds since that key. */
	readonly idleTime: number;
	readonly area: Area;
	readonly previewArea: Area | undefined;
	readonly click: Click | undefined;
	/** The options in force, which actions such as `change-prompt` change. */
	readonly options: Readonly<Record<string, unknown>>;
};

/** A menu that is open. It may be kept and used at any time until `signal` aborts. */
export type MenuHandle = {
	readonly signal: AbortSignal;
	readonly status: () => MenuStatus;
	readonly context: () => Context;
	/** The words that match, best first, each with the indexes of the characters that do. */
	readonly matches: (from?: number, count?: number) => Array<Word & {readonly positions: readonly number[]}>;
	/** Those indexes for any one word of the list, such as a tagged one. */
	readonly positionsIn: (word: Word) => readonly number[];
	/** Runs actions in a turn of their own, as a key would. It throws if they are not valid. `withoutCommands` leaves out any that could run one. */
	readonly send: (actions: string, options?: {readonly withoutCommands?: boolean; readonly lastAction?: string}) => void;
	/** Ranks the list again, since `sortOrder` has another answer. A cursor that was moved stays on its word. */
	readonly rerank: () => void;
	/** Draws the menu again, since a hook such as `describeCount` has another answer. */
	readonly redraw: () => void;
	/** Ends the selection with no picks. Once the terminal is back `use` runs, and gives the command's exit status. */
	readonly handOver: (use: () => Awaitable<number>) => void;
	/** What commands get in their environment. A plugin may add to it. */
	readonly variables: Record<string, string>;
};

/** The selector at one moment. */
export type Context = {
	readonly query: string;
	/** The word under the cursor, if any is shown. */
	readonly current: Word | undefined;
	readonly tagged: readonly Word[];
	/** Asks the `field` hooks. Without an answer, a number picks among the blank-separated parts: 1 the first, -1 the last. */
	readonly field: (word: Word, name: string) => string | undefined;
	/** The word that a pick was made of, whatever `decorate` hooks have done to it since. */
	readonly original?: (pick: Word) => Word;
	/** Absent where no menu was shown. */
	readonly menu?: MenuHandle | undefined;
};

export type PreviewContext = Context & {
	/** What the action `change-preview` or `preview` has asked for. */
	readonly command?: string | undefined;
	readonly columns: number;
	readonly rows: number;
	/** Aborts when the preview is stale or too long, and when the selector ends. */
	readonly signal: AbortSignal;
};

export type ActionContext = Context & {
	/** Runs other actions once this one has ended, written as in a binding: `toggle+down`. `lastAction` is what the status then names. */
	readonly perform: (actions: string, options?: {readonly lastAction?: string}) => void;
	/** Replaces the list with input that is read as the first was, or with ready `batches`. The signal aborts when that is no longer wanted. */
	readonly reload: (
		open: (signal: AbortSignal) => Opened,
		options?: {readonly sync?: boolean; readonly keepTags?: boolean},
	) => void;
	/** Gives the terminal back for as long as `use` runs. The signal aborts if the selector ends meanwhile. */
	readonly lendTerminal: (use: (signal: AbortSignal) => Awaitable<unknown>, options?: {readonly erase?: boolean}) => Promise<void>;
};

export type PluginAction = {
	/** What the help screen says that it does. */
	readonly help?: string;
	/** Promises that with this argument it looks at no word, and so need not wait where typing reloads the list. */
	readonly ignoresWords?: (argument: string) => boolean;
	/** `argument` is the text in the brackets of `name(argument)`. Keys wait until it has ended. */
	readonly run: (context: ActionContext, argument: string) => Awaitable<unknown>;
};

/** A whole menu that `--pick` runs by its name. */
export type Picker = {
	/** What the list of pickers says of it. */
	readonly description?: string;
	/** As in a profile. They need a `source`, unless its plugin has `openSource`. */
	readonly options?: Readonly<Record<string, unknown>>;
	/** Gives the hooks that act only in this picker. */
	readonly plugin?: () => Awaitable<Plugin>;
};

export type Plugin = {
	readonly name: string;
	/** No hook. Every function has a name too, and this keeps a factory that was not called from passing for a plugin. */
	readonly caller?: never;

	/** Collected from all plugins. */
	readonly searches?: readonly SearchMethod[];
	/** Collected. Actions that keys can be bound to, by name. */
	readonly actions?: Readonly<Record<string, PluginAction>>;
	/** Collected. Bindings such as `{'ctrl-space': 'toggle'}`. The user's own win over them. */
	readonly keys?: Readonly<Record<string, string>>;
	/** Collected. Menus for `--pick`, by name. */
	readonly pickers?: Readonly<Record<string, Picker>>;
	/** Collected. Looks for `--theme`, by name. */
	readonly themes?: Themes;

	/** The first plugin that has it wins. Gives the input of the command, in place of its standard input. */
	readonly openSource?: (signal: AbortSignal) => Opened;
	/** The first plugin that has it wins. Makes the words of the input, in place of the usual splitting. */
	readonly read?: (input: AsyncIterable<Uint8Array>) => AsyncIterable<Batch>;
	/** The first plugin that has it wins. Gives the text, which may have colours, to show beside the list. */
	readonly preview?: (word: Word, context: PreviewContext) => Awaitable<Stream | undefined>;
	/** The same, for the times when the cursor is on no word. */
	readonly previewNothing?: (context: PreviewContext) => Awaitable<Stream | undefined>;

	/** The first answer wins. Gives a word's look as `fg/bg,toggles`; called only for selectable words on screen. */
	readonly attributes?: (word: Word) => string | undefined;
	/** The first answer wins. Gives one line about the word under the cursor, to show under the list. */
	readonly describe?: (word: Word) => string | undefined;
	/** The first answer wins. Gives the text, which may have colours, that a panel shows in place of its count. */
	readonly describeCount?: (count: string, context: Context) => string | undefined;
	/** The first answer wins. Gives a named part of a word, for placeholders such as `{name}`. */
	readonly field?: (word: Word, name: string) => string | undefined;
	/** The first answer wins. From 0 to 1: puts a word first, and under a query ahead of matches that are about as good. */
	readonly priority?: (word: Word) => number | undefined;
	/** The first answer wins. Takes over some terms of a query that narrows or filters. */
	readonly queryTerms?: (query: string, matcher: TermMatcher) => Terms | undefined;
	/** The first answer wins. Gives the order in force, as the same object for as long as that holds. */
	readonly sortOrder?: () => Sorting | undefined;

	/** The first objection wins. Gives `true` to let the menu end with these picks, or a message to show while it stays open. */
	readonly validatePicks?: (words: readonly Word[]) => Awaitable<boolean | string>;

	/** Each is told of every event, such as `start`, `change` or `focus`, ahead of what is bound to it. */
	readonly onEvent?: (event: string, context: ActionContext) => Awaitable<unknown>;
	/** Each is told of the end, however it came, after the terminal is given back. `query` is absent if the menu was left. */
	readonly onEnd?: (ending: {readonly query?: string | undefined}) => Awaitable<unknown>;
	/** Collected. Lines that the command writes to stderr once the terminal is given back, with picks or without. */
	readonly notes?: () => readonly string[];
	/** Each is told of the picks, after the terminal is given back. */
	readonly picked?: (words: readonly Word[]) => Awaitable<unknown>;
	/** Chained. Runs after the terminal is given back, and what it returns is printed. */
	readonly decorate?: (picks: readonly PickedWord[], context: Context) => Awaitable<readonly PickedWord[]>;
};

/** What a plugin's module exports by default. */
export type PluginFactory<PluginOptions = Readonly<Record<string, unknown>>> = (options: PluginOptions) => Awaitable<Plugin>;
