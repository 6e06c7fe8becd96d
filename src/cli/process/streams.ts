// The standard streams, used by descriptor: Node's stream objects take time to load, and can drop output at exit.
import {closeSync, fstatSync} from 'node:fs';
import {isatty} from 'node:tty';
import {errorCode, reasonFor, TsmenuError, unlessItFails} from '../../errors.js';
import {writeAll} from '../../terminal/blocking.js';
import {deleteRow, wrapOff, wrapOn} from '../../terminal/sequences.js';
import {harmless} from '../../text/display.js';
import {encodeText} from '../../text/utf8.js';

export const stdin = 0;
const stdout = 1;
const stderr = 2;

/** The first test is the cheap one, and settles it for pipes and files. */
export function isTerminal(descriptor: number): boolean {
	return fstatSync(descriptor).isCharacterDevice() && isatty(descriptor);
}

function tamed(text: string): string {
	return harmless(text, {utf8: true, substitute: '?', printsSubstitute: false, blankControls: false, literal: false});
}

export function writeError(text: string): void {
	// If this fails, there is nowhere left to say so.
	unlessItFails(() => writeAll(stderr, encodeText(`${text}\n`)));
}

/** Says something on stderr in one line, whatever text of the user's it quotes. */
export function complain(message: string, speaker = 'tsmenu'): void {
	writeError(`${speaker}: ${tamed(message)}`);
}

/** Tells whether anybody is still reading. */
export function print(output: string | Iterable<string | Buffer>): boolean {
	try {
		for (const piece of typeof output === 'string' ? [output] : output) {
			writeAll(stdout, typeof piece === 'string' ? encodeText(piece) : piece);
		}

		return true;
	} catch (error) {
		// A reader that has gone, such as `head`, has all that it wants.
		if (errorCode(error) !== 'EPIPE') {
			throw new TsmenuError(`cannot write the result: ${reasonFor(error)}`);
		}

		return false;
	}
}

/** Prints a report, whatever text of the user's it quotes. */
export function printLines(lines: readonly string[]): void {
	print(lines.map(line => `${tamed(line)}\n`).join(''));
}

export const printsOnTerminal = (): boolean => isTerminal(stdout);

/** How a result ends on a terminal: as it is, with the cursor at the start of its last row, or with that row deleted. */
export type Ending = 'visible' | 'returned' | 'deleted';

export function printResult(text: string, ending: Ending): void {
	if (text === '' || !printsOnTerminal()) {
		print(text);
		return;
	}

	const rows = text.split(/[\n\0]/).map(row => row.split('\t').map(part => tamed(part)).join('\t'));
	const last = rows.pop() ?? '';
	const endings = {visible: last && `${last}\n`, returned: `${last}\r`, deleted: `${wrapOff}${last}${wrapOn}\r${deleteRow}`};
	print([...rows, endings[ending]].join('\n'));
}

/**
Node notes the modes of a terminal on its standard streams when it starts, and sets them again when it ends. In
`sudo cmd | tsmenu` those are the modes of the password prompt, with the echo off. It skips streams that are closed.
*/
export function closeStreams(): void {
	for (const descriptor of [stdin, stdout, stderr]) {
		// It may be closed already.
		unlessItFails(() => closeSync(descriptor));
	}
}
