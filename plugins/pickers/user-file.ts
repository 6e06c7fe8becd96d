// Reading files as people have saved them.
import {closeSync, constants, existsSync, fstatSync, openSync, readFileSync, realpathSync} from 'node:fs';
import {dirname} from 'node:path';
import {decodeText, encodeText, TsmenuError} from 'tsmenu';

/** A path as the system wants it, with those bytes that are not UTF-8. */
export const bytesOf = (path: string): Buffer => Buffer.from(encodeText(path));

export const exists = (path: string): boolean => existsSync(bytesOf(path));

export const realPath = (path: string): string => decodeText(realpathSync.native(bytesOf(path), 'buffer'));

/** Why a call failed, without the code and the path that Node wraps around the reason. */
export const reasonOf = (error: unknown): string => (error as Error).message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');

/** A folder and those above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
	return folder === dirname(folder) ? [folder] : [folder, ...upwardsFrom(dirname(folder))];
}

/** The encoding that a byte-order mark at this start names, if that is not UTF-8. */
export function wideEncodingOf(start: Buffer): string | undefined {
	return {fffe: 'utf-16le', feff: 'utf-16be'}[start.toString('hex', 0, 2)];
}

/** Opens a regular file, and never waits as a FIFO would have it do. */
export function openRegular(path: string): number {
	const descriptor = openSync(bytesOf(path), constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
	if (!fstatSync(descriptor).isFile()) {
		closeSync(descriptor);
		throw new Error('it is not a regular file');
	}

	return descriptor;
}

/** The text of a file in UTF-8 or UTF-16, with line feeds. Nothing if there is no such file. */
export function readText(path: string): string | undefined {
	let descriptor: number | undefined;
	try {
		descriptor = exists(path) ? openRegular(path) : undefined;
		const bytes = descriptor === undefined ? undefined : readFileSync(descriptor);
		const wide = bytes && wideEncodingOf(bytes);
		const text = bytes && (wide ? new TextDecoder(wide).decode(bytes) : decodeText(bytes)).replace(/^\uFEFF+/, '');
		// In a file that has line feeds, a CR elsewhere is text.
		return text?.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
	} catch (error) {
		throw new TsmenuError(`cannot read ${path}: ${reasonOf(error)}`);
	} finally {
		if (descriptor !== undefined) {
			closeSync(descriptor);
		}
	}
}
