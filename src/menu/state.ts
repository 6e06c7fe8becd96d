// All that a menu knows. It is immutable, and only `update` makes the next one.
import {type PlacedBox, type Point, type Size} from '../layout/boxes.js';
import {type Layout} from '../layout/grid/layout.js';
import {type Method} from '../plugin/method.js';
import {type Click, type Side} from '../plugin/types.js';
import {type Criteria} from '../search/criteria.js';
import {type Matches} from '../search/matches.js';
import {type Counts, type Ranking} from '../search/ranking.js';
import {type PreviewWindow} from '../theme/notation.js';
import {type MenuOptions} from '../theme/rules.js';
import {type WordList} from '../words/word-list.js';
import {type WordView} from '../words/word-view.js';
import {type Behaviour} from './behaviour.js';
import {type Effect, type Key, type PreviewSubject, type Queued, type Reload} from './event.js';
import {type TagSet} from './tags/tag-set.js';

export type State = {
	/** As the actions so far have left them. */
	readonly options: MenuOptions;
	readonly behaviour: Behaviour;
	readonly keymap: Keymap;

	readonly list: List;
	readonly cursor: Cursor;
	readonly tags: Tags;
	readonly kept: Kept;
	readonly query: Query;
	readonly search: Search;
	readonly digits?: Digits | undefined;
	readonly preview: Preview;
	readonly help: Help;
	readonly screen: Viewport;

	readonly pointing: Pointing;
	readonly agenda: Agenda;
	readonly events: Events;
	readonly timers: Timers;
	/** What `update` is about to hand out. */
	readonly effects: readonly Effect[];

	readonly outcome?: Outcome | undefined;
	/** How the menu will end, if the plugins have nothing against its picks. */
	readonly proposal?: Outcome | undefined;
	/** What they had against the last, until the next key. */
	readonly objection?: string | undefined;
	/** Lines to print before the picks. */
	readonly printed: readonly string[];
};

export type List = {
	readonly ranking: Ranking;
	readonly counts: Counts;
	/** The ranking's words, or the tagged ones. The cursor, the mark and matches are places in it. */
	readonly shown: WordView;
	readonly showsTaggedOnly: boolean;
	/** The criteria that were last asked for, and those that the ranking follows. */
	readonly asked: Criteria;
	readonly answered: Criteria;
	/** Whether a ranking came while the list had to stand still, and has to be asked for again. */
	readonly missedRanking: boolean;
	readonly excluded: ReadonlySet<number>;
	readonly reorderings: number;
	/** How often an action has changed what the list holds. */
	readonly revision: number;
	/** How many of its words have been looked at for a tag or the cursor. */
	readonly seen: number;
	/** The query at the time when the list began. */
	readonly firstQuery: string;
	readonly reload?: Reload | undefined;
	/** The list that typing has asked for, until it has enough for the keys that came after. */
	readonly awaited?: WordList | undefined;
	readonly wasReloaded: boolean;
};

export type Cursor = {
	/** The word under it, which is selectable and in the window; or -1 if there is no such word. */
	readonly place: number;
	/** Whether it was put where it is, and so stays on its word as the list grows. */
	readonly hasMoved: boolean;
	/** Whether it follows its word until it is moved, or just through the next ranking, whatever the options say. */
	readonly isTracking?: boolean;
	readonly followsOnce?: boolean;
	/** The line on the window's first row. */
	readonly top: number;
	/** The position in each line at which the window begins, where lines are rows of words. */
	readonly shift: number;
	/** The same for a list, whose lines scroll by columns of the screen. Without it they follow the match. */
	readonly pan?: number | undefined;
	/** Set while the words show their labels for `jump`. */
	readonly isJumping?: boolean;
};

export type Tags = {
	/** By index in the list, so that they outlast any query. */
	readonly words: TagSet;
	/** The place from which a range will be tagged. */
	readonly mark?: number | undefined;
};

/** A word, of the list on show or of an earlier one. */
export type Listed = {readonly list: WordList; readonly index: number};

export type KeptWord = Listed & {readonly identity: string};

