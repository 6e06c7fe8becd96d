import {encodeText} from '../text/utf8.js';
import {type Stream} from './types.js';

export async function * bytesOf(stream: Stream = ''): AsyncGenerator<Buffer> {
	for await (const piece of typeof stream === 'string' || stream instanceof Uint8Array ? [stream] : stream) {
		yield typeof piece === 'string' ? encodeText(piece) : Buffer.from(piece.buffer, piece.byteOffset, piece.byteLength);
	}
}
