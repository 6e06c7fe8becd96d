import {createReadStream, readdirSync, type Stats, statSync} from 'node:fs';
import {bytesOf, openRegular, reasonOf, wideEncodingOf} from '../user-file.js';
import {inSyntaxColors} from './syntax-color.js';

/** No pane is as wide as this. */
const longestLine = 1000;
/** How many lines can be scrolled through. */
const mostLines = 1000;
/** How much of a file is read beyond the first line that is shown. */
const mostBytes = 200 * 1024;

const dim = (text: string): string => `\u001B[2m${text}\u001B[0m`;
const keptBold = (text: string): string => text.replaceAll('\u001B[0m', '\u001B[0;1m');

function kindOf(stats: Stats): string {
	if (stats.isFIFO()) {
		return 'a named pipe';
	}

	return stats.isSocket() ? 'a socket' : 'a device';
}

/** The lines from the one at `first`, counted from 1. Nothing if the file is binary. */
async function linesFrom(path: string, first: number, signal: AbortSignal): Promise<{lines: string[]; isCut: boolean} | undefined> {
	const lines = [''];
	let [decoder, skipped, size] = [undefined as InstanceType<typeof TextDecoder> | undefined, 0, 0];
	for await (const piece of createReadStream('', {fd: openRegular(path)}) as AsyncIterable<Buffer>) {
		if (!decoder && !wideEncodingOf(piece) && piece.includes(0)) {
			return undefined;
		}

		decoder ??= new TextDecoder(wideEncodingOf(piece));
		const text = (lines.pop() ?? '') + decoder.decode(piece, {stream: true});
		const parts = text.split('\n');
		const skipping = Math.min(first - 1 - skipped, parts.length - 1);
		skipped += skipping;
		lines.push(...parts.slice(skipping, skipping + mostLines + 1).map(line => line.slice(0, longestLine)));
		size += skipped === first - 1 ? piece.length : 0;
		if (lines.length > mostLines || size > mostBytes || signal.aborted) {
			return {lines: lines.slice(0, mostLines), isCut: true};
		}
	}

	return {lines: lines.at(-1) === '' ? lines.slice(0, -1) : lines, isCut: false};
}

function numbered(lines: readonly string[], first: number, marked: number): string[] {
	const width = String(first + lines.length - 1).length;
	return lines.map((line, at) => {
		const number = String(first + at).padStart(width);
		return first + at === marked ? `\u001B[1;33m${number}>\u001B[39m ${keptBold(line)}\u001B[0m` : `${dim(number)}  ${line}\u001B[0m`;
	});
}

/** The start of a file, or with `line` the part around that one. What cannot be shown is named. */
export async function previewFile(path: string, {rows, signal}: {rows: number; signal: AbortSignal}, line?: number): Promise<string> {
	try {
		const stats = statSync(bytesOf(path));
		if (!stats.isFile()) {
			return stats.isDirectory() ? readdirSync(bytesOf(path)).slice(0, mostLines).join('\n') : dim(`[${kindOf(stats)}]`);
		}

		const first = Math.max(1, (line ?? 1) - Math.floor((rows - 1) / 2));
		const part = await linesFrom(path, first, signal);
		if (!part || stats.size === 0) {
			return dim(part ? '[an empty file]' : `[a binary file of ${stats.size} bytes]`);
		}

		const lines = await inSyntaxColors(part.lines.map(each => each.replace(/\r$/, '')), path, signal);
		return [...line === undefined ? lines : numbered(lines, first, line), ...part.isCut ? [dim('[and more]')] : []].join('\n');
	} catch (error) {
		return dim(`[cannot be read: ${reasonOf(error)}]`);
	}
}
