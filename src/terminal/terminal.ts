import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Event, type Input, isKey} from '../menu/event.js';
import {type Frame, type Run} from '../screen/frame.js';
import {type Capabilities} from './capabilities.js';
import {type Position} from './decoder.js';
import {Device} from './device.js';
import {Keyboard} from './keyboard.js';
import {leaveKeys, takeLeftKeys} from './left-keys.js';
import {Painter} from './painter.js';
import {marksPaste, modesOff, modesOn, stageFor, type TerminalRules} from './placement.js';
import {mayDrift, measureDrift, type Narrowing, rowsAdded, xtermJs} from './rewrap.js';
import {
	askIdentity, askPaste, askPosition, bell, eraseBelow, eraseRight, mainScreen, otherScreen, pasteOn, showCursor, synchronized,
	toCorner,
} from './sequences.js';
import {type FatalSignal, Interruption, watchProcess} from './signals.js';

export type Listener = {
	/** Events that arrived together, and so need only one frame. */
	readonly onEvents: (events: readonly Event[]) => void;
	/** The terminal was closed, or a signal asks the process to end. */
	readonly onFailure: (error: Error) => void;
	/** Something else is ending the process, and there is no later. */
	readonly onExit: () => void;
};

/** Where a menu is shown: the terminal, or a stand-in for it. */
export type Screen = {
	readonly size: Size;
	/** Whether a person is at it, and time passes. */
	readonly isLive: boolean;
	/** Where it is not live, the milliseconds that it has let pass, and whether it gives keys before the input has ended. */
	readonly time?: number;
	readonly streams?: boolean;
	/** The row on which the menu begins. */
	readonly top?: number | undefined;
	take(listener: Listener, keepsTypedAhead: boolean): Promise<void> | void;
	paint(frame: Frame, wishes: {rings: boolean; repaints: boolean}): void;
	/** Adds lines of speech, in place of painting. */
	say(lines: readonly string[]): void;
	/** Told when the menu has nothing left to do. */
	idle?(): void;
	/** Told when the producer has ended, which may have reset the terminal on its way out. */
	reclaim?(): void;
	lend(use: () => unknown, erase: boolean): Promise<void>;
	/** Puts one row in the menu's place, for good. */
	conclude(row: readonly Run[]): void;
	/** Takes the menu off, and waits for what the terminal has yet to say. Tells whether Ctrl-C was pressed meanwhile. */
	drain?(): Promise<boolean>;
	/** `unused` are the keys that came after the last one that counted. */
	giveBack(unused?: readonly Input[]): void;
};

/** How long an answer from the terminal is waited for, in milliseconds. */
const patience = 200;
/** How long after the question it is still waited for at the end, since it would be typed into the shell. */
const lastPatience = 2000;
/** The same where the terminal has never answered, and only the mode of paste was asked for. No person is done with a menu sooner. */
const shortPatience = 400;
/** How long it takes to read what was typed ahead, where no answer marks the end of that. */
const typedAheadTime = 15;

