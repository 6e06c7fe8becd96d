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

/** A stream opens the terminal again for itself, and leaves the descriptor that it was given to its caller. */
function openStream<Stream extends ReadStream | WriteStream>(Class: new (descriptor: number) => Stream): Stream {
	const descriptor = openSync(path, 'r+');
	const stream = new Class(descriptor);
	if ((stream as {_handle?: {fd?: number}})._handle?.fd !== descriptor) {
		closeSync(descriptor);
	}

	return stream;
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
			// A stream measures once, when it is made.
			const stream = openStream(WriteStream);
			const {columns, rows} = stream;
			stream.destroy();
			return columns > 0 && rows > 0 ? {columns, rows} : undefined;
		} catch {
			return undefined;
		}
	}

	/** Turns on raw mode. */
	listen(onBytes: (bytes: Buffer) => void, onClosed: () => void): void {
		this.#input = openStream(ReadStream).on('data', onBytes).on('end', onClosed).on('error', onClosed);
		this.#input.setRawMode(true);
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
