import {type Input} from '../menu/event.js';
import {Decoder, type Position, type Report} from './decoder.js';
import {type Device} from './device.js';

/** Node, and so npm, sets the terminal's modes back when it ends. Nothing tells of that, so they are set again this often. */
const reclaimInterval = 200;

export type KeyboardListener = {
	readonly onInput: (inputs: Input[]) => void;
	readonly onPasteMode: (isOn: boolean) => void;
	readonly onClosed: () => void;
};

/** Reads the terminal, and keeps what a person did apart from what the terminal says itself. */
export class Keyboard {
	/** What the terminal has said that it is, if it was asked. */
	identity: string | undefined;
	readonly #decoder: Decoder;
	readonly #awaitingPosition: Array<(position: Position) => void> = [];
	readonly #watch = setInterval(() => this.device.reclaim(), reclaimInterval).unref();
	#timer: NodeJS.Timeout | undefined;

	constructor(readonly device: Device, readonly listener: KeyboardListener, escapeDelay?: number) {
		this.#decoder = new Decoder(escapeDelay);
		device.listen(bytes => this.#deliver(this.#decoder.push(bytes)), listener.onClosed);
	}

	/** Waits to be told where the cursor is. `onAnswer` runs ahead of the input that follows the answer. Some terminals give none. */
	async nextPosition(onAnswer?: (position: Position) => void): Promise<Position> {
		return new Promise(resolve => {
			this.#awaitingPosition.push(position => {
				onAnswer?.(position);
				resolve(position);
			});
		});
	}

	stop(): void {
		clearInterval(this.#watch);
		this.#stopWaiting();
		this.device.stopListening();
	}

	#stopWaiting(): void {
		clearTimeout(this.#timer);
		this.#timer = undefined;
	}

	#deliver(reports: readonly Report[]): void {
		this.#stopWaiting();
		this.#waitForRest();
		const inputs: Input[] = [];
		for (const report of reports) {
			if (report.type === 'position') {
				this.#awaitingPosition.shift()?.(report);
			} else if (report.type === 'identity') {
				this.identity = report.code;
			} else if (report.type === 'pasteMode') {
				this.listener.onPasteMode(report.isOn);
			} else if (report.type !== 'ignored') {
				inputs.push(report);
			}
		}

		this.listener.onInput(inputs);
	}

	#waitForRest(): void {
		const {patience} = this.#decoder;
		if (patience === undefined) {
			return;
		}

		// Timers run before reads. After a busy spell the rest may be there already, so it gets one more turn.
		const timer = setTimeout(() => setImmediate(() => {
			if (this.#timer === timer) {
				this.#deliver(this.#decoder.giveUp());
			}
		}), patience);
		this.#timer = timer;
	}
}
