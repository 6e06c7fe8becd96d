import {closeSync, constants, openSync, readSync} from 'node:fs';
import {ReadStream, WriteStream} from 'node:tty';
import {pause} from './blocking.js';

/** The reading side of the terminal. Opening it changes nothing yet. */
export type Line = {
	/** Columns and rows. */
	measure(): number[];
	/** Turns on raw mode. */
	listen(onBytes: (bytes: Buffer) => void, onClosed: () => void): void;
	/** Turns raw mode on again, in case another program has turned it off. */
	reclaim(): void;
	/** Puts the modes back. */
	close(): void;
};

export function openForReading(path: string): number {
	return openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
}

/** A stream opens the terminal again for itself, and leaves the descriptor that it was given to its caller. */
function openStream<Stream extends ReadStream | WriteStream>(Class: new (descriptor: number) => Stream, path: string): Stream {
	const descriptor = openSync(path, 'r+');
	const stream = new Class(descriptor);
	const own = (stream as {_handle?: {fd?: number}})._handle?.fd;
	if (own !== undefined && own !== descriptor) {
		closeSync(descriptor);
	}

	return stream;
}

function readStream(path: string, onBytes: (bytes: Buffer) => void, onClosed: () => void): ReadStream {
	return openStream(ReadStream, path).on('data', onBytes).on('end', onClosed).on('error', onClosed);
}

/** On Node's public API alone. */
function openStreamLine(path: string): Line {
	let input: ReadStream | undefined;
	return {
		measure() {
			// A stream measures once, when it is made.
			const output = openStream(WriteStream, path).destroy();
			return [output.columns, output.rows];
		},
		listen(onBytes, onClosed) {
			input = readStream(path, onBytes, onClosed).setRawMode(true);
		},
		reclaim() {
			openStream(ReadStream, path).setRawMode(true).destroy();
		},
		close() {
			input?.setRawMode(false).destroy();
		},
	};
}

/** What Node's terminal streams are built on. */
export type Handle = {readonly fd?: number; getWindowSize(size: number[]): unknown; setRawMode(mode: boolean | number): unknown; close(): void};

type Bindings = {binding?: (name: 'tty_wrap') => {TTY: new (descriptor: number, context: object) => Handle}};

/** The binding is private, and may be gone from a later Node or forbidden in this one. */
export function openHandle(descriptor: number): Handle | undefined {
	const {noDeprecation} = process;
	try {
		process.noDeprecation = true;
		const {TTY} = (process as Bindings).binding!('tty_wrap');
		return new TTY(descriptor, {});
	} catch {
		return undefined;
	} finally {
		Reflect.set(process, 'noDeprecation', noDeprecation);
	}
}

function closeHandle(handle: Handle, descriptor: number): void {
	const isShared = handle.fd === descriptor;
	handle.close();
	if (!isShared) {
		closeSync(descriptor);
	}
}

export function sizeOf(handle: Handle): number[] {
	const size = [0, 0];
	handle.getWindowSize(size);
	return size;
}

/** How long the terminal's first answer is polled for, and how often, in milliseconds. */
const pollingTime = 10;
const pollingPause = 0.2;
const endOfAnswer = 'R';

/**
Loading Node's streams would be a fifth of the time to the first frame. So the modes are set on the bare handle, the terminal's
first answer is polled for, and the stream that reads keys is made only after that frame.
*/
export function openNodeLine(path: string): Line {
	const descriptor = openForReading(path);
	const handle = openHandle(descriptor);
	if (!handle) {
		closeSync(descriptor);
		return openStreamLine(path);
	}

	let input: ReadStream | undefined;
	let next: NodeJS.Immediate | undefined;
	const readWaiting = (): Buffer => {
		const buffer = Buffer.allocUnsafe(1024);
		try {
			return buffer.subarray(0, readSync(descriptor, buffer));
		} catch {
			return buffer.subarray(0, 0);
		}
	};

	return {
		measure: () => sizeOf(handle),
		listen(onBytes, onClosed) {
			const deadline = Date.now() + pollingTime;
			const stream = (): void => {
				try {
					input = readStream(path, onBytes, onClosed);
				} catch {
					onClosed();
				}
			};

			const poll = (): void => {
				const bytes = readWaiting();
				next = setImmediate(bytes.includes(endOfAnswer) || Date.now() > deadline ? stream : poll);
				if (bytes.length > 0) {
					onBytes(bytes);
				} else {
					pause(pollingPause);
				}
			};

			handle.setRawMode(true);
			next = setImmediate(poll);
		},
		// A handle that believes itself raw does nothing, and going through the usual modes could echo a key. So another one does it.
		reclaim() {
			const second = openForReading(path);
			const other = openHandle(second)!;
			other.setRawMode(true);
			closeHandle(other, second);
		},
		close() {
			clearImmediate(next);
			input?.destroy();
			handle.setRawMode(false);
			closeHandle(handle, descriptor);
		},
	};
}
