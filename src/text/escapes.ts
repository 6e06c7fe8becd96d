import {decodeText, malformedCharacter, sequenceLength} from './utf8.js';

const codePointEscape = /\\U([\da-fA-F]{0,6})/g;
const byteEscape = /\\u(?:([\da-fA-F]{2})((?:[89abAB][\da-fA-F]){0,3})|.{0,2})/gsu;

function fromCodePoint(hex: string, substitute: string): string {
	const codePoint = Number.parseInt(hex, 16);
	const isCharacter = hex.length === 6 && codePoint <= 0x10FFFF && (codePoint < 0xD800 || codePoint > 0xDFFF);
	return isCharacter ? String.fromCodePoint(codePoint) : substitute;
}

function fromBytes(lead: string, followers: string, substitute: string): string {
	const digits = (sequenceLength(Number.parseInt(lead, 16)) - 1) * 2;
	const character = decodeText(Buffer.from(lead + followers.slice(0, digits), 'hex'));
	return character.replaceAll(malformedCharacter, () => substitute) + followers.slice(digits);
}

/** Decodes `\U` with six hex digits, then `\u` with the UTF-8 bytes of one character. A NUL ends the text. */
export function decodeEscapes(text: string, substitute: string): string {
	if (!text.includes('\\')) {
		return text;
	}

	return text
		.replaceAll(codePointEscape, (_, hex: string) => fromCodePoint(hex, substitute))
		.replaceAll(byteEscape, (_, lead?: string, followers?: string) =>
			lead === undefined ? substitute : fromBytes(lead, followers ?? '', substitute))
		.replace(/\0.*/s, '');
}
