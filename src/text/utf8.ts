// A byte that is not valid UTF-8 travels through strings as the lone surrogate U+DC00 + byte,
// which no valid text holds, so that it can be printed again unchanged.
const strayBase = 0xDC00;
const strayBytes = /([\uDC80-\uDCFF]+)/u;

/** What a person sees as one broken character: a lead byte with the followers that it got, or any other stray byte. */
export const malformedCharacter = /[\uDCC0-\uDCDF][\uDC80-\uDCBF]?|[\uDCE0-\uDCEF][\uDC80-\uDCBF]{0,2}|[\uDCF0-\uDCF7][\uDC80-\uDCBF]{0,3}|[\uDC80-\uDCFF\uFFFE\uFFFF]/gu;

const validSequences = [
	/[\xC2-\xDF][\x80-\xBF]/,
	/\xE0[\xA0-\xBF][\x80-\xBF]/,
	/\xED[\x80-\x9F][\x80-\xBF]/,
	/[\xE1-\xEC\xEE\xEF][\x80-\xBF]{2}/,
	/\xF0[\x90-\xBF][\x80-\xBF]{2}/,
	/[\xF1-\xF3][\x80-\xBF]{3}/,
	/\xF4[\x80-\x8F][\x80-\xBF]{2}/,
];
const sequenceOrStray = new RegExp(`${validSequences.map(({source}) => source).join('|')}|[\\x80-\\xFF]`, 'g');

/** Decodes UTF-8 without loss: `encodeText` gives the same bytes back, valid or not. */
export function decodeText(bytes: Buffer, start = 0, end = bytes.length): string {
	const text = bytes.toString('utf8', start, end);
	if (!text.includes('\uFFFD')) {
		return text;
	}

	return bytes.toString('latin1', start, end).replaceAll(sequenceOrStray, found =>
		found.length === 1 ? String.fromCharCode(strayBase + found.charCodeAt(0)) : Buffer.from(found, 'latin1').toString());
}

export function encodeText(text: string): Buffer {
	if (!strayBytes.test(text)) {
		return Buffer.from(text);
	}

	// Latin-1 keeps the low byte of each code unit, which for a stray is the byte itself.
	return Buffer.concat(text.split(strayBytes).map((part, index) => Buffer.from(part, index % 2 === 0 ? 'utf8' : 'latin1')));
}

/** How many bytes the sequence that starts with this byte should have. */
export function sequenceLength(lead: number): number {
	if (lead < 0xC0 || lead > 0xF7) {
		return 1;
	}

	return lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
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
