// A byte that is not valid UTF-8 travels through strings as the lone surrogate U+DC00 + byte,
// which no valid text holds, so that it can be printed again unchanged.
const strayBase = 0xDC00;
const strayByte = /[\uDC80-\uDCFF]/u;

/** What a person sees as one broken character: a lead byte with the followers that it got, or any other stray byte. */
export const malformedCharacter = /[\uDCC0-\uDCDF][\uDC80-\uDCBF]?|[\uDCE0-\uDCEF][\uDC80-\uDCBF]{0,2}|[\uDCF0-\uDCF7][\uDC80-\uDCBF]{0,3}|[\uDC80-\uDCFF\uFFFE\uFFFF]/gu;

/** The lowest code point that takes each number of bytes. */
const lowestOfSize = [0, 0, 0x80, 0x800, 0x10000];

/** The code point that starts with a byte beyond ASCII, or -1 if that is a stray. */
export function codePointAt(bytes: Uint8Array, start: number, end: number): number {
	const size = sequenceLength(bytes[start]!);
	let codePoint = bytes[start]! & (0xFF >> (size + 1));
	for (let at = start + 1; at < start + size; at++) {
		if (at === end || (bytes[at]! & 0xC0) !== 0x80) {
			return -1;
		}

		codePoint = (codePoint << 6) | (bytes[at]! & 0x3F);
	}

	return size === 1 || codePoint < lowestOfSize[size]! || codePoint > 0x10FFFF || (codePoint >= 0xD800 && codePoint <= 0xDFFF) ? -1 : codePoint;
}

/** Decodes UTF-8 without loss: `encodeText` gives the same bytes back, valid or not. */
export function decodeText(bytes: Buffer, start = 0, end = bytes.length): string {
	const text = bytes.toString('utf8', start, end);
	if (!text.includes('\uFFFD')) {
		return text;
	}

	const units = Buffer.allocUnsafe(2 * (end - start));
	let length = 0;
	for (let at = start; at < end;) {
		const lead = bytes[at]!;
		const codePoint = lead < 0x80 ? lead : codePointAt(bytes, at, end);
		at += codePoint < 0 ? 1 : sequenceLength(lead);
		length = codePoint > 0xFFFF
			? length + units.write(String.fromCodePoint(codePoint), length, 4, 'utf16le')
			: units.writeUInt16LE(codePoint < 0 ? strayBase + lead : codePoint, length);
	}

	return units.toString('utf16le', 0, length);
}

export function encodeText(text: string): Buffer {
	const bytes = Buffer.from(text);
	if (!strayByte.test(text)) {
		return bytes;
	}

	// Each stray has been written as the three bytes of U+FFFD, and takes one.
	let length = 0;
	for (let index = 0, at = 0; index < text.length; index++) {
		const codePoint = text.codePointAt(index)!;
		const next = at + sequenceLength(bytes[at]!);
		if (codePoint >= strayBase + 0x80 && codePoint <= strayBase + 0xFF) {
			bytes[length++] = codePoint - strayBase;
			at = next;
		}

		while (at < next) {
			bytes[length++] = bytes[at++]!;
		}

		index += codePoint > 0xFFFF ? 1 : 0;
	}

	return bytes.subarray(0, length);
}

/** How many bytes the sequence that starts with this byte should have. */
export function sequenceLength(lead: number): number {
	if (lead < 0xC0 || lead > 0xF7) {
		return 1;
	}

	// The number of its leading ones.
	return Math.clz32(~lead << 24);
}

/** The length of `bytes` without a character that is cut short at their end. */
export function wholeLength(bytes: Uint8Array): number {
	for (let start = bytes.length - 1; start >= Math.max(0, bytes.length - 3); start--) {
		const byte = bytes[start]!;
		if (byte < 0x80 || byte >= 0xC0) {
			return start + sequenceLength(byte) > bytes.length ? start : bytes.length;
		}
	}

	return bytes.length;
}

/** The code points of a text, which is what smenu means by characters. */
export function characters(text: string): string[] {
	return Array.from(text);
}

/** The index after the character that covers `position`, which may be either half of a surrogate pair. */
export function indexAfter(text: string, position: number): number {
	return position + ((text.codePointAt(position) ?? 0) > 0xFFFF ? 2 : 1);
}
