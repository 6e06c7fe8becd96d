import {code} from './code.js';
import {batchSize, endsAt, extrasAt, mostParts, overreach, partsAt, scoresAt, startsAt, textsAt, tiesAt} from './layout.js';

/** Its source, in `kernel/` at the top of the project, says what each does. */
type Calls = {
	findLines(from: number, end: number, mostLength: number): number;
	readonly lettersOfAll: {readonly value: number};
	readonly longestLine: {readonly value: number};
	findLetters(count: number): void;
	rank(count: number, hasParts: boolean, floor: number, toBeat: number, caseWeight: number, filenameWeight: number, lengthWeight: number): void;
	join(count: number, separator: number): number;
};

type Memory = {readonly buffer: ArrayBuffer; grow(pages: number): number};

declare const WebAssembly: {
	Module: new (bytes: Uint8Array) => object;
	Memory: new (size: {initial: number}) => Memory;
	Instance: new (module: object, imports: object) => {exports: Calls};
};

const pageSize = 65_536;
const pagesFor = (textBytes: number): number => Math.ceil((textsAt + textBytes + overreach) / pageSize);

/** Addresses are 32 bits wide. */
export const mostTextBytes = 0xFF00_0000;

let compiled: object | undefined;

function viewsOf(buffer: ArrayBuffer): Kernel['views'] {
	return {
		bytes: Buffer.from(buffer, 0, textsAt),
		texts: Buffer.from(buffer, textsAt, buffer.byteLength - textsAt - overreach),
		starts: new Uint32Array(buffer, startsAt, batchSize),
		ends: new Uint32Array(buffer, endsAt, batchSize),
		extras: new Uint32Array(buffer, extrasAt, batchSize),
		parts: new Uint32Array(buffer, partsAt, 2 * mostParts),
		scores: new Float64Array(buffer, scoresAt, batchSize),
		ties: new Float64Array(buffer, tiesAt, batchSize),
	};
}

/** The vectorised loops, with a memory of their own in which texts can be kept. */
export class Kernel {
	/** Gives nothing where WebAssembly is turned off or has no room, as under `ulimit -v`. The plain code then does the work. */
	static open(): Kernel | undefined {
		try {
			compiled ??= new WebAssembly.Module(Buffer.from(code, 'base64'));
			const memory = new WebAssembly.Memory({initial: pagesFor(0)});
			return new Kernel(memory, new WebAssembly.Instance(compiled, {env: {memory}}).exports);
		} catch {
			return undefined;
		}
	}

	/** They are good until the next `makeRoom`. */
	views: Readonly<Record<'bytes' | 'texts', Buffer> & Record<'starts' | 'ends' | 'extras' | 'parts', Uint32Array> & Record<'scores' | 'ties', Float64Array>>;

	private constructor(readonly memory: Memory, readonly calls: Calls) {
		this.views = viewsOf(memory.buffer);
	}

	/** Nothing is copied, and a page costs nothing until it is written to. */
	makeRoom(textBytes: number): Buffer {
		this.memory.grow(pagesFor(textBytes) - (this.memory.buffer.byteLength / pageSize));
		this.views = viewsOf(this.memory.buffer);
		return this.views.texts;
	}
}
