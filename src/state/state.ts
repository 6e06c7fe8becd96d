import {type Method} from '../hooks/method.js';
import {type Side} from '../hooks/plugin.js';
import {type Layout} from '../layout/layout.js';
import {type Size, type Window} from '../layout/window.js';
import {type Matches} from '../search/matches.js';
import {type Ranking} from '../search/ranking.js';
import {type WordView} from '../words/word-view.js';
import {type Behaviour} from './behaviour.js';
import {type Key} from './event.js';
import {type Tags} from './tags.js';

/** The search that moves the cursor. */
export type Search = {
	readonly method?: Method | undefined;
	readonly query: string;
	readonly matches: Matches;
	/** The side of the word to which further typing is tied. */
	readonly side?: Side | undefined;
	/** Set once a character was refused. Backspace clears it by making the query shorter than this. */
	readonly errorFrom?: number | undefined;
	/** Set while the search is open. */
	readonly closesAt?: number | undefined;
};

export type Outcome = {
	/** `word` stands for the timeout's own word, and `empty` for having nothing to choose from. */
	readonly kind: 'accept' | 'cancel' | 'interrupt' | 'word' | 'empty';
	readonly timedOut: boolean;
};

export type Action = {
	readonly run: (state: State, argument: string) => State;
	/** What the help says that it does. */
	readonly help: string;
	/** Whether it has a meaning in this selector. */
	readonly applies?: ((state: State) => boolean) | undefined;
	readonly takesArgument?: boolean;
	/** Fails on a bad argument, before the menu opens. */
	readonly check?: (argument: string) => unknown;
	readonly isMove?: boolean;
	/** It must not act on a stale list: it waits for the query's `search`, or for that and for a reload's `input`. */
	readonly waitsFor?: 'search' | 'input';
};

export type Step = {readonly action: Action; readonly argument: string};

export type Mode = 'list' | 'search' | 'help';

export type Keymap = {
	readonly keysIn: (mode: Mode) => ReadonlyMap<Key, readonly Step[]>;
	readonly events: ReadonlyMap<Key, readonly Step[]>;
	/** Reads actions written as in a binding. */
	readonly steps: (notation: string) => Step[];
};

export type State = {
	readonly behaviour: Behaviour;
	readonly keymap: Keymap;

	readonly ranking: Ranking;
	/** What is on show: the ranking's words, or the tagged ones. The cursor, the mark and matches are places in it. */
	readonly words: WordView;
	readonly showsTaggedOnly: boolean;

	readonly size: Size;
	readonly wasResized: boolean;
	readonly layout: Layout;
	readonly window: Window;

	/** The word under the cursor, which is selectable and in the window; or -1 if there is no such word. */
	readonly cursor: number;
	/** Whether the cursor was put where it is, and so stays on its word as the list grows. */
	readonly hasMoved: boolean;
	/** The line on the window's first row. */
	readonly top: number;
	/** The position in each line at which the window begins, where lines are rows of words. */
	readonly shift: number;
	/** The same for a list, whose lines scroll by columns of the screen. Without it they follow the match. */
	readonly pan?: number | undefined;
	/** Whether the horizontal bar has ever shown. From then on it keeps its row. */
	readonly hasBarRow: boolean;

	/** By index in the list, so that they outlast any query. */
	readonly tags: Tags;
	readonly mark?: number | undefined;
	readonly search: Search;
	/** The query that narrows. */
	readonly query: {readonly text: string; readonly caret: number; readonly killed: string};
	readonly preview: {readonly lines: readonly string[]; readonly top: number; readonly isHidden: boolean};
	/** The number being typed, and where the cursor was before it. */
	readonly digits?: {readonly text: string; readonly origin: number; readonly expiresAt: number} | undefined;
	/** `closesAt` is set while the help is open. */
	readonly help: {readonly top: number; readonly closesAt?: number | undefined};

	/** The steps that are waiting to be taken. */
	readonly agenda: readonly Step[];
	/** The plugin's action that they are waiting for. */
	readonly effect?: {readonly name: string; readonly argument: string} | undefined;
	readonly movesToRepeat: readonly Step[];

	/** How many of the list's words have been checked against `carried`. */
	readonly seen: number;
	/** The texts of the cursor's word and the tagged ones from before a reload, until they turn up again. */
	readonly carried: {readonly cursor?: string | undefined; readonly tags: readonly string[]};
	/** The query at the time when the list began. */
	readonly queryOfList: string;
	readonly isReloading: boolean;
	readonly wasReloaded: boolean;

	readonly now: number;
	readonly lastInputAt: number;
	readonly countdownFrom: number;
	readonly lastClickAt?: number | undefined;
	readonly ignoresInputUntil?: number | undefined;
	/** Set while the visual bell shows. */
	readonly flashEndsAt?: number | undefined;

	/** How often the bell, and a full repaint, were asked for. The terminal acts when they grow. */
	readonly bells: number;
	readonly repaints: number;
	readonly outcome?: Outcome | undefined;
};

export function modeOf({help, search}: State): Mode {
	return help.closesAt === undefined ? (search.closesAt === undefined ? 'list' : 'search') : 'help';
}

/** The query that the list is to be ranked for. */
export function filterQuery({behaviour, query}: Pick<State, 'behaviour' | 'query'>): string {
	return behaviour.filters ? query.text : '';
}

/** The index in the list of the word under the cursor. */
export function currentIndex({words, cursor}: State): number | undefined {
	return cursor < 0 ? undefined : words.indexAt(cursor);
}

export function cursorLine({layout, cursor}: State): number {
	return layout.lines.of(cursor);
}
