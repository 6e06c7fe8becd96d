import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Input, isKey} from '../menu/event.js';
import {type Frame, type Segment} from '../screen/frame.js';
import {type Capabilities} from './capabilities.js';
import {Decoder} from './decoder.js';
import {Device} from './device.js';
import {type Display, type DisplayListener} from './display.js';
import {Keyboard} from './keyboard.js';
import {arePlacedAlike, type TerminalRules} from './placement.js';
import {Questions} from './questions.js';
import {Region} from './region.js';
import {pasteOn} from './sequences.js';
import {type FatalSignal, Interruption, watchProcess} from './signals.js';

/** Keys that came in one burst with a menu's last key have been read, and cannot be put back. The next menu of this process gets them. */
const leftKeys = {inputs: [] as Input[], at: 0};

/** The milliseconds after which a menu is no longer the one that they were typed for. */
const leftKeysLifetime = 5000;

/** For a terminal that reports 0×0, as serial lines and some containers do. */
async function guessSize(): Promise<Size> {
	const {columns, rows} = (await import('term-size')).default();
	return columns > 0 && rows > 0 ? {columns, rows} : {columns: 80, rows: 24};
}

/** The controlling terminal, borrowed. Whatever happens after `open`, `giveBack` must follow. */
export class Terminal implements Display {
	/** Changes nothing on the terminal yet. */
	static async open(capabilities: Capabilities, rules: TerminalRules): Promise<Terminal> {
		if (capabilities.drawingProblem && !rules.plain) {
			throw new TsmenuError(capabilities.drawingProblem);
		}

		const device = new Device(rules.tty);
		return new Terminal(device, capabilities, rules, device.size() ?? await guessSize());
	}

	readonly isLive = true;
	readonly streams = true;
	readonly #questions: Questions;
	#region: Region;
	#listener: DisplayListener | undefined;
	/** Absent while the terminal is lent. */
	#keyboard: Keyboard | undefined;
	#stopWatching: (() => void) | undefined;
	#keepsTypedAhead = false;
	#isGivenBack = false;
	#interrupts = 0;

	private constructor(private readonly device: Device, private readonly capabilities: Capabilities, rules: TerminalRules, size: Size) {
		// The menu may have left, and turned the mode off, before the answer comes.
		this.#questions = new Questions(device, () => device.write(this.#region.isOnShow ? '' : pasteOn));
		this.#region = new Region(device, this.#questions, capabilities, rules, size);
	}

	get size(): Size {
		return this.#region.size;
	}

	get top(): number | undefined {
		return this.#region.top;
	}