async function within<Value>(milliseconds: number, promise: Promise<Value>): Promise<Value | undefined> {
	let timer: NodeJS.Timeout | undefined;
	const late = new Promise<undefined>(resolve => {
		timer = setTimeout(() => setImmediate(resolve, undefined), milliseconds);
	});
	return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** For a terminal that reports 0×0, as serial lines and some containers do. */
async function guessSize(): Promise<Size> {
	const {default: terminalSize} = await import('term-size');
	const {columns, rows} = terminalSize();
	return columns > 0 && rows > 0 ? {columns, rows} : {columns: 80, rows: 24};
}

/** The controlling terminal, borrowed. Whatever happens after `open`, `giveBack` must follow. */
export class Terminal implements Screen {
	/** Changes nothing on the terminal yet. */
	static async open(capabilities: Capabilities, rules: TerminalRules): Promise<Terminal> {
		if (capabilities.drawingProblem && !rules.plain) {
			throw new TsmenuError(capabilities.drawingProblem);
		}

		const device = new Device(rules.tty);
		return new Terminal(device, new Painter(capabilities, rules.classicColors), rules, device.size() ?? await guessSize());
	}

	readonly isLive = true;
	#listener: Listener | undefined;
	#keyboard: Keyboard | undefined;
	#stopWatching: (() => void) | undefined;
	#keepsTypedAhead = false;
	#isPainted = false;
	#isGivenBack = false;
	/** Bytes to send ahead of the next frame. */
	#preamble = '';
	/** Bytes that lead from the frame's first row back to where the cursor was found. */
	#wayBack = '';
	/** The screen row of the frame's first one, once the terminal has told. */
	#top: number | undefined;
	/** The answer that comes after all others, and the time until which it is waited for. */
	#lastQuestion: {readonly answer: Promise<unknown>; readonly deadline: number} | undefined;
	#hasAnswered = false;
	/** Whether bracketed paste was found on, as it is under a shell's widget. A terminal that does not tell is left with it off. */
	#foundPaste: 'unasked' | 'off' | 'on' = 'unasked';
	/** Set while it is being found out where a resize has left the cursor. The newest frame is held meanwhile. */
	#searchForCursor: Promise<void> | undefined;
	#paintHeld: (() => void) | undefined;
	#interrupts = 0;

	private constructor(private readonly device: Device, private readonly painter: Painter, private readonly rules: TerminalRules, public size: Size) {}

	/** A frame that did not fit under the cursor has scrolled the screen. */
	get top(): number | undefined {
		return this.#top === undefined ? undefined : Math.min(this.#top, this.size.rows - this.painter.reach);
	}

	async take(listener: Listener, keepsTypedAhead: boolean): Promise<void> {
		this.#listener = listener;
		const left = takeLeftKeys();
		this.#keepsTypedAhead = keepsTypedAhead || left.length > 0;
		listener.onEvents(left);
		this.#stopWatching = watchProcess({
			onFatal: signal => this.#obeys(signal) && listener.onFailure(new Interruption(signal)),
			onResize: () => this.#resize(),
			onExit: () => {
				listener.onExit();
				this.giveBack();
			},
		});
		await this.#takeKeyboard();
	}

	paint(frame: Frame, {rings, repaints}: {rings: boolean; repaints: boolean}): void {
		if (repaints) {
			this.painter.invalidate();
		}

		if (this.#searchForCursor) {
			this.#paintHeld = () => this.paint(frame, {rings, repaints});
			return;
		}

		const modes = this.#isPainted ? '' : modesOn(this.rules);
		this.device.write(synchronized(this.#preamble + this.#pasteQuestion() + this.painter.paint(frame) + modes) + (rings ? bell : ''));
		this.#preamble = '';
		this.#isPainted = true;
	}

	say(lines: readonly string[]): void {
		this.device.write((this.#isPainted ? '' : this.rules.plain!.entrance) + lines.map(line => `${line}\n`).join(''));
		this.#isPainted = true;
	}

	/** Takes the menu off the screen while `use` runs. It comes back under whatever that leaves there; a box stays, and gives the other screen. */
	async lend(use: () => unknown, erase: boolean): Promise<void> {
		await this.#searchForCursor;
		const stays = this.rules.place === 'box' && this.#isPainted && !erase && !this.rules.plain;
		if (stays) {
			this.device.write(this.#modesAsFound() + showCursor + otherScreen);
			this.#isPainted = false;
		}

		await this.drain(true);
		this.#letGo();
		try {
			await use();
		} finally {
			if (!this.#isGivenBack) {
				this.device.write(stays ? mainScreen + this.painter.restart(0) : '');
				await this.#takeKeyboard(stays);
				this.#resize();
			}
		}
	}

	reclaim(): void {
		this.device.reclaim();
		// Keys that were typed meanwhile have been echoed.
		this.painter.invalidate();
	}

	conclude(row: readonly Run[]): void {
		this.#leave(true);
		const painter = new Painter(this.painter.palette, this.painter.classicColors);
		const {entrance} = stageFor({...this.rules, place: 'flow'}, undefined, this.size);
		this.device.write(synchronized(entrance + painter.paint({rows: [row]}) + painter.leave(false, false)));
	}

	async drain(erase?: boolean): Promise<boolean> {
		const interrupts = this.#interrupts;
		await this.#searchForCursor;
		this.#leave(erase);
		await (this.#lastQuestion && within(this.#lastQuestion.deadline - Date.now(), this.#lastQuestion.answer));
		return this.#interrupts > interrupts;
	}

	giveBack(unused: readonly Input[] = []): void {
		if (!this.#isGivenBack) {
			this.#isGivenBack = true;
			this.#leave();
			this.#letGo();
			this.device.close();
			this.#stopWatching?.();
			leaveKeys(unused);
		}
	}

	/** Ctrl-C arrives as a key, so as a signal it was meant for the programs around this one. Both it and Ctrl-\ are for a borrower. */
	#obeys(signal: FatalSignal): boolean {
		return signal === 'SIGINT' ? this.rules.obeySigint === true && Boolean(this.#keyboard) : signal !== 'SIGQUIT' || Boolean(this.#keyboard);
	}

	/** Turns on raw mode, and finds a fresh row. A menu that has stayed has one. */
	async #takeKeyboard(hasStayed = false): Promise<void> {
		const {device, rules} = this;
		this.#keyboard = new Keyboard(device, {
			onInput: inputs => this.#pass(inputs),
			onPasteMode: isOn => this.#notePaste(isOn),
			onClosed: () => this.#listener?.onFailure(new Interruption('SIGHUP')),
		}, rules.escapeDelay);
		if (hasStayed || rules.plain) {
			await (rules.plain && within(typedAheadTime, new Promise(() => undefined)));
			return;
		}

		this.#top = rules.place === 'screen' ? 0 : undefined;
		device.write(process.env.TERM?.startsWith('xterm') && this.#top === undefined ? askIdentity : '');
		const onAnswer = ({x, y}: Position): void => {
			this.#top = y + stageFor(rules, x, this.size).rowsDown;
		};

		const position = this.#top === undefined ? await within(patience, this.#ask(onAnswer)) : undefined;
		({entrance: this.#preamble, exit: this.#wayBack} = stageFor(rules, position?.x, this.size));
	}

	#ask(onAnswer?: (position: Position) => void, before = '', after = ''): Promise<Position> {
		this.device.write(before + askPosition + after);
		return this.#expectPosition(lastPatience, onAnswer);
	}

	#expectPosition(milliseconds: number, onAnswer?: (position: Position) => void): Promise<Position> {
		const answer = this.#keyboard!.nextPosition(position => {
			this.#hasAnswered = true;
			onAnswer?.(position);
		});
		this.#lastQuestion = {answer, deadline: Math.max(this.#lastQuestion?.deadline ?? 0, Date.now() + milliseconds)};
		return answer;
	}

	/**
	It goes out with the first frame, which does not wait for the answer. Many terminals give none, and show that by answering the
	next question. A few print its last letter, so it is asked on the menu's own row.
	*/
	#pasteQuestion(): string {
		if (this.#foundPaste !== 'unasked' || !marksPaste(this.rules)) {
			return '';
		}

		this.#foundPaste = 'off';
		void this.#expectPosition(this.#hasAnswered ? lastPatience : shortPatience);
		return `${askPaste}\r${eraseRight}${askPosition}`;
	}

	#notePaste(isOn: boolean): void {
		if (isOn && this.#foundPaste === 'off') {
			this.#foundPaste = 'on';
			// The menu may have left already.
			this.device.write(this.#isPainted ? '' : pasteOn);
		}
	}

	#modesAsFound(): string {
		return modesOff(this.rules) + (this.#foundPaste === 'on' ? pasteOn : '');
	}

	#leave(erase = this.rules.erase || this.rules.afterCursor !== undefined): void {
		if (this.#isPainted) {
			this.device.write(this.rules.plain?.exit ?? this.#modesAsFound() + synchronized(this.#wayOut(erase)));
		}

		this.#isPainted = false;
	}

	#wayOut(erase: boolean): string {
		return this.#preamble + this.painter.leave(erase, this.rules.cursorAtExit === 'start') + (erase ? this.#wayBack : '');
	}

	#letGo(): void {
		this.#keyboard?.stop();
		this.#keyboard = undefined;
	}

	#pass(inputs: readonly Input[]): void {
		this.#interrupts += inputs.filter(input => isKey(input, 'C-c')).length;
		if (!this.#isPainted) {
			// Before raw mode, the terminal turned each Enter into a line feed.
			const typedAhead = inputs.map((input): Input => (isKey(input, 'C-j') ? {type: 'key', key: 'Enter'} : input));
			this.#listener?.onEvents(typedAhead.filter(input => (this.#keepsTypedAhead && input.type !== 'mouse') || isKey(input, 'C-c')));
		} else if (inputs.length > 0) {
			// A key can overtake the signal of a resize, and its frame must not be painted for the old size.
			this.#resize({onlyIfChanged: true});
			this.#listener?.onEvents((this.rules.plain?.sift(inputs) ?? inputs).map(input => this.#fromTop(input)));
		}
	}

	#resize({onlyIfChanged} = {onlyIfChanged: !this.#isPainted}): void {
		const size = this.#keyboard && this.device.size();
		if (!size || (onlyIfChanged && size.columns === this.size.columns && size.rows === this.size.rows)) {
			return;
		}

		const narrowing = this.#narrowingTo(size);
		this.size = size;
		this.#paintHeld = undefined;
		if (narrowing && mayDrift(narrowing)) {
			this.#findCursor(narrowing);
		} else {
			this.#startAfresh(0);
		}

		this.#listener?.onEvents([{type: 'resize', size}]);
	}

	/** Nothing where a resize cannot move the cursor off its row of the frame. */
	#narrowingTo({columns, rows}: Size): Narrowing | undefined {
		const {top, painter: {widths, restingRow}} = this;
		if (this.#keyboard?.identity !== xtermJs || !this.#isPainted || top === undefined) {
			return undefined;
		}

		// A lower screen loses the rows under the cursor first, and a taller one may bring rows back above it.
		const y = Math.min(top + restingRow, rows - 1);
		return {added: rowsAdded(widths.slice(0, restingRow + rows - y), columns), restingRow, lowestY: y + Math.max(0, rows - this.size.rows)};
	}

	#findCursor(narrowing: Narrowing): void {
		const measuring = measureDrift(narrowing, async (before, after) => this.#ask(undefined, before, after));
		const search = within(lastPatience, measuring).then((drift = 0) => {
			// A later resize has taken over otherwise.
			if (this.#searchForCursor === search && this.#keyboard) {
				this.#startAfresh(drift);
				this.#paintHeld?.();
			}
		});
		this.#searchForCursor = search;
	}

	/** Has the next frame erase the last one, after a resize that has moved the cursor `drift` rows too far. */
	#startAfresh(drift: number): void {
		this.#searchForCursor = undefined;
		if (!this.#isPainted || this.rules.plain) {
			return;
		}

		const {restingRow} = this.painter;
		const isOwnScreen = this.rules.place === 'screen';
		if (this.#top !== undefined && !isOwnScreen) {
			void this.#ask(({y}) => {
				this.#top = Math.max(0, y - restingRow - drift);
			});
		}

		this.#preamble += this.painter.restart(drift) + (isOwnScreen ? toCorner + eraseBelow : '');
	}

	#fromTop(input: Input): Input {
		if (input.type !== 'mouse') {
			return input;
		}

		return this.top === undefined ? {...input, button: 'none'} : {...input, y: input.y - this.top};
	}
}
