// The stages that bytes pass before they are split. Each takes its input in pieces, cut anywhere.
import {colorParameters, escapeSequence} from '../../text/ansi.js';
import {byteOrderMark, mayBecomeMark} from '../../text/byte-order.js';
import {characters, decodeText, encodeText, malformedCharacter, wholeLength} from '../../text/utf8.js';

/** Returns what can go on now, and holds back what depends on bytes still to come. */
export type Filter = (bytes: Buffer, isLast: boolean) => Buffer;

export const noBytes: Buffer = Buffer.alloc(0);

const lineFeed = 0x0A;
const carriageReturn = 0x0D;

/** Bytes that wait for the next piece. They are copied, since a piece is only lent. */
export class Held {
	#bytes = noBytes;
	#length = 0;

	/** Gives what was held, followed by `piece`. */
	release(piece: Buffer): Buffer {
		const length = this.#length;
		this.#length = 0;
		return length === 0 ? piece : Buffer.concat([this.#bytes.subarray(0, length), piece]);
	}

	/** Holds `bytes` from `start` on, and gives those before. */
	keep(bytes: Buffer, start: number): Buffer {
		if (bytes.length - start > this.#bytes.length) {
			this.#bytes = Buffer.allocUnsafe((bytes.length - start) * 2);
		}

		this.#length = bytes.copy(this.#bytes, 0, start);
		return bytes.subarray(0, start);
	}
}

/** Gives UTF-8 without a byte-order mark, in pieces that end between characters. */
export function toUtf8(): Filter {
	const held = new Held();
	let started = false;
	let utf16: InstanceType<typeof TextDecoder> | undefined;

	return (piece, isLast) => {
		let bytes = held.release(piece);
		if (!started) {
			if (mayBecomeMark(bytes) && !isLast) {
				return held.keep(bytes, 0);
			}

			started = true;
			const mark = byteOrderMark(bytes);
			bytes = bytes.subarray(mark?.bytes.length);
			utf16 = mark && mark.encoding !== 'utf-8' ? new TextDecoder(mark.encoding) : undefined;
		}

		if (utf16) {
			return Buffer.from(utf16.decode(bytes, {stream: !isLast}));
		}

		return isLast ? bytes : held.keep(bytes, wholeLength(bytes));
	};
}

function replaced(bytes: Buffer, pattern: RegExp, replacement: string): Buffer {
	return Buffer.from(bytes.toString('latin1').replaceAll(pattern, replacement), 'latin1');
}

/** Turns CRLF into LF, and CR too if the input has no LF within `lookAhead` bytes of its first CR. */
export function toLineFeeds(lookAhead: number): Filter {
	const held = new Held();
	let lineEnd: 'LF' | 'CR' | undefined;

	return (piece, isLast) => {
		const bytes = held.release(piece);
		lineEnd ??= piece.includes(lineFeed) ? 'LF' : undefined;
		if (!bytes.includes(carriageReturn)) {
			return bytes;
		}

		lineEnd ??= isLast || bytes.length > lookAhead ? 'CR' : undefined;
		if (lineEnd === undefined) {
			return held.keep(bytes, 0);
		}

		const settled = !isLast && bytes.at(-1) === carriageReturn ? held.keep(bytes, bytes.length - 1) : bytes;
		return replaced(settled, lineEnd === 'CR' ? /\r\n?/g : (isLast ? /\r\n|\r$/g : /\r\n/g), '\n');
	};
}

/**
For lines that are taken literally, where a CR may be part of a name. It is a line end only in a file that has no other
kind: before every LF of the first piece, or at the end of an input without LF.
*/
export function toLineFeedsIfUniform(lookAhead: number): Filter {
	const held = new Held();
	let convert: Filter | undefined;

	return (piece, isLast) => {
		const bytes = held.release(piece);
		if (!convert) {
			const hasLineFeed = piece.includes(lineFeed);
			if (!hasLineFeed && !isLast && bytes.length <= lookAhead) {
				return held.keep(bytes, 0);
			}

			const isUniform = hasLineFeed ? bytes.includes(carriageReturn) && !/(?<!\r)\n/.test(bytes.toString('latin1')) : bytes.at(-1) === carriageReturn;
			convert = isUniform ? toLineFeeds(lookAhead) : unchanged => unchanged;
		}

		return convert(bytes, isLast);
	};
}

/** Drops every escape sequence but those for colours. It comes before splitting, since a title or a link may hold blanks. */
export function withColorsOnly(lookAhead: number): Filter {
	const held = new Held();
	return (piece, isLast) => {
		const bytes = held.release(piece);
		if (!bytes.includes(0x1B) || !/\x1B(?!\[[\d;:]*m)/.test(bytes.toString('latin1'))) {
			return bytes;
		}

		// No sequence goes past the end of a line.
		const whole = isLast || bytes.length > lookAhead + piece.length ? bytes.length : Math.max(bytes.lastIndexOf(lineFeed), bytes.lastIndexOf(0)) + 1;
		const text = held.keep(bytes, whole).toString('latin1');
		return Buffer.from(text.replaceAll(escapeSequence, sequence => (colorParameters(sequence) === undefined ? '' : sequence)), 'latin1');
	};
}

export function withoutNul(): Filter {
	return bytes => (bytes.includes(0) ? replaced(bytes, /\0+/g, '') : bytes);
}

export function withSubstitute(substitute: string): Filter {
	return bytes => encodeText(decodeText(bytes).replaceAll(malformedCharacter, () => substitute));
}

export function withoutCharacters(zapped: string): Filter {
	const members = characters(zapped).map(character => `\\u{${character.codePointAt(0)!.toString(16)}}`);
	const pattern = new RegExp(`[${members.join('')}]`, 'gu');
	return bytes => encodeText(decodeText(bytes).replaceAll(pattern, ''));
}
