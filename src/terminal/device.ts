import {closeSync, openSync, readFileSync} from 'node:fs';
import {ReadStream, WriteStream} from 'node:tty';
import {reasonFor, TsmenuError} from '../errors.js';
import {type Size} from '../layout/window.js';
import {writeAll} from './blocking.js';

const path = '/dev/tty';

/** Only Linux tells. Elsewhere the system stops a background job when it first touches the terminal. */
function isInBackground(): boolean {
	try {
		const stat = readFileSync('/proc/self/stat', 'latin1');
		const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		return Number(foregroundGroup) > 0 && foregroundGroup !== group;
	} catch {
		return false;
	}
}

/** What a stream has of the system's terminal, in every Node so far. */
type WithHandle = {_handle?: {fd?: number; getWindowSize?: (size: number[]) => unknown}};

/** A stream opens the terminal again for itself, and leaves the descriptor that it was given to its caller. */
function openStream<Stream extends ReadStream | WriteStream>(Class: new (descriptor: number) => Stream): Stream {
	const descriptor = openSync(path, 'r+');
	const stream = new Class(descriptor);
	const own = (stream as WithHandle)._handle?.fd;
	if (own !== undefined && own !== descriptor) {
		closeSync(descriptor);
	}

	return stream;
}

/** The public way to measure is a new stream each time, which is slow. */
function measure(input: ReadStream): number[] {
	const size: number[] = [];
	if ((input as WithHandle)._handle?.getWindowSize?.(size) === undefined) {
		const output = openStream(WriteStream);
		size.push(output.columns, output.rows);
		output.destroy();
	}

	return size;
}

/** The controlling terminal as a file. It is not stdin or stdout, which carry the words and the picks. */
export class Device {
	readonly #output: number;
	#input: ReadStream | undefined;

	constructor() {
		try {
			this.#output = openSync(path, 'w');
		} catch (error) {
			throw new TsmenuError(`there is no terminal to show the menu on (${path}: ${reasonFor(error)})`);
		}

		if (isInBackground()) {
			this.close();
			throw new TsmenuError('the menu cannot be shown from the background');
		}
	}

	/** Returns nothing if the terminal reports no size, or is gone. */
	size(): Size | undefined {
		try {
			this.#input ??= openStream(ReadStream);
			const [columns = 0, rows = 0] = measure(this.#input);
			return columns > 0 && rows > 0 ? {columns, rows} : undefined;
		} catch {
			return undefined;
		}
	}

	/** Turns on raw mode. */
	listen(onBytes: (bytes: Buffer) => void, onClosed: () => void): void {
		this.#input ??= openStream(ReadStream);
		this.#input.on('data', onBytes).on('end', onClosed).on('error', onClosed).setRawMode(true);
	}

	write(text: string): void {
		try {
			writeAll(this.#output, Buffer.from(text));
		} catch {
			// Only a terminal that was closed refuses, and the reading side reports that.
		}
	}

	/** Puts the modes back. */
	stopListening(): void {
		this.#input?.setRawMode(false).destroy();
		this.#input = undefined;
	}

	close(): void {
		this.stopListening();
		closeSync(this.#output);
	}
}
