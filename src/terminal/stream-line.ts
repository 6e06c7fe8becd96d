import {closeSync, openSync} from 'node:fs';
import {ReadStream, WriteStream} from 'node:tty';
import {type Line} from './line.js';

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

export function readStream(path: string, onBytes: (bytes: Buffer) => void, onClosed: () => void): ReadStream {
	return openStream(ReadStream, path).on('data', onBytes).on('end', onClosed).on('error', onClosed);
}

/** On Node's public API alone. */
export function openStreamLine(path: string): Line {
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