/** The words of earlier lists that a reload has yet to bring again. */
export type Kept = {
	/** The cursor goes to it when it comes. One that `isHeld` has the cursor meanwhile, and is shown apart from the list. */
	readonly cursor?: KeptWord & {readonly isHeld: boolean} | undefined;
	/** `stamp` is a tag's place in the order of tagging. */
	readonly tags: ReadonlyArray<KeptWord & {readonly stamp: number}>;
	/** Whether keys are ignored until the cursor's word has come, as `track` with `idNth` asks. */
	readonly blocksKeys: boolean;
};

/** The query that narrows the list. */
export type Query = {
	readonly text: string;
	readonly caret: number;
	readonly killed: string;
	/** The characters of a long one that are scrolled out of sight. */
	readonly offset: number;
	/** What an action has the list narrowed by, until the text is edited. */
	readonly searched?: string | undefined;
	/** What it stays narrowed by while the search is off. */
	readonly leftOver: string;
	/** Set when there was nothing to erase backwards, until that event has been raised. */
	readonly hitStart?: boolean;
};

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

/** The number being typed, and where the cursor was before it. */
export type Digits = {readonly text: string; readonly origin: number; readonly expiresAt: number};

export type Preview = {
	readonly lines: readonly string[];
	/** Whether the last of them has had its newline. */
	readonly endsLine: boolean;
	/** The line on the first row, once it has been scrolled by hand. */
	readonly top?: number | undefined;
	readonly window: PreviewWindow;
	readonly isRunning: boolean;
	readonly request?: PreviewSubject['request'];
	/** What was last asked for. */
	readonly subject?: PreviewSubject;
	readonly reading?: Reading | undefined;
};

/** The lines that were last asked to be read out, of the preview of the word with this index. */
export type Reading = {readonly index: number | undefined; readonly from: number; readonly count: number; readonly askedAt: number};

/** `closesAt` is set while the help is open. Help that is spoken never is, and counts how often it was asked for. */
export type Help = {readonly top: number; readonly spoken: number; readonly closesAt?: number | undefined};

export type Viewport = {
	readonly size: Size;
	readonly wasResized: boolean;
	readonly layout: Layout;
	readonly spread: Spread;
	/** The number of words at the start, which a height that fits the list goes by. */
	readonly firstCount: number;
	readonly hidesHeader: boolean;
	readonly boxes: readonly PlacedBox[];
	/** What they were made from. */
	readonly grounds: readonly unknown[];
	/** The lines of the list that are shown. */
	readonly height: number;
	/** Whether the horizontal bar has ever shown. From then on it keeps its row. */
	readonly hasBarRow: boolean;
	/** Set while the visual bell shows. */
	readonly flashEndsAt?: number | undefined;
};

/** What the boxes need to know of the layout, which in turn is made for their width. */
export type Spread = {readonly lines: number; readonly overflows: boolean; readonly lastColumn: number};

/** The part on which a button went down and is still held, and the last left press. */
export type Pointing = {
	readonly held?: Point & {readonly part: string; readonly isDouble: boolean} | undefined;
	readonly lastPress?: Point & {readonly at: number} | undefined;
};

export type Agenda = {
	/** The steps that are yet to be taken. */
	readonly steps: readonly Step[];
	/** The step that a plugin is taking. */
	readonly running?: Step | undefined;
	/** The keys that have come meanwhile. */
	readonly inbox: readonly Queued[];
	/** The steps after a `wait`, and when that began. */
	readonly deferred?: {readonly steps: readonly Step[]; readonly since: number} | undefined;
	/** Moves that were meant for a list that has yet to come, and the cursor without them. */
	readonly early?: {readonly moves: readonly Step[]; readonly from: Cursor} | undefined;
};

