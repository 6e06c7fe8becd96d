import {fstatSync, openSync, readSync} from 'node:fs';
import {isatty} from 'node:tty';
import {reasonFor, TsmenuError} from '../errors.js';
import {type Source} from '../session/feed.js';
import {blocking} from '../terminal/blocking.js';
import {isBun, readWithBun} from '../terminal/bun.js';
import {encodeText} from '../text/utf8.js';
import {complain} from './streams.js';

const stdin = 0;
const pieceSize = 256 * 1024;

function * readBlocking(descriptor: number, buffer: Buffer): Generator<Buffer> {
	const read = (): number => blocking(() => readSync(descriptor, buffer));
	for (let length = read(); length > 0; length = read()) {
		yield buffer.subarray(0, length);
	}
}

async function piecesOf(descriptor: number, streams: boolean): Promise<Iterable<Buffer> | AsyncIterable<Buffer>> {
	const buffer = Buffer.allocUnsafeSlow(pieceSize);
	const stats = streams ? fstatSync(descriptor) : undefined;
	if (!stats?.isFIFO() && !stats?.isSocket()) {
		return readBlocking(descriptor, buffer);
	}

	return isBun ? readWithBun(descriptor) : (await import('./pipe.js')).readPipe(descriptor, buffer);
}

export function isTyped(file: string | undefined): boolean {
	return file === undefined && isatty(stdin);
}

/** The file, or stdin. `streams` says that the menu will be open while it is read. */
export function inputSource(file: string | undefined, streams: boolean): Source {
	return {
		async * bytes() {
			if (isTyped(file)) {
				complain('waiting for words from the terminal; end them with Ctrl-D, or see tsmenu --help');
			}

			try {
				yield * await piecesOf(file === undefined ? stdin : openSync(encodeText(file), 'r'), streams);
			} catch (error) {
				throw new TsmenuError(`cannot read ${file === undefined ? 'the standard input' : `'${file}'`}: ${reasonFor(error)}`);
			}
		},
	};
}
