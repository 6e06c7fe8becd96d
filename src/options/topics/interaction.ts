import {boolean, type Declarations, each, oneOf, record, text, whole} from '../declaration.js';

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

const defaultDelays: Delays = {search: 10_000, help: 30_000, digits: 600, doubleClick: 150, forgotten: 0};

/** The physical buttons, from 1 on the left, that play each role. */
export type Buttons = {readonly left: number; readonly right: number};

export type InteractionOptions = {
	/** Where the cursor starts: `#N`, `#last`, `/regex`, `=word` or a prefix. */
	start?: string;
	incrementalSearch?: boolean;
	autoValidate?: boolean;
	visualBell?: boolean;
	/** Writes plain lines for a screen reader, and never moves the cursor. By default `ACCESSIBLE=1` and `TERM=dumb` turn it on. */
	accessible?: boolean;
	mouse?: boolean;
	buttons?: Buttons;
	timeout?: Timeout;
	delays?: Partial<Delays>;
	/** Gives the picks in the order in which they were tagged. */
	pin?: boolean;
	/** Adds the cursor's word to the tagged ones. */
	autoTag?: boolean;
	/** Picks nothing, rather than the cursor's word, when nothing is tagged. */
	tagsOnly?: boolean;
};

export const interaction = {
	start: {schema: text},
	incrementalSearch: {schema: boolean, isPersonal: true},
	autoValidate: {schema: boolean, isPersonal: true},
	visualBell: {schema: boolean, isPersonal: true},
	accessible: {
		schema: boolean,
		isPersonal: true,
		flag: '--accessible --no-accessible',
		summary: 'Write plain lines for a screen reader, or do not. ACCESSIBLE=1 and TERM=dumb ask for them too.',
	},
	mouse: {schema: boolean, default: true, isPersonal: true},
	buttons: {schema: record({left: whole(1, 3), right: whole(1, 3)}, ['left', 'right']), default: {left: 1, right: 3}, isPersonal: true},
	timeout: {schema: record({seconds: whole(0, 99_999), action: oneOf('current', 'quit', 'word'), word: text, hidden: boolean}, ['seconds', 'action'])},
	delays: {schema: each(Object.keys(defaultDelays), whole(0)), default: defaultDelays, isPersonal: true, merges: true},
	pin: {schema: boolean},
	autoTag: {schema: boolean},
	tagsOnly: {schema: boolean},
} as const satisfies Declarations<InteractionOptions>;
