import {closeSync, openSync} from 'node:fs';
import {ReadStream, WriteStream} from 'node:tty';

export const terminalPath = '/dev/tty';

/** The reading side of the terminal. Opening it changes nothing yet. */
export type Line = {
	/** Columns and rows. */
	measure(): number[];
	/** Turns on raw mode. */
	listen(onBytes: (bytes: Buffer) => void, onClosed: () => void): void;
	/** Puts the modes back. */
	close(): void;
};

/** What a stream has of the system's terminal, in every Node so far. */
type WithHandle = {_handle?: {fd?: number; getWindowSize?: (size: number[]) => unknown}};

/** A stream opens the terminal again for itself, and leaves the descriptor that it was given to its caller. */
function openStream<Stream extends ReadStream | WriteStream>(Class: new (descriptor: number) => Stream): Stream {
	const descriptor = openSync(terminalPath, 'r+');
	const stream = new Class(descriptor);
	const own = (stream as WithHandle)._handle?.fd;
	if (own !== undefined && own !== descriptor) {
		closeSync(descriptor);
	}

	return stream;
}

export function openNodeLine(): Line {
	const input = openStream(ReadStream);
	return {
		measure() {
			const size: number[] = [];
			if ((input as WithHandle)._handle?.getWindowSize?.(size) === undefined) {
				// The public way is a new stream each time, which is slow.
				const output = openStream(WriteStream);
				size.push(output.columns, output.rows);
				output.destroy();
			}

			return size;
		},
		listen(onBytes, onClosed) {
			input.on('data', onBytes).on('end', onClosed).on('error', onClosed).setRawMode(true);
		},
		close() {
			(input.isRaw ? input.setRawMode(false) : input).destroy();
		},
	};
}
