import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Event, type Input, isKey} from '../state/event.js';
import {type Frame, type Run} from '../view/frame.js';
import {type Capabilities} from './capabilities.js';
import {type Position} from './decoder.js';
import {Device} from './device.js';
import {Keyboard} from './keyboard.js';
import {leaveKeys, takeLeftKeys} from './left-keys.js';
import {Painter} from './painter.js';
import {askIdentity, bell, eraseBelow, mainScreen, otherScreen, showCursor, toCorner} from './sequences.js';
import {type FatalSignal, Interruption, watchProcess} from './signals.js';
import {modesOff, modesOn, stageFor, type TerminalRules} from './stage.js';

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
/** How long it takes to read what was typed ahead, where no answer marks the end of that. */
const typedAheadTime = 15;

/** The emulator of VS Code. When it narrows, it moves the cursor down for each row that it wraps, even one below the cursor. */
const xtermJs = '0;276;0';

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
	#lastQuestion: {readonly askedAt: number; readonly answer: Promise<unknown>} | undefined;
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

		const modes = this.#isPainted ? '' : modesOn(this.rules);
		this.device.write(this.#preamble + this.painter.paint(frame) + modes + (rings ? bell : ''));
		this.#preamble = '';
		this.#isPainted = true;
	}

	say(lines: readonly string[]): void {
		this.device.write((this.#isPainted ? '' : this.rules.plain!.entrance) + lines.map(line => `${line}\n`).join(''));
		this.#isPainted = true;
	}

	/** Takes the menu off the screen while `use` runs. It comes back under whatever that leaves there; a box stays, and gives the other screen. */
	async lend(use: () => unknown, erase: boolean): Promise<void> {
		const stays = this.rules.place === 'box' && this.#isPainted && !erase && !this.rules.plain;
		if (stays) {
			this.device.write(modesOff(this.rules) + showCursor + otherScreen);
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
		this.device.write(stageFor({...this.rules, place: 'flow'}, undefined, this.size).entrance + painter.paint({rows: [row]}) + painter.leave(false, false));
	}

	async drain(erase?: boolean): Promise<boolean> {
		const interrupts = this.#interrupts;
		this.#leave(erase);
		await (this.#lastQuestion && within(this.#lastQuestion.askedAt + lastPatience - Date.now(), this.#lastQuestion.answer));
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
		this.#keyboard = new Keyboard(device, inputs => this.#pass(inputs), () => this.#listener?.onFailure(new Interruption('SIGHUP')), rules.escapeDelay);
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

	#ask(onAnswer: (position: Position) => void): Promise<Position> {
		const answer = this.#keyboard!.locate(onAnswer);
		this.#lastQuestion = {askedAt: Date.now(), answer};
		return answer;
	}

	#leave(erase = this.rules.erase || this.rules.afterCursor !== undefined): void {
		if (this.#isPainted) {
			const {rules, painter} = this;
			this.device.write(rules.plain?.exit ?? modesOff(rules) + this.#preamble + painter.leave(erase, rules.cursorAtExit === 'start') + (erase ? this.#wayBack : ''));
		}

		this.#isPainted = false;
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

		this.size = size;
		const drift = this.#keyboard?.identity === xtermJs ? this.painter.wrappedRows(size.columns, size.rows) : 0;
		const {restingRow} = this.painter;
		const isOwnScreen = this.rules.place === 'screen';
		if (this.#isPainted && this.#top !== undefined && !isOwnScreen) {
			void this.#ask(({y}) => {
				this.#top = Math.max(0, y - restingRow - drift);
			});
		}

		this.#preamble += this.#isPainted && !this.rules.plain ? this.painter.restart(drift) + (isOwnScreen ? toCorner + eraseBelow : '') : '';
		this.#listener?.onEvents([{type: 'resize', size}]);
	}

	#fromTop(input: Input): Input {
		if (input.type !== 'mouse') {
			return input;
		}

		return this.top === undefined ? {...input, button: 'none'} : {...input, y: input.y - this.top};
	}
}
