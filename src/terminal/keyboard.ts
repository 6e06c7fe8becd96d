import {type Input} from '../menu/event.js';
import {type Decoder, type Report} from './decoder.js';
import {type Device} from './device.js';

/** Node, and so npm, sets the terminal's modes back when it ends. Nothing tells of that, so they are set again this often. */
const reclaimInterval = 200;

export type KeyboardListener = {
	readonly onInput: (inputs: Input[]) => void;
	readonly onReport: (report: Exclude<Report, Input>) => void;
	readonly onClosed: () => void;
};

const isByPerson = (report: Report): report is Input => report.type === 'key' || report.type === 'mouse' || report.type === 'paste';

/** Reads the terminal in raw mode, and keeps what a person did apart from what the terminal says itself. */
export class Keyboard {
	readonly #watch = setInterval(() => this.device.reclaim(), reclaimInterval).unref();
	/** Runs while the rest of a sequence is waited for. */
	#timer: NodeJS.Timeout | undefined;

	constructor(readonly device: Device, readonly listener: KeyboardListener, private readonly decoder: Decoder) {
		device.line.listen(bytes => this.#deliver(this.decoder.push(bytes)), listener.onClosed);
	}

	stop(): void {
		clearInterval(this.#watch);
		this.#waitForRest(undefined);
		this.device.stopListening();
	}

	#deliver(reports: readonly Report[]): void {
		this.#waitForRest(this.decoder.patience);
		reports.filter(report => !isByPerson(report)).forEach(this.listener.onReport);
		this.listener.onInput(reports.filter(isByPerson));
	}

	/** Ends the last wait, and with some patience begins another. */
	#waitForRest(patience: number | undefined): void {
		clearTimeout(this.#timer);
		// Timers run before reads. After a busy spell the rest may be there already, so it gets one more turn.
		const timer = patience === undefined ? undefined : setTimeout(() => setImmediate(giveUp), patience);
		const giveUp = (): unknown => this.#timer === timer && this.#deliver(this.decoder.giveUp());
		this.#timer = timer;
	}
}
