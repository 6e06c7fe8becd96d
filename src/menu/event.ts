// What goes into `update`, and what comes out of it beside the state.
import {type Size} from '../layout/boxes.js';
import {type Criteria} from '../search/criteria.js';
import {type Ranking} from '../search/ranking.js';
import {type WordList} from '../words/word-list.js';
import {type TagSet} from './tags/tag-set.js';

/** A printable character, or a name such as `Enter`, `PageUp`, `C-a`, `A-x` or `S-Tab`. */
export type Key = string;

export type Mouse = {
	readonly type: 'mouse';
	/** A physical button from 1 on the left, a turn of the wheel, or a report that asks for nothing. */
	readonly button: number | 'wheelUp' | 'wheelDown' | 'none';
	readonly control: boolean;
	/** Whether Shift or Alt was held. */
	readonly shift?: true;
	/** Absent for a press. */
	readonly phase?: 'drag' | 'release';
	readonly x: number;
	/** Rows count from the selector's first one. */
	readonly y: number;
};

/** What the person at the terminal did. */
export type Input =
	| {readonly type: 'key'; readonly key: Key}
	| {readonly type: 'paste'; readonly text: string}
	| Mouse;

/** Actions that a plugin asks for, written as in a binding. */
export type Chain = {
	readonly actions: string;
	/** Leaves out any that could run a command. */
	readonly withoutCommands?: boolean | undefined;
	/** The name that the menu has for its last action afterwards. */
	readonly lastAction?: string | undefined;
};

/** What waits its turn while the menu is busy. */
export type Queued = Input | {readonly type: 'sent'; readonly chain: Chain};

/** A list that is on its way. */
export type Reload = {
	readonly list: WordList;
	/** Whether it shows only once it is whole. */
	readonly isSync: boolean;
	readonly keepsTags: boolean;
	/** Whether it is the last list read again, so that each word has its old position. */
	readonly isSameInput: boolean;
};

export type Event =
	| Queued
	/** Input that arrived together, perhaps before there was a frame. */
	| {readonly type: 'burst'; readonly inputs: readonly Input[]; readonly isTypedAhead?: boolean}
	| {readonly type: 'resize'; readonly size: Size}
	/** The query has been answered, the list has grown, or another list has taken its place. */
	| {readonly type: 'ranking'; readonly ranking: Ranking; readonly criteria: Criteria}
	/** More text of a preview, or the first of a new one. */
	| {readonly type: 'preview'; readonly text: string; readonly isNew: boolean; readonly isRunning?: boolean}
	| {readonly type: 'reload'; readonly reload: Reload}
	/** A plugin has another order for the words. */
	| {readonly type: 'reorder'}
	/** The plugins have looked at the picks. */
	| {readonly type: 'validated'; readonly objection: string | undefined}
	/** A plugin takes over. */
	| {readonly type: 'handOver'}
	/** A plugin's action has ended, and asked for these to follow. */
	| {readonly type: 'acted'; readonly chains: readonly Chain[]}
	/** Its picks have led to another menu, which has been given the inbox. This one goes on when that is left. */
	| {readonly type: 'reopen'}
	/** Ctrl-C, after the last key that counted. */
	| {readonly type: 'interrupt'}
	/** The clock, in milliseconds from the start. Other events happen at the time of the last of these. */
	| {readonly type: 'time'; readonly now: number};

export function isInput(event: Event): event is Input {
	return event.type === 'key' || event.type === 'mouse' || event.type === 'paste';
}

export function isKey(event: Event, key: Key): boolean {
	return event.type === 'key' && event.key === key;
}

/** All that a preview may depend on. */
export type PreviewSubject = {
	/** The word is known by its list and its index, and is absent if the cursor is on none. */
	readonly list: WordList;
	readonly index: number | undefined;
	/** It grows when an action changes what the list holds. */
	readonly revision: number;
	readonly command: string | undefined;
	/** A new value asks for a run, perhaps of another command than the usual one. */
	readonly request: {readonly command?: string} | undefined;
	/** Absent while the preview is hidden. */
	readonly size: Size | undefined;
	readonly query: string;
	readonly tags: TagSet;
};

/** What the menu wants done. The results come back to it as events. */
export type Effect =
	/** `isRepeated` asks for a ranking that may have been given already. */
	| {readonly type: 'search'; readonly criteria: Criteria; readonly isRepeated?: true}
	/** The input is to be read again, with another number of header lines. */
	| {readonly type: 'reread'}
	| {readonly type: 'preview'; readonly subject: PreviewSubject}
	/** A plugin's action. */
	| {readonly type: 'run'; readonly name: string; readonly argument: string}
	/** The plugins are to be told of an event. */
	| {readonly type: 'tell'; readonly event: string}
	| {readonly type: 'validate'}
	| {readonly type: 'ring'}
	| {readonly type: 'repaint'};
