import {closeSync} from 'node:fs';

/** What Node's terminal streams are built on. */
type TtyHandle = {readonly fd?: number; getWindowSize(size: number[]): unknown; setRawMode(mode: boolean | number): unknown; close(): void};

/** The binding is private, and may be gone from a later Node or forbidden in this one. */
export function openTtyHandle(descriptor: number): TtyHandle | undefined {
	const {noDeprecation} = process;
	try {
		process.noDeprecation = true;
		const {TTY} = (process as unknown as {binding: (name: 'tty_wrap') => {TTY: new (descriptor: number, context: object) => TtyHandle}}).binding('tty_wrap');
		return new TTY(descriptor, {});
	} catch {
		return undefined;
	} finally {
		Reflect.set(process, 'noDeprecation', noDeprecation);
	}
}

export function closeTtyHandle(handle: TtyHandle, descriptor: number): void {
	const isShared = handle.fd === descriptor;
	handle.close();
	if (!isShared) {
		closeSync(descriptor);
	}
}

export function sizeOf(handle: TtyHandle): number[] {
	const size = [0, 0];
	handle.getWindowSize(size);
	return size;
}
