import {closeSync, constants, openSync, readFileSync} from 'node:fs';
import {reasonFor, TsmenuError, unlessItFails} from '../errors.js';
import {type Size} from '../layout/boxes.js';
import {writeAll} from './blocking.js';
import {isBun, openBunLine} from './bun.js';
import {type Line} from './line.js';
import {openNodeLine} from './node-line.js';

/** Only Linux tells. Elsewhere the system stops a background job when it first touches the terminal. */
function isInBackground(): boolean {
	const stat = unlessItFails(() => readFileSync('/proc/self/stat', 'utf8')) ?? '';
	const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
	return Number(foregroundGroup) > 0 && foregroundGroup !== group;
}

/** The controlling terminal as a file. It is not stdin or stdout, which carry the words and the picks. */
export class Device {
	readonly #output: number;
	#openLine: Line | undefined;

	constructor(readonly path = '/dev/tty') {
		try {
			this.#output = openSync(path, constants.O_WRONLY);
		} catch (error) {
			throw new TsmenuError(`there is no terminal to show the menu on (${path}: ${reasonFor(error)})`);
		}

		if (isInBackground()) {
			this.close();
			throw new TsmenuError('the menu cannot be shown from the background');
		}
	}

	/** Opened when it is first needed. */
	get line(): Line {
		return this.#openLine ??= isBun ? openBunLine(this.path) : openNodeLine(this.path);
	}

	/** Returns nothing if the terminal reports no size, or is gone. */
	size(): Size | undefined {
		const [columns = 0, rows = 0] = unlessItFails(() => this.line.measure()) ?? [];
		return columns > 0 && rows > 0 ? {columns, rows} : undefined;
	}

	reclaim(): void {
		// If the terminal was closed, the reading side reports that.
		unlessItFails(() => this.#openLine?.reclaim());
	}

	write(text: string): void {
		// Only a terminal that was closed refuses, and the reading side reports that.
		unlessItFails(() => writeAll(this.#output, Buffer.from(text)));
	}

	/** Puts the modes back. */
	stopListening(): void {
		this.#openLine?.close();
		this.#openLine = undefined;
	}

	close(): void {
		this.stopListening();
		closeSync(this.#output);
	}
}
