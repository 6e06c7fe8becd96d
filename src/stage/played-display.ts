import {TsmenuError} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {type Key} from '../menu/event.js';
import {parseKeys} from '../menu/keys/names.js';
import {type Variables} from '../options/settings/locale.js';
import {type Frame, type Segment} from '../screen/frame.js';
import {type Display, type DisplayListener} from '../terminal/display.js';
import {plain} from '../text/attribute.js';

/** A display that is no terminal. It gives each key only when the last has had all its effects, so a run never depends on timing. */
export class PlayedDisplay implements Display {
	readonly isLive = false;
	time = 0;
	isGivenBack = false;
	listener: DisplayListener | undefined;
	readonly #watchers: Array<() => void> = [];
	#frame: Frame = {rows: []};
	readonly #said: string[] = [];
	/** Keys, milliseconds to let pass, and functions to call when all before them is done. */
	readonly #script: Array<Key | number | (() => void)> = [];
	#isIdle = false;

	constructor(readonly size: Size, readonly streams = false) {}

	/** The last frame, or all that has been said. */
	get rows(): Frame['rows'] {
		return [...this.#said.map(text => [{text, width: text.length, attribute: plain}]), ...this.#frame.rows];
	}

	/** Resolves when the keys have been played, or the menu has ended. A number lets that many milliseconds pass. */
	async play(keys: ReadonlyArray<Key | number>): Promise<void> {
		await new Promise<void>(resolve => {
			this.#script.push(...keys, resolve);
			this.#playOn();
		});
	}

	/** Resolves when something is next painted or said. */
	async nextChange(): Promise<void> {
		await new Promise<void>(resolve => this.#watchers.push(resolve));
	}

	take(listener: DisplayListener): void {
		this.listener = listener;
	}

	paint(frame: Frame): void {
		this.#frame = frame;
		this.#watchers.splice(0).forEach(tell => tell());
	}

	conclude(row: readonly Segment[]): void {
		this.paint({rows: [row]});
	}

	say(lines: readonly string[]): void {
		this.#said.push(...lines);
		this.#watchers.splice(0).forEach(tell => tell());
	}

	idle(): void {
		this.#isIdle = true;
		this.#playOn();
	}

	async lend(use: () => unknown): Promise<void> {
		await use();
	}

	giveBack(): void {
		this.isGivenBack = true;
		this.listener = undefined;
		this.#playOn();
	}

	/** Up to the next key. Once the menu has ended, the rest goes to nobody. */
	#playOn(): void {
		while ((this.#isIdle || this.isGivenBack) && this.#script.length > 0) {
			const next = this.#script.shift()!;
			if (typeof next === 'function') {
				next();
			} else {
				this.#isIdle = false;
				this.time += typeof next === 'number' ? next : 0;
				this.listener?.onEvents(typeof next === 'number' ? [] : [{type: 'key', key: next}]);
			}
		}
	}
}

const sizeIn = (variable = '', byDefault: number): number => (/^[1-9]\d{0,3}$/.test(variable) ? Number(variable) : byDefault);

/** For the option `keys`, which are all that there will be. */
export function displayForKeys(keys: string, {COLUMNS, LINES}: Variables): Display {
	const display = new PlayedDisplay({columns: sizeIn(COLUMNS, 80), rows: sizeIn(LINES, 24)});
	void display.play(parseKeys(keys))
		.then(() => display.listener?.onFailure(new TsmenuError('the keys ended before the menu did; finish them with <Enter>, or with a key that quits')));
	return display;
}