export type Events = {
	/** The keys and events whose bindings are off for now. */
	readonly unbound: ReadonlySet<Key>;
	/** Takes the next key, in place of its binding. */
	readonly capture?: ((state: State, key: Key) => State) | undefined;
	/** How many keys, clicks and pastes have had their turn. */
	readonly inputs: number;
	readonly lastKey: Key;
	readonly lastAction: string;
	readonly click?: Click | undefined;
	/** How often each action with choices, `a|b|c`, has been taken. */
	readonly turns: Readonly<Record<string, number>>;
	/** How things stood when each event was last looked for. `query` is absent while `change` is making edits of its own. */
	readonly focus: number | undefined;
	readonly query: string | undefined;
	readonly tags: TagSet | undefined;
	/** When each `every(SECONDS)` was last raised. */
	readonly ticks: Readonly<Record<Key, number>>;
};

/** In milliseconds from the start. */
export type Timers = {
	readonly now: number;
	readonly lastInputAt: number;
	readonly countdownFrom: number;
	readonly ignoresInputUntil: number;
	/** Until then, keys that were typed ahead wait for the end of the input. */
	readonly typedAheadUntil?: number | undefined;
};

export type Outcome = {
	/** `word` stands for the timeout's own word, and `empty` for having nothing to choose from, and `query` for giving only that. */
	readonly kind: 'accept' | 'cancel' | 'interrupt' | 'word' | 'empty' | 'query' | 'handOver';
	readonly timedOut: boolean;
	/** The expected key that picked, as it was written. */
	readonly key?: string;
};

export type Mode = 'list' | 'search' | 'help';

export type Change = (state: State, argument: string) => State;
export type Condition = (state: State) => boolean;

export type Action = {
	/** `cause` is that of its step. */
	readonly run: (state: State, argument: string, cause?: Key) => State;
	/** What the help says that it does. */
	readonly help: string;
	/** Its heading in the help. A plugin's has none. */
	readonly topic?: string;
	/** Whether it has a meaning in this selector. Where it has none, it does nothing. */
	readonly applies?: Condition | undefined;
	readonly takesArgument?: boolean;
	/** Fails on a bad argument, before the menu opens. */
	readonly check?: (argument: string) => unknown;
	/** A move ends an open search. One that is `absolute` leads to the same place from anywhere. */
	readonly move?: 'relative' | 'absolute';
	readonly isTagging?: boolean;
	/** It is a plugin's, and the menu waits for it. */
	readonly isPlugins?: boolean;
	/** Its argument is a command. */
	readonly runsCommand?: boolean;
	/** It must not act on the list of an earlier query. One that needs a `word` also waits where typing reloads. */
	readonly waitsFor?: 'search' | 'word';
	readonly ignoresWords?: ((argument: string) => boolean) | undefined;
	/** While keys are ignored it ends that, `instead` of what it does or `besides`. */
	readonly letsGo?: 'instead' | 'besides';
};

/** Actions by name. Where fzf has the same action, it has fzf's name. */
export type Actions = Readonly<Record<string, Action>>;

export type Step = {
	/** Empty for one that no binding has named. */
	readonly name: string;
	readonly action: Action;
	readonly argument: string;
	/** The event that it is bound to, or `aim` after a click or a label has chosen the word. Absent for a key. */
	readonly cause?: Key | undefined;
	/** Whether it came after a reload in its chain. */
	readonly followsReload?: boolean;
};

export type Keymap = {
	readonly keysIn: (mode: Mode) => ReadonlyMap<Key, readonly Step[]>;
	/** The keys that the user and the plugins have bound. */
	readonly chosen: ReadonlyMap<Key, readonly Step[]>;
	readonly events: ReadonlyMap<Key, readonly Step[]>;
	/** The headings of the help, in their order. */
	readonly topics: readonly string[];
	/** Reads actions written as in a binding. */
	readonly steps: (notation: string) => Step[];
};

/** The state with some fields of one part changed. */
export function amend<Part extends keyof State>(state: State, part: Part, changes: Partial<State[Part]>): State {
	return {...state, [part]: {...state[part] as object, ...changes}};
}

export function emit(state: State, effect: Effect): State {
	return {...state, effects: [...state.effects, effect]};
}

export function modeOf({help, search}: State): Mode {
	if (help.closesAt !== undefined) {
		return 'help';
	}

	return search.closesAt === undefined ? 'list' : 'search';
}

export function clamp(value: number, low: number, high: number): number {
	return Math.max(low, Math.min(value, high));
}
