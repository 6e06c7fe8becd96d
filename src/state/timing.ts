// The settings that depend on time and on the hand, apart from `Behaviour` since the public types include them.

export type Timeout = {
	readonly seconds: number;
	/** What happens at the end: as Enter, as `q`, or as Enter with a word of its own. */
	readonly action: 'current' | 'quit' | 'word';
	readonly word?: string | undefined;
	/** Whether the countdown is left out of the title. */
	readonly hidden?: boolean | undefined;
};

/** In milliseconds. A 0 turns off `doubleClick` and `forgotten`. */
export type Delays = {
	readonly search: number;
	readonly help: number;
	readonly digits: number;
	readonly doubleClick: number;
	readonly forgotten: number;
};

export const defaultDelays: Delays = {search: 10_000, help: 30_000, digits: 600, doubleClick: 150, forgotten: 0};

/** The physical buttons, from 1 on the left, that play each role. */
export type Buttons = {readonly left: number; readonly right: number};
