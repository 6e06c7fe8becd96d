import {fstatSync, openSync, readSync} from 'node:fs';
import {Socket, type SocketConstructorOpts} from 'node:net';
import {isatty} from 'node:tty';
import {reasonFor, TsmenuError} from '../errors.js';
import {Alarm} from '../session/clock.js';
import {type Source} from '../session/feed.js';
import {blocking} from '../terminal/blocking.js';
import {encodeText} from '../text/utf8.js';
import {complain} from './streams.js';

const stdin = 0;
const pieceSize = 256 * 1024;

function * readBlocking(descriptor: number): Generator<Buffer> {
	const buffer = Buffer.allocUnsafeSlow(pieceSize);
	const read = (): number => blocking(() => readSync(descriptor, buffer));
	for (let length = read(); length > 0; length = read()) {
		yield buffer.subarray(0, length);
	}
}

/** Leaves the event loop free while the producer is silent. One buffer serves all reads, so they make no garbage. */
async function * readPipe(descriptor: number): AsyncGenerator<Buffer> {
	const buffer = Buffer.allocUnsafeSlow(pieceSize);
	const alarm = new Alarm();
	let outcome: number | Error = 0;
	const settle = (value: number | Error): false => {
		outcome = value;
		alarm.ring();
		return false;
	};

	const socket = new Socket({fd: descriptor, readable: true, writable: false, onread: {buffer, callback: settle}} as SocketConstructorOpts);
	socket.on('end', () => settle(0)).on('error', settle);
	if (descriptor === stdin) {
		// Node cannot open a second stream on it, and some libraries ask for that as they load.
		Object.defineProperty(process, 'stdin', {value: socket, configurable: true});
	}

	for (await alarm.sleep(); outcome !== 0; await alarm.sleep()) {
		if (typeof outcome !== 'number') {
			throw outcome as Error;
		}

		yield buffer.subarray(0, outcome);
		socket.resume();
	}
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
				const descriptor = file === undefined ? stdin : openSync(encodeText(file), 'r');
				const stats = streams ? fstatSync(descriptor) : undefined;
				yield * stats?.isFIFO() || stats?.isSocket() ? readPipe(descriptor) : readBlocking(descriptor);
			} catch (error) {
				throw new TsmenuError(`cannot read ${file === undefined ? 'the standard input' : `'${file}'`}: ${reasonFor(error)}`);
			}
		},
	};
}
