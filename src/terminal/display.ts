import {type Size} from '../layout/boxes.js';
import {type Event, type Input} from '../menu/event.js';
import {type Frame, type Segment} from '../screen/frame.js';
import {type TerminalRules} from './placement.js';

export type DisplayListener = {
	/** Events that arrived together, and so need only one frame. */
	readonly onEvents: (events: readonly Event[]) => void;
	/** The terminal was closed, or a signal asks the process to end. */
	readonly onFailure: (error: Error) => void;
	/** Something else is ending the process, and there is no later. */
	readonly onExit: () => void;
};

/** Where menus are shown: the terminal, or a stand-in for it. */
export type Display = {
	readonly size: Size;
	/** Whether a person is at it, and time passes. */
	readonly isLive: boolean;
	/** Where it is not live, the milliseconds that it has let pass. */
	readonly time?: number;
	/** Whether it gives keys before the input has ended. */
	readonly streams: boolean;
	/** The row on which the menu begins. */
	readonly top?: number | undefined;
	take(listener: DisplayListener): Promise<void> | void;
	/** Makes ready for another menu, in the place of the last. */
	changeTo?(rules: TerminalRules): Promise<void>;
	paint(frame: Frame, wishes?: {rings: boolean; repaints: boolean}): void;
	/** Adds lines of speech, in place of painting. */
	say(lines: readonly string[]): void;
	/** Told when the menu has nothing left to do. */
	idle?(): void;
	/** Told when the producer has ended, which may have reset the terminal on its way out. */
	reclaim?(): void;
	lend(use: () => unknown, erase: boolean): Promise<void>;
	/** Puts one row in the menu's place, for good. */
	conclude(row: readonly Segment[]): void;
	/** Takes the menu off, and waits for what the terminal has yet to say. Tells whether Ctrl-C was pressed meanwhile. */
	drain?(): Promise<boolean>;
	/** `unused` are the keys that came after the last one that counted. */
	giveBack(unused?: readonly Input[]): void;
};
