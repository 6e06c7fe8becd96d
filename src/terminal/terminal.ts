import {TsmenuError} from '../errors.js';
import {type Event, type Input, type Size} from '../state/event.js';
import {type Frame} from '../view/frame.js';
import {type Capabilities} from './capabilities.js';
import {Device} from './device.js';
import {Keyboard} from './keyboard.js';
import {Painter} from './painter.js';
import {askIdentity, bell, mouseAndPasteOff, mouseAndPasteOn} from './sequences.js';
import {interruption, watchProcess} from './signals.js';

export type TerminalRules = {readonly mouse: boolean; readonly erase: boolean; readonly classicColors: boolean};

export type Listener = {
	/** Events that arrived together, and so need only one frame. */
	readonly onEvents: (events: readonly Event[]) => void;
	/** The terminal was closed, or a signal asks the process to end. */
	readonly onFailure: (error: Error) => void;
};

/** How long an answer from the terminal is waited for, in milliseconds. */
const patience = 200;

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
export class Terminal {
	/** Changes nothing on the terminal yet. */
	static async open(capabilities: Capabilities, rules: TerminalRules): Promise<Terminal> {
		if (capabilities.problem) {
			throw new TsmenuError(capabilities.problem);
		}

		const device = new Device();
		return new Terminal(device, new Painter(capabilities, rules.classicColors), rules, device.size() ?? await guessSize());
	}

	#keyboard: Keyboard | undefined;
	#stopWatching: (() => void) | undefined;
	#isPainted = false;
	#isGivenBack = false;
	/** Bytes to send ahead of the next frame. */
	#preamble = '';
	/** The screen row of the frame's first one, once the terminal has told. */
	#top: number | undefined;
	#lastAnswer: Promise<unknown> | undefined;

	private constructor(private readonly device: Device, private readonly painter: Painter, private readonly rules: TerminalRules, public size: Size) {}

	/** Takes the keyboard, and finds a fresh row. Keys that come before the first frame are dropped. */
	async take(listener: Listener): Promise<void> {
		this.#stopWatching = watchProcess({
			onFatal: signal => listener.onFailure(interruption(signal)),
			onResize: () => this.#resize(listener),
			onExit: () => this.giveBack(),
		});
		this.#keyboard = new Keyboard(this.device, inputs => this.#pass(inputs, listener), () => listener.onFailure(interruption('SIGHUP')));

		this.device.write(process.env.TERM?.startsWith('xterm') ? askIdentity : '');
		const position = await within(patience, this.#keyboard.locate(({x, y}) => {
			this.#top = y + (x > 0 ? 1 : 0);
		}));
		// Without an answer, a row of blanks does it: they wrap only if they do not start at the edge.
		this.#preamble = position ? (position.x > 0 ? '\r\n' : '') : ' '.repeat(this.size.columns);
	}

	paint(frame: Frame, {rings, repaints}: {rings: boolean; repaints: boolean}): void {
		if (repaints) {
			this.painter.invalidate();
		}

		const modes = this.rules.mouse && !this.#isPainted ? mouseAndPasteOn : '';
		this.device.write(this.#preamble + this.painter.paint(frame) + modes + (rings ? bell : ''));
		this.#preamble = '';
		this.#isPainted = true;
	}

	/** Waits briefly for an answer that is on its way, which would otherwise be typed into the shell. */
	async drain(): Promise<void> {
		await (this.#lastAnswer && within(patience, this.#lastAnswer));
	}

	giveBack(): void {
		if (this.#isGivenBack) {
			return;
		}

		this.#isGivenBack = true;
		if (this.#isPainted) {
			this.device.write((this.rules.mouse ? mouseAndPasteOff : '') + this.#preamble + this.painter.leave(this.rules.erase));
		}

		this.#keyboard?.stop();
		this.device.close();
		this.#stopWatching?.();
	}

	#pass(inputs: readonly Input[], listener: Listener): void {
		if (!this.#isPainted || inputs.length === 0) {
			return;
		}

		// A key can overtake the signal of a resize, and its frame must not be painted for the old size.
		const {columns, rows} = this.device.size() ?? this.size;
		if (columns !== this.size.columns || rows !== this.size.rows) {
			this.#resize(listener);
		}

		listener.onEvents(inputs.map(input => this.#fromTop(input)));
	}

	#resize(listener: Listener): void {
		this.size = this.device.size() ?? this.size;
		const drift = this.#keyboard?.identity === xtermJs ? this.painter.wrappedRows(this.size.columns, this.size.rows) : 0;
		this.#preamble += this.#isPainted ? this.painter.restart(drift) : '';
		listener.onEvents([{type: 'resize', size: this.size}]);
		if (this.#isPainted && this.#top !== undefined) {
			this.#lastAnswer = this.#keyboard?.locate(({y}) => {
				this.#top = y;
			});
		}
	}

	#fromTop(input: Input): Input {
		if (input.type !== 'mouse') {
			return input;
		}

		// A frame that did not fit under the cursor has scrolled the screen.
		return this.#top === undefined ? {...input, button: 'none'} : {...input, y: input.y - Math.min(this.#top, this.size.rows - this.painter.height)};
	}
}
