// The standalone executable runs on Bun. Its copies of Node's streams are slow to load, and read in a thread that cannot be
// stopped, which would take a key from whoever has the terminal next. Its own reader has neither fault.
import {closeSync} from 'node:fs';
import {type Line, openForReading} from './line.js';
import {openTtyHandle, sizeOf} from './tty-handle.js';

const {Bun: bun} = globalThis as {Bun?: {file(descriptor: number): {stream(): ReadableStream<Uint8Array>}}};

export const isBun = bun !== undefined;

export async function * readWithBun(descriptor: number, reader = bun!.file(descriptor).stream().getReader()): AsyncGenerator<Buffer> {
	for (let next = await reader.read(); !next.done; next = await reader.read()) {
		yield Buffer.from(next.value.buffer, next.value.byteOffset, next.value.byteLength);
	}
}

export function openBunLine(path: string): Line {
	const descriptor = openForReading(path);
	const handle = openTtyHandle(descriptor)!;
	let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
	const pass = async (onBytes: (bytes: Buffer) => void): Promise<void> => {
		for await (const bytes of readWithBun(descriptor, reader)) {
			onBytes(bytes);
		}
	};

	return {
		measure: () => sizeOf(handle),
		listen(onBytes, onClosed) {
			handle.setRawMode(1);
			reader = bun!.file(descriptor).stream().getReader();
			const onEnd = (): unknown => reader && onClosed();
			pass(onBytes).then(onEnd, onEnd);
		},
		reclaim() {
			handle.setRawMode(0);
			handle.setRawMode(1);
		},
		close() {
			if (reader) {
				reader.cancel().catch(() => undefined);
				reader = undefined;
				handle.setRawMode(0);
			}

			closeSync(descriptor);
		},
	};
}