	async take(listener: DisplayListener): Promise<void> {
		this.#listener = listener;
		const left = Date.now() - leftKeys.at < leftKeysLifetime ? leftKeys.inputs.splice(0) : [];
		this.#keepsTypedAhead = this.#region.rules.narrow || left.length > 0;
		listener.onEvents(left);
		this.#stopWatching = watchProcess({
			onFatal: signal => this.#obeys(signal) && listener.onFailure(new Interruption(signal)),
			onResize: () => this.#resize({isSure: this.#region.isOnShow}),
			onExit: () => {
				listener.onExit();
				this.giveBack();
			},
		});
		this.#takeKeyboard();
		await this.#region.find();
	}

	async changeTo(rules: TerminalRules): Promise<void> {
		await this.#region.searchForCursor;
		if (arePlacedAlike(rules, this.#region.rules)) {
			this.#region.rules = rules;
			// Something may have been printed in between.
			this.#region.startAfresh();
		} else {
			this.#keepsTypedAhead = true;
			this.#region.leave(true);
			this.#region = new Region(this.device, this.#questions, this.capabilities, rules, this.size);
			await this.#region.find();
		}
	}

	paint(frame: Frame, {rings, repaints} = {rings: false, repaints: false}): void {
		if (repaints) {
			this.#region.painter.invalidate();
		}

		this.#region.paint(frame, rings);
	}

	say(lines: readonly string[]): void {
		this.#region.say(lines);
	}

	conclude(row: readonly Segment[]): void {
		this.#region.conclude(row);
	}

	/** Takes the menu off the screen while `use` runs. It comes back under whatever that leaves there; a box stays, and gives the other screen. */
	async lend(use: () => unknown, erase: boolean): Promise<void> {
		const region = this.#region;
		await region.searchForCursor;
		const stays = region.rules.place === 'box' && region.isOnShow && !erase && !region.rules.plain;
		if (stays) {
			region.stepAside();
		}

		await this.drain(true);
		this.#letGoOfKeyboard();
		try {
			await use();
		} finally {
			if (!this.#isGivenBack) {
				this.#takeKeyboard();
				await (stays ? region.comeBack() : region.find());
				this.#resize({isSure: false});
			}
		}
	}

	reclaim(): void {
		this.device.reclaim();
		// Keys that were typed meanwhile have been echoed.
		this.#region.painter.invalidate();
	}

	async drain(erase?: boolean): Promise<boolean> {
		const interrupts = this.#interrupts;
		await this.#region.searchForCursor;
		this.#region.leave(erase);
		await this.#questions.finish();
		return this.#interrupts > interrupts;
	}

	giveBack(unused: readonly Input[] = []): void {
		if (!this.#isGivenBack) {
			this.#isGivenBack = true;
			this.#region.leave();
			this.#letGoOfKeyboard();
			this.device.close();
			this.#stopWatching?.();
			leftKeys.inputs = unused.filter(({type}) => type !== 'mouse');
			leftKeys.at = Date.now();
		}
	}

	/** Ctrl-C arrives as a key, so as a signal it was meant for the programs around this one. Both it and Ctrl-\ are for a borrower. */
	#obeys(signal: FatalSignal): boolean {
		const isLent = !this.#keyboard;
		return signal === 'SIGINT' ? !isLent && this.#region.rules.obeySigint === true : !isLent || signal !== 'SIGQUIT';
	}

	#takeKeyboard(): void {
		this.#keyboard = new Keyboard(this.device, {
			onInput: inputs => this.#pass(inputs),
			onReport: report => this.#questions.hear(report),
			onClosed: () => this.#listener?.onFailure(new Interruption('SIGHUP')),
		}, new Decoder(this.#region.rules.escapeDelay));
	}

	#letGoOfKeyboard(): void {
		this.#keyboard?.stop();
		this.#keyboard = undefined;
	}

	#pass(inputs: readonly Input[]): void {
		const {isOnShow, rules: {plain}} = this.#region;
		this.#interrupts += inputs.filter(input => isKey(input, 'C-c')).length;
		if (!isOnShow) {
			this.#listener?.onEvents(this.#typedAhead(inputs));
		} else if (inputs.length > 0) {
			// A key can overtake the signal of a resize, and its frame must not be painted for the old size.
			this.#resize({isSure: false});
			this.#listener?.onEvents((plain?.sift(inputs) ?? inputs).map(input => this.#fromTop(input)));
		}
	}

	/** What counts of the input that came before there was anything to see. Before raw mode, the terminal turned each Enter into a line feed. */
	#typedAhead(inputs: readonly Input[]): Input[] {
		return inputs
			.filter(input => (this.#keepsTypedAhead && input.type !== 'mouse') || isKey(input, 'C-c'))
			.map(input => (isKey(input, 'C-j') ? {type: 'key', key: 'Enter'} : input));
	}

	#fromTop(input: Input): Input {
		if (input.type !== 'mouse') {
			return input;
		}

		return this.top === undefined ? {...input, button: 'none'} : {...input, y: input.y - this.top};
	}

	/** A terminal that `isSure` to have been resized may have wrapped its rows, even if it is back at the old size. */
	#resize({isSure}: {isSure: boolean}): void {
		const size = this.#keyboard && this.device.size();
		if (size && (isSure || size.columns !== this.size.columns || size.rows !== this.size.rows)) {
			this.#region.resize(size);
			this.#listener?.onEvents([{type: 'resize', size}]);
		}
	}
}
