export type Size = {readonly columns: number; readonly rows: number};

/** A printable character, or a name such as `Enter`, `PageUp`, `C-a`, `A-x` or `S-Tab`. */
export type Key = string;

export type Mouse = {
	readonly type: 'mouse';
	/** A physical button from 1 on the left, a turn of the wheel, or a report that asks for nothing, such as a release. */
	readonly button: number | 'wheelUp' | 'wheelDown' | 'none';
	readonly control: boolean;
	readonly x: number;
	/** Rows count from the selector's first one. */
	readonly y: number;
};

/** What the person at the terminal did. */
export type Input = {readonly type: 'key'; readonly key: Key} | {readonly type: 'paste'} | Mouse;

export type Event =
	| Input
	| {readonly type: 'resize'; readonly size: Size}
	/** Words were added to the list. */
	| {readonly type: 'growth'}
	/** The clock, in milliseconds from the start. Other events happen at the time of the last of these. */
	| {readonly type: 'time'; readonly now: number};
