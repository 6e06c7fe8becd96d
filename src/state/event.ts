import {type Size} from '../layout/boxes.js';
import {type Ranking} from '../search/ranking.js';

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

/** Printable characters that arrived together in an open search. They have the effect that they would have one by one. */
export type Typing = {readonly type: 'typing'; readonly characters: readonly string[]};

/** What the person at the terminal did. */
export type Input = {readonly type: 'key'; readonly key: Key} | Typing | {readonly type: 'paste'; readonly text: string} | Mouse;

/** Actions from a plugin, which wait their turn as keys do. */
export type Sent = {readonly type: 'sent'; readonly actions: string; readonly withoutCommands: boolean};

export type Event =
	| Input
	| Sent
	| {readonly type: 'resize'; readonly size: Size}
	/** The query has been answered, the list has grown, or another list has taken its place. */
	| {readonly type: 'ranking'; readonly ranking: Ranking}
	/** More text of a preview, or the first of a new one. */
	| {readonly type: 'preview'; readonly text: string; readonly isNew: boolean; readonly isRunning?: boolean}
	/** Another list is on its way. Under `isSync` this one is good until all of that has come. */
	| {readonly type: 'reload'; readonly isSync: boolean; readonly dropsTags?: boolean}
	/** The plugins have looked at the picks. */
	| {readonly type: 'validated'; readonly objection: string | undefined}
	/** A plugin takes over. */
	| {readonly type: 'handOver'}
	/** A plugin's action has ended, and asked for these to follow. */
	| {readonly type: 'acted'; readonly actions: readonly string[]}
	/** Ctrl-C, or a key that quits, ahead of the keys that are waiting their turn. */
	| {readonly type: 'interrupt' | 'quit'}
	/** The clock, in milliseconds from the start. Other events happen at the time of the last of these. */
	| {readonly type: 'time'; readonly now: number};

export const isInput = (event: Event): event is Input => event.type === 'key' || event.type === 'mouse' || event.type === 'paste';
export const isKey = (event: Event, key: Key): boolean => event.type === 'key' && event.key === key;
