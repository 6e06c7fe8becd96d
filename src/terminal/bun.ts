// The standalone executable runs on Bun. Its copies of Node's streams are slow to load, and read in a thread that cannot be
// stopped, which would take a key from whoever has the terminal next. Its own reader has neither fault.
import {closeSync, constants, openSync} from 'node:fs';
import {type Line, terminalPath} from './line.js';

type Bun = {file(descriptor: number): {stream(): ReadableStream<Uint8Array>}};
type Handle = {getWindowSize(size: number[]): unknown; setRawMode(mode: 0 | 1): unknown};
type WithBindings = {binding(name: 'tty_wrap'): {TTY: new (descriptor: number, context: object) => Handle}};

const {Bun: bun} = globalThis as {Bun?: Bun};

export const isBun = bun !== undefined;

export async function * readWithBun(descriptor: number, reader = bun!.file(descriptor).stream().getReader()): AsyncGenerator<Buffer> {
	for (let next = await reader.read(); !next.done; next = await reader.read()) {
		yield Buffer.from(next.value.buffer, next.value.byteOffset, next.value.byteLength);
	}
}

export function openBunLine(): Line {
	const descriptor = openSync(terminalPath, constants.O_RDWR | constants.O_NONBLOCK);
	const {TTY} = (process as unknown as WithBindings).binding('tty_wrap');
	const handle = new TTY(descriptor, {});
	let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
	const pass = async (onBytes: (bytes: Buffer) => void): Promise<void> => {
		for await (const bytes of readWithBun(descriptor, reader)) {
			onBytes(bytes);
		}
	};

	return {
		measure() {
			const size = [0, 0];
			handle.getWindowSize(size);
			return size;
		},
		listen(onBytes, onClosed) {
			handle.setRawMode(1);
			reader = bun!.file(descriptor).stream().getReader();
			const onEnd = (): unknown => reader && onClosed();
			pass(onBytes).then(onEnd, onEnd);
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
