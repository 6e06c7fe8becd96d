import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Key} from '../menu/event.js';
import {type Frame, type Run} from '../screen/frame.js';
import {type Listener, type Screen} from '../terminal/terminal.js';
import {plain} from '../text/attribute.js';

/** A screen that is no terminal. It gives each key only when the last has had all its effects, so a run never depends on timing. */
export class PlayedScreen implements Screen {
	readonly isLive = false;
	time = 0;
	readonly #watchers: Array<() => void> = [];
	#frame: Frame = {rows: []};
	readonly #said: string[] = [];
	#listener: Listener | undefined;
	#waiting: Array<Key | number | (() => void)> = [];
	#isIdle = false;
	#isGivenBack = false;

	constructor(readonly size: Size, readonly streams = false) {}

	get isGivenBack(): boolean {
		return this.#isGivenBack;
	}

	/** The last frame, or all that has been said. */
	get rows(): Frame['rows'] {
		return [...this.#said.map(text => [{text, width: text.length, attribute: plain}]), ...this.#frame.rows];
	}

	/** Resolves when the keys have been played, or the menu has ended. A number lets that many milliseconds pass. */
	async play(keys: ReadonlyArray<Key | number>): Promise<void> {
		await new Promise<void>(resolve => {
			this.#waiting.push(...keys, resolve);
			if (this.#isGivenBack) {
				this.giveBack();
			} else if (this.#isIdle) {
				this.idle();
			}
		});
	}

	/** Resolves when something is next painted or said. */
	async nextChange(): Promise<void> {
		await new Promise<void>(resolve => this.#watchers.push(resolve));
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
		this.#tellWatchers();
	}

	conclude(row: readonly Run[]): void {
		this.paint({rows: [row]});
	}

	say(lines: readonly string[]): void {
		this.#said.push(...lines);
		this.#tellWatchers();
	}

	idle(): void {
		this.#isIdle = true;
		while (this.#isIdle && this.#waiting.length > 0) {
			const next = this.#waiting.shift()!;
			if (typeof next === 'function') {
				next();
			} else {
				this.#isIdle = false;
				this.time += typeof next === 'number' ? next : 0;
				this.#listener?.onEvents([typeof next === 'number' ? {type: 'time', now: this.time} : {type: 'key', key: next}]);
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

	#tellWatchers(): void {
		this.#watchers.splice(0).forEach(tell => tell());
	}
}
