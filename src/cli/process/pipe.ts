import {Socket, type SocketConstructorOpts} from 'node:net';
import {Alarm} from '../../stage/clock.js';
import {stdin} from './streams.js';

/** Leaves the event loop free while the producer is silent. One buffer serves all reads, so they make no garbage. */
export async function * readPipe(descriptor: number, buffer: Buffer): AsyncGenerator<Buffer> {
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
