import {type Box} from '../layout/boxes.js';
import {type Resolved} from '../options/resolve.js';
import {type Behaviour} from './behaviour.js';
import {type Key, type Mouse} from './event.js';

/** Each file in `concerns/` adds its own part to this, beside that part's first value and its actions. */
export interface State {
	readonly options: Resolved;
	readonly behaviour: Behaviour;
	readonly keymap: Keymap;
	readonly arrangement: Arrangement;
}

/** A way to put the parts of the menu on the screen. Each has a part called `words`. */
export type Arrangement = {
	/** Adds its own concern to a state that has no layout yet. */
	readonly begin?: (state: State) => State;
	/** It may not look at the layout, which is made for this width. */
	readonly listColumns: (state: State) => number;
	readonly arrange: (state: State) => Box;
	readonly useMouse: (state: State, mouse: Mouse) => State;
	/** Brings the cursor into sight once it has come to rest. Without it, each move scrolls for itself. */
	readonly scroll?: ((state: State) => State) | undefined;
	/** When time alone will next change how it looks. */
	readonly nextFrameAt?: (state: State) => number;
	/** How much of a preview it takes, whether that is made again for a new size, and whether it starts again by clearing the screen. */
	readonly preview: {readonly mostBytes: number; readonly followsSize: boolean; readonly mayClear: boolean};
};

export type Change = (state: State, argument: string) => State;
export type Condition = (state: State) => boolean;

export type Action = {
	readonly run: Change;
	/** What the help says that it does. */
	readonly help: string;
	/** Whether it has a meaning in this selector. Where it has none, it does nothing. */
	readonly applies?: Condition | undefined;
	readonly takesArgument?: boolean;
	/** Fails on a bad argument, before the menu opens. */
	readonly check?: (argument: string) => unknown;
	/** A move ends an open search, and is made again if the list under it was stale. */
	readonly isMove?: boolean;
	/** It is a plugin's, which the session runs. */
	readonly isEffect?: boolean;
	/** Its argument is a command. */
	readonly runsCommand?: boolean;
	/** It must not act on a stale list: it waits for the query's `search`, or for that and for a reload's `input`. */
	readonly waitsFor?: 'search' | 'input';
};

/** Actions by name. Where fzf has the same action, it has fzf's name. */
export type Actions = Readonly<Record<string, Action>>;

export type Step = {readonly name: string; readonly action: Action; readonly argument: string};

export type Mode = 'list' | 'search' | 'help';

export type Keymap = {
	readonly keysIn: (mode: Mode) => ReadonlyMap<Key, readonly Step[]>;
	readonly events: ReadonlyMap<Key, readonly Step[]>;
	/** Reads actions written as in a binding. */
	readonly steps: (notation: string) => Step[];
};

export function action(help: string, run: Change, applies?: Condition): Action {
	return {help, run, applies};
}

/** The state with some fields of one concern changed. */
export function amend<Concern extends keyof State>(state: State, concern: Concern, changes: Partial<State[Concern]>): State {
	return {...state, [concern]: {...state[concern] as object, ...changes}};
}

export function modeOf({help, search}: State): Mode {
	return help.closesAt === undefined ? (search.closesAt === undefined ? 'list' : 'search') : 'help';
}

export function clamp(value: number, low: number, high: number): number {
	return Math.max(low, Math.min(value, high));
}
