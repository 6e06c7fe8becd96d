import {constants, openSync} from 'node:fs';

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
