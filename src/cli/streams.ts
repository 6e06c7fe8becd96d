// The standard streams, used by descriptor: Node's stream objects take time to load, and can drop output at exit.
import {closeSync, openSync, readSync} from 'node:fs';
import {isatty} from 'node:tty';
import {errorCode, reasonFor, TsmenuError} from '../errors.js';
import {blocking, writeAll} from '../terminal/blocking.js';
import {deleteRow, wrapOff, wrapOn} from '../terminal/sequences.js';
import {harmless} from '../text/display.js';
import {encodeText} from '../text/utf8.js';

const stdin = 0;
const stdout = 1;
const stderr = 2;
const pieceSize = 256 * 1024;

function tamed(text: string): string {
	return harmless(text, {utf8: true, substitute: '?', printsSubstitute: false, blankControls: false});
}

export function writeError(text: string): void {
	try {
		writeAll(stderr, encodeText(`${text}\n`));
	} catch {
		// There is nowhere left to say so.
	}
}

/** Says something on stderr in one line, whatever text of the user's it quotes. */
export function complain(message: string, speaker = 'tsmenu'): void {
	writeError(`${speaker}: ${tamed(message)}`);
}

/** The bytes of the file, or of stdin. Each piece is overwritten by the next. */
export function * readInput(file: string | undefined): Generator<Buffer> {
	if (file === undefined && isatty(stdin)) {
		complain('waiting for words from the terminal; end them with Ctrl-D, or see tsmenu --help');
	}

	const buffer = Buffer.allocUnsafeSlow(pieceSize);
	try {
		const descriptor = file === undefined ? stdin : openSync(encodeText(file), 'r');
		const read = (): number => blocking(() => readSync(descriptor, buffer));
		for (let length = read(); length > 0; length = read()) {
			yield buffer.subarray(0, length);
		}
	} catch (error) {
		throw new TsmenuError(`cannot read ${file === undefined ? 'the standard input' : `'${file}'`}: ${reasonFor(error)}`);
	}
}

export function print(text: string): void {
	try {
		writeAll(stdout, encodeText(text));
	} catch (error) {
		// A reader that has gone, such as `head`, has all that it wants.
		if (errorCode(error) !== 'EPIPE') {
			throw new TsmenuError(`cannot write the result: ${reasonFor(error)}`);
		}
	}
}

/** On a terminal smenu leaves its cursor at the start of the result's last row, and deletes that row if it holds picks. */
export function printResult(text: string, {isPicked}: {isPicked: boolean}): void {
	if (text === '' || !isatty(stdout)) {
		print(text);
		return;
	}

	const rows = text.split('\n').map(row => row.split('\t').map(part => tamed(part)).join('\t'));
	const last = rows.pop()!;
	print([...rows, isPicked ? `${wrapOff}${last}${wrapOn}\r${deleteRow}` : `${last}\r`].join('\n'));
}

/**
Node notes the modes of a terminal on its standard streams when it starts, and sets them again when it ends. In
`sudo cmd | tsmenu` those are the modes of the password prompt, with the echo off. It skips streams that are closed.
*/
export function closeStreams(): void {
	for (const descriptor of [stdin, stdout, stderr]) {
		try {
			closeSync(descriptor);
		} catch {
			// It was closed already.
		}
	}
}
