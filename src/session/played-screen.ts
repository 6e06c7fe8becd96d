import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Key} from '../state/event.js';
import {type Listener, type Screen} from '../terminal/terminal.js';
import {type Frame} from '../view/frame.js';

/** A screen that is no terminal. It gives each key only when the last has had all its effects, so a run never depends on timing. */
export class PlayedScreen implements Screen {
	readonly isLive = false;
	#frame: Frame = {rows: []};
	readonly #said: string[] = [];
	#listener: Listener | undefined;
	#waiting: Array<Key | (() => void)> = [];
	#isIdle = false;
	#isGivenBack = false;

	constructor(readonly size: Size) {}

	get isGivenBack(): boolean {
		return this.#isGivenBack;
	}

	/** The last frame, or all that has been said. */
	get rows(): string[] {
		return [...this.#said, ...this.#frame.rows.map(runs => runs.map(run => run.text).join('').trimEnd())];
	}

	/** Resolves when the keys have been played, or the menu has ended. */
	async play(keys: readonly Key[]): Promise<void> {
		await new Promise<void>(resolve => {
			this.#waiting.push(...keys, resolve);
			if (this.#isGivenBack) {
				this.giveBack();
			} else if (this.#isIdle) {
				this.idle();
			}
		});
	}

	/** Plays all the keys that there will be. */
	playLast(keys: readonly Key[]): this {
		this.#waiting.push(...keys, () => {
			this.#listener?.onFailure(new TsmenuError('the keys ended before the menu did; finish them with <Enter>, or with a key that quits'));
		});
		return this;
	}

	take(listener: Listener): void {
		this.#listener = listener;
	}

	paint(frame: Frame): void {
		this.#frame = frame;
	}

	say(lines: readonly string[]): void {
		this.#said.push(...lines);
	}

	idle(): void {
		this.#isIdle = true;
		while (this.#isIdle && this.#waiting.length > 0) {
			const next = this.#waiting.shift()!;
			if (typeof next === 'function') {
				next();
			} else {
				this.#isIdle = false;
				this.#listener?.onEvents([{type: 'key', key: next}]);
			}
		}
	}

	async lend(use: () => unknown): Promise<void> {
		await use();
	}

	giveBack(): void {
		this.#isGivenBack = true;
		this.#listener = undefined;
		for (const next of this.#waiting.splice(0)) {
			if (typeof next === 'function') {
				next();
			}
		}
	}
}
