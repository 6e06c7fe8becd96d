import {closeSync, constants, fstatSync, openSync, readSync} from 'node:fs';
import {reasonFor, TsmenuError} from '../../errors.js';
import {type Source} from '../../stage/feed.js';
import {blocking} from '../../terminal/blocking.js';
import {isBun, readWithBun} from '../../terminal/bun.js';
import {encodeText} from '../../text/utf8.js';
import {complain, isTerminal, stdin} from './streams.js';

const pieceSize = 256 * 1024;

function * readToEnd(buffer: Buffer, read: () => number): Generator<Buffer> {
	for (let length = read(); length > 0; length = read()) {
		yield buffer.subarray(0, length);
	}
}

/** Gives what a pipe has ready, and then whether that was all. Linux can open a pipe again so that reading it does not block. */
function * readReady(descriptor: number, buffer: Buffer): Generator<Buffer, boolean> {
	let own: number | undefined;
	try {
		own = openSync(`/proc/self/fd/${descriptor}`, constants.O_RDONLY | constants.O_NONBLOCK);
		yield * readToEnd(buffer, () => readSync(own!, buffer));
		return true;
	} catch {
		return false;
	} finally {
		if (own !== undefined) {
			closeSync(own);
		}
	}
}

async function * piecesOf(descriptor: number, streams: boolean): AsyncGenerator<Buffer> {
	const buffer = Buffer.allocUnsafeSlow(pieceSize);
	const stats = streams ? fstatSync(descriptor) : undefined;
	if (!stats?.isFIFO() && !stats?.isSocket()) {
		yield * readToEnd(buffer, () => blocking(() => readSync(descriptor, buffer)));
	} else if (!(yield * readReady(descriptor, buffer))) {
		// A short input is there whole by now, and never needs the slow-loading means of waiting for more.
		yield * isBun ? readWithBun(descriptor) : (await import('./pipe.js')).readPipe(descriptor, buffer);
	}
}

export function isTyped(file: string | undefined): boolean {
	return file === undefined && isTerminal(stdin);
}

/** The file, or stdin. `streams` says that the menu will be open while it is read. */
export function inputSource(file: string | undefined, streams: boolean): Source {
	return {
		async * bytes() {
			if (isTyped(file)) {
				complain('waiting for words from the terminal; end them with Ctrl-D, or see tsmenu --help');
			}

			try {
				yield * piecesOf(file === undefined ? stdin : openSync(encodeText(file), 'r'), streams);
			} catch (error) {
				throw new TsmenuError(`cannot read ${file === undefined ? 'the standard input' : `'${file}'`}: ${reasonFor(error)}`);
			}
		},
	};
}
