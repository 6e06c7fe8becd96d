// A set of characters in one number: a bit for each letter in either case, and four for the digits between them.
// A word can match a query only if it has all the query's bits, which rules most words out without a look at their bytes.

const anyLetters = 0x3FFFFFFF;
/** Beside the letters: the word is not printable ASCII. */
export const notPlain = 0x40000000;

function letterBit(code: number): number {
	const lower = code | 0x20;
	if (lower >= 0x61 && lower <= 0x7A) {
		return 1 << (lower - 0x61);
	}

	return code >= 0x30 && code <= 0x39 ? 1 << (26 + (code % 4)) : 0;
}

/** The ASCII letters and digits of a text. */
export function lettersIn(text: string): number {
	let letters = 0;
	for (let index = 0; index < text.length; index++) {
		letters |= letterBit(text.charCodeAt(index));
	}

	return letters;
}

/** The letters that a byte of UTF-8 could stand for: an accented letter is found by its bare one, and a control by how it is spelled. */
export function lettersOfByte(byte: number): number {
	if (byte >= 0x20 && byte < 0x7F) {
		return letterBit(byte);
	}

	const latin1 = 0xC3;
	if (byte === latin1) {
		return notPlain | lettersIn('aceinosuy');
	}

	const mayBeLatin = (byte > latin1 && byte <= 0xCA) || [0xCD, 0xE1, 0xE2, 0xEF].includes(byte);
	return notPlain | (mayBeLatin || byte < 0x20 ? anyLetters : 0);
}

/** The same as a table, for loops over many bytes. */
export const byteLetters = new Int32Array(256).map((_, byte) => lettersOfByte(byte));

export function lettersOfBytes(bytes: Uint8Array, start: number, end: number): number {
	let letters = 0;
	for (let at = start; at < end; at++) {
		letters |= byteLetters[bytes[at]!]!;
	}

	return letters;
}
