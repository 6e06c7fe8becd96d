import {writeSync} from 'node:fs';
import {errorCode} from '../errors.js';

const retryDelay = 2;

/** Sleeps without spinning, and without letting anything else run. */
export function pause(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a read or a write for as long as it would block, since another program may have made the file non-blocking. */
export function blocking(transfer: () => number): number {
	for (;;) {
		try {
			return transfer();
		} catch (error) {
			if (errorCode(error) !== 'EAGAIN') {
				throw error;
			}

			pause(retryDelay);
		}
	}
}

/** Returns only when every byte is written, however slow the reader. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
	for (let written = 0; written < bytes.length;) {
		written += blocking(() => writeSync(descriptor, bytes, written));
	}
}
