import {closeSync, readSync} from 'node:fs';
import type {ReadStream} from 'node:tty';
import {unlessItFails} from '../errors.js';
import {pause} from './blocking.js';
import {type Line, openForReading} from './line.js';
import {openStreamLine, readStream} from './stream-line.js';
import {closeTtyHandle, openTtyHandle, sizeOf} from './tty-handle.js';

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
	const handle = openTtyHandle(descriptor);
	if (!handle) {
		closeSync(descriptor);
		return openStreamLine(path);
	}

	let input: ReadStream | undefined;
	let next: NodeJS.Immediate | undefined;

	return {
		measure: () => sizeOf(handle),
		listen(onBytes, onClosed) {
			const deadline = Date.now() + pollingTime;
			const stream = (): void => {
				input = unlessItFails(() => readStream(path, onBytes, onClosed));
				if (!input) {
					onClosed();
				}
			};

			const poll = (): void => {
				const buffer = Buffer.allocUnsafe(1024);
				const bytes = buffer.subarray(0, unlessItFails(() => readSync(descriptor, buffer)) ?? 0);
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
			const other = openTtyHandle(second)!;
			other.setRawMode(true);
			closeTtyHandle(other, second);
		},
		close() {
			clearImmediate(next);
			input?.destroy();
			handle.setRawMode(false);
			closeTtyHandle(handle, descriptor);
		},
	};
}
