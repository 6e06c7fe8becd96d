import {decodeText} from 'tsmenu';

/** The NUL-ended records of the input, as many at a time as have arrived. */
export async function * readRecords(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
	let rest = Buffer.alloc(0);
	for await (const piece of input) {
		const bytes = Buffer.concat([rest, piece]);
		const end = bytes.lastIndexOf(0) + 1;
		rest = bytes.subarray(end);
		yield decodeText(bytes.subarray(0, end)).split('\0').slice(0, -1);
	}
}

export async function allRecords(input: AsyncIterable<Uint8Array>): Promise<string[]> {
	const batches: string[][] = [];
	for await (const records of readRecords(input)) {
		batches.push(records);
	}

	return batches.flat();
}
