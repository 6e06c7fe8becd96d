import {type Input} from '../menu/event.js';
import {type Position, type Report} from './decoder.js';
import {type Device} from './device.js';
import {askPaste, askPosition, eraseRight} from './sequences.js';

/** The milliseconds for which an answer is still waited for at the end, since it would be typed into the shell. */
export const lastPatience = 2000;
/** The same where the terminal has never answered, and only the mode of paste was asked for. No person is done with a menu sooner. */
const shortPatience = 400;

/** Gives nothing if the promise takes longer, or if there is none. */
export async function within<Value>(milliseconds: number, promise?: Promise<Value>): Promise<Value | undefined> {
	return new Promise(resolve => {
		// Timers run before reads, so an answer that is there already gets one more turn.
		const timer = setTimeout(() => setImmediate(resolve, undefined), milliseconds);
		void promise?.then(resolve).finally(() => clearTimeout(timer));
	});
}

/** What the terminal is asked, and what it has answered. Some terminals never do. */
export class Questions {
	/** What the terminal has said that it is, if it was asked. */
	identity: string | undefined;
	/** Whether bracketed paste was found on, as it is under a shell's widget. A terminal that does not tell is left with it off. */
	foundPaste: 'unasked' | 'off' | 'on' = 'unasked';
	#awaitingPosition: Array<(position: Position) => void> = [];
	/** The answer that comes after all others, and the time until which it is waited for. */
	#lastAnswer: Promise<unknown> = Promise.resolve();
	#deadline = 0;
	#hasAnswered = false;

	constructor(private readonly device: Device, private readonly onPasteFound: () => void) {}

	/** Asks where the cursor is after `before`, and then sends `after`. `onAnswer` runs ahead of the input that follows the answer. */
	async position(onAnswer?: (position: Position) => void, before = '', after = ''): Promise<Position> {
		this.device.write(before + askPosition + after);
		return this.#expectPosition(lastPatience, onAnswer);
	}

	/**
	The bytes that ask for the mode of paste, once. They go out with the first frame, which does not wait for the answer. Many terminals
	give none, and show that by answering the next question. A few print its last letter, so it is asked on the menu's own row.
	*/
	aboutPaste(): string {
		if (this.foundPaste !== 'unasked') {
			return '';
		}

		this.foundPaste = 'off';
		void this.#expectPosition(this.#hasAnswered ? lastPatience : shortPatience);
		return `${askPaste}\r${eraseRight}${askPosition}`;
	}

	hear(report: Exclude<Report, Input>): void {
		if (report.type === 'position') {
			this.#hasAnswered = true;
			this.#awaitingPosition.shift()?.(report);
		} else if (report.type === 'identity') {
			this.identity = report.code;
		} else if (report.type === 'pasteMode' && report.isOn && this.foundPaste === 'off') {
			this.foundPaste = 'on';
			this.onPasteFound();
		}
	}

	/** Waits for the last answer, and then expects no more. */
	async finish(): Promise<void> {
		if (this.#awaitingPosition.length > 0) {
			await within(this.#deadline - Date.now(), this.#lastAnswer);
			this.#awaitingPosition = [];
		}
	}

	async #expectPosition(patience: number, onAnswer?: (position: Position) => void): Promise<Position> {
		const answer = new Promise<Position>(resolve => this.#awaitingPosition.push(position => {
			onAnswer?.(position);
			resolve(position);
		}));
		this.#lastAnswer = answer;
		this.#deadline = Math.max(this.#deadline, Date.now() + patience);
		return answer;
	}
}
