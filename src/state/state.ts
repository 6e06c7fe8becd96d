import {type SearchMethod, type Side} from '../hooks/plugin.js';
import {type Layout} from '../layout/layout.js';
import {type Window} from '../layout/window.js';
import {type Matches} from '../search/matches.js';
import {type WordList} from '../words/word-list.js';
import {type Behaviour} from './behaviour.js';
import {type Key, type Size} from './event.js';
import {type Tags} from './tags.js';

export type Search = {
	readonly method?: SearchMethod | undefined;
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
	/** `word` stands for the timeout's own word. */
	readonly kind: 'accept' | 'cancel' | 'interrupt' | 'word';
	readonly timedOut: boolean;
};

export type Action = {
	readonly run: (state: State) => State;
	/** What the help says that it does. */
	readonly help: string;
	/** Whether it has a meaning in this selector. */
	readonly applies?: ((state: State) => boolean) | undefined;
};

export type Mode = 'list' | 'search' | 'help';
export type Keymap = Readonly<Record<Mode, ReadonlyMap<Key, Action>>>;

export type State = {
	readonly words: WordList;
	readonly behaviour: Behaviour;
	readonly keymap: Keymap;

	readonly size: Size;
	readonly layout: Layout;
	readonly window: Window;

	/** The word under the cursor, which is always selectable and in the window. */
	readonly cursor: number;
	/** The line on the window's first row. */
	readonly top: number;
	/** The position in each line at which the window begins. */
	readonly shift: number;
	/** Whether the horizontal bar has ever shown. From then on it keeps its row. */
	readonly hasBarRow: boolean;

	readonly tags: Tags;
	readonly mark?: number | undefined;
	readonly search: Search;
	/** The number being typed, and where the cursor was before it. */
	readonly digits?: {readonly text: string; readonly origin: number; readonly expiresAt: number} | undefined;
	/** `closesAt` is set while the help is open. */
	readonly help: {readonly top: number; readonly closesAt?: number | undefined};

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

export function cursorLine({layout, cursor}: State): number {
	return layout.lines.of(cursor);
}
