import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Event, type Input, isKey} from '../state/event.js';
import {type Frame} from '../view/frame.js';
import {type Capabilities} from './capabilities.js';
import {type Position} from './decoder.js';
import {Device} from './device.js';
import {rowsUnderCursor} from './edited-line.js';
import {Keyboard} from './keyboard.js';
import {leaveKeys, takeLeftKeys} from './left-keys.js';
import {Painter} from './painter.js';
import {askIdentity, bell, cursorUp, mouseOff, mouseOn, pasteOff, pasteOn, toColumn} from './sequences.js';
import {Interruption, watchProcess} from './signals.js';

export type TerminalRules = {
	readonly mouse: boolean;
	readonly paste: boolean;
	readonly erase: boolean;
	readonly classicColors: boolean;
	/** The cursor is in a line that is being edited, before this text. The menu opens under it, is erased, and puts the cursor back. */
	readonly afterCursor?: string | undefined;
};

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
	take(listener: Listener, keepsTypedAhead: boolean): Promise<void> | void;
	paint(frame: Frame, wishes: {rings: boolean; repaints: boolean}): void;
	/** Told when the menu has nothing left to do. */
	idle?(): void;
	/** Told when the producer has ended, which may have reset the terminal on its way out. */
	reclaim?(): void;
	lend(use: () => unknown): Promise<void>;
	/** Takes the menu off, and waits for what the terminal has yet to say. Tells whether Ctrl-C was pressed meanwhile. */
	drain?(): Promise<boolean>;
	/** `unused` are the keys that came after the last one that counted. */
	giveBack(unused?: readonly Input[]): void;
};

/** How long an answer from the terminal is waited for, in milliseconds. */
const patience = 200;
/** How long after the question it is still waited for at the end, since it would be typed into the shell. */
const lastPatience = 2000;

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
		if (capabilities.problem) {
			throw new TsmenuError(capabilities.problem);
		}

		const device = new Device();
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
	/** Bytes that lead from the frame's first row back into the edited line. */
	#wayBack = '';
	/** The screen row of the frame's first one, once the terminal has told. */
	#top: number | undefined;
	#lastQuestion: {readonly askedAt: number; readonly answer: Promise<unknown>} | undefined;
	#interrupts = 0;

	private constructor(private readonly device: Device, private readonly painter: Painter, private readonly rules: TerminalRules, public size: Size) {}

	async take(listener: Listener, keepsTypedAhead: boolean): Promise<void> {
		this.#listener = listener;
		const left = takeLeftKeys();
		this.#keepsTypedAhead = keepsTypedAhead || left.length > 0;
		listener.onEvents(left);
		this.#stopWatching = watchProcess({
			// While the terminal is lent, Ctrl-\ is for the borrower.
			onFatal: signal => (signal === 'SIGQUIT' && !this.#keyboard ? undefined : listener.onFailure(new Interruption(signal))),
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

		const modes = this.#isPainted ? '' : (this.rules.mouse ? mouseOn : '') + (this.rules.paste ? pasteOn : '');
		this.device.write(this.#preamble + this.painter.paint(frame) + modes + (rings ? bell : ''));
		this.#preamble = '';
		this.#isPainted = true;
	}

	/** Takes the menu off the screen while `use` runs. It comes back under whatever that leaves there. */
	async lend(use: () => unknown): Promise<void> {
		await this.drain(true);
		this.#letGo();
		try {
			await use();
		} finally {
			if (!this.#isGivenBack) {
				await this.#takeKeyboard();
				this.#resize();
			}
		}
	}

	reclaim(): void {
		this.device.reclaim();
		// Keys that were typed meanwhile have been echoed.
		this.painter.invalidate();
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

	/** Turns on raw mode, and finds a fresh row. */
	async #takeKeyboard(): Promise<void> {
		this.#keyboard = new Keyboard(this.device, inputs => this.#pass(inputs), () => this.#listener?.onFailure(new Interruption('SIGHUP')));
		this.device.write(process.env.TERM?.startsWith('xterm') ? askIdentity : '');
		const {afterCursor} = this.rules;
		const rowsDown = (x: number): number => (afterCursor === undefined ? Math.sign(x) : 1 + rowsUnderCursor(afterCursor, x, this.size.columns));
		const position = await within(patience, this.#ask(({x, y}) => {
			this.#top = y + rowsDown(x);
		}));
		const x = position?.x ?? 0;
		// Without an answer, a row of blanks does it: they wrap only if they do not start at the edge.
		this.#preamble = position || afterCursor !== undefined ? '\r\n'.repeat(rowsDown(x)) : ' '.repeat(this.size.columns);
		this.#wayBack = afterCursor === undefined ? '' : cursorUp(rowsDown(x)) + toColumn(x);
	}

	#ask(onAnswer: (position: Position) => void): Promise<Position> {
		const answer = this.#keyboard!.locate(onAnswer);
		this.#lastQuestion = {askedAt: Date.now(), answer};
		return answer;
	}

	#leave(erase = this.rules.erase || this.rules.afterCursor !== undefined): void {
		if (this.#isPainted) {
			this.device.write((this.rules.mouse ? mouseOff : '') + (this.rules.paste ? pasteOff : '') + this.#preamble + this.painter.leave(erase) + this.#wayBack);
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
			this.#listener?.onEvents(inputs.map(input => this.#fromTop(input)));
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
		if (this.#isPainted && this.#top !== undefined) {
			void this.#ask(({y}) => {
				this.#top = Math.max(0, y - restingRow - drift);
			});
		}

		this.#preamble += this.#isPainted ? this.painter.restart(drift) : '';
		this.#listener?.onEvents([{type: 'resize', size}]);
	}

	#fromTop(input: Input): Input {
		if (input.type !== 'mouse') {
			return input;
		}

		// A frame that did not fit under the cursor has scrolled the screen.
		return this.#top === undefined ? {...input, button: 'none'} : {...input, y: input.y - Math.min(this.#top, this.size.rows - this.painter.reach)};
	}
}
