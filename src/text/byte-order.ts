export type ByteOrderMark = {readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be'; readonly bytes: readonly number[]};

const marks: readonly ByteOrderMark[] = [
	{encoding: 'utf-8', bytes: [0xEF, 0xBB, 0xBF]},
	{encoding: 'utf-16le', bytes: [0xFF, 0xFE]},
	{encoding: 'utf-16be', bytes: [0xFE, 0xFF]},
];

/** Whether more bytes could still make a mark of these. */
export function mayBecomeMark(start: Uint8Array): boolean {
	return marks.some(({bytes}) => start.length < bytes.length && start.every((byte, index) => bytes[index] === byte));
}

export function byteOrderMark(start: Uint8Array): ByteOrderMark | undefined {
	return marks.find(({bytes}) => bytes.every((byte, index) => start[index] === byte));
}

/** The text of a whole file, in UTF-8 or in whatever encoding its mark names. */
export function decodeFile(bytes: Uint8Array): string {
	return new TextDecoder(byteOrderMark(bytes)?.encoding).decode(bytes);
}
