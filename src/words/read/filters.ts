// The stages that bytes pass before they are split. Each takes its input in pieces, cut anywhere.
import {colorParameters, escapeSequence} from '../../text/ansi.js';
import {byteOrderMark, mayBecomeMark} from '../../text/byte-order.js';
import {characters, decodeText, encodeText, wholeLength} from '../../text/utf8.js';

/** Returns what can go on now, and holds back what depends on bytes still to come. */
export type Filter = (bytes: Buffer, isLast: boolean) => Buffer;

export const noBytes: Buffer = Buffer.alloc(0);

const lineFeed = 0x0A;
const carriageReturn = 0x0D;
const escape = 0x1B;
const backslash = 0x5C;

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

/** Drops each CR that comes before an LF. With `alone`, the other CRs become LFs. */
function withoutReturns(bytes: Buffer, alone: boolean): Buffer {
	const kept = Buffer.allocUnsafe(bytes.length);
	let length = 0;
	for (let at = 0; at < bytes.length; at++) {
		const byte = bytes[at]!;
		if (byte !== carriageReturn || bytes[at + 1] !== lineFeed) {
			kept[length++] = alone && byte === carriageReturn ? lineFeed : byte;
		}
	}

	return kept.subarray(0, length);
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

		const endsInReturn = bytes.at(-1) === carriageReturn;
		const converted = withoutReturns(!isLast && endsInReturn ? held.keep(bytes, bytes.length - 1) : bytes, lineEnd === 'CR');
		return isLast && endsInReturn ? converted.fill(lineFeed, converted.length - 1) : converted;
	};
}

/**
For lines that are taken literally, where a CR may be part of a name. It is a line end only in a file that has no other
kind: before every LF of the first piece, or at the end of an input without LF.
*/
export function toLineFeedsIfUniform(): Filter {
	/** All from the first CR on, while there has been no LF. */
	const held: Buffer[] = [];
	let convert: Filter | undefined;

	return (piece, isLast) => {
		if (convert) {
			return convert(piece, isLast);
		}

		const hasLineFeed = piece.includes(lineFeed);
		if (!hasLineFeed && !isLast) {
			const from = held.length > 0 ? 0 : piece.indexOf(carriageReturn);
			held.push(...from < 0 ? [] : [Buffer.from(piece.subarray(from))]);
			return from < 0 ? piece : piece.subarray(0, from);
		}

		const bytes = held.length > 0 ? Buffer.concat([...held.splice(0), piece]) : piece;
		let bare = bytes.indexOf(lineFeed);
		while (bare >= 0 && bytes[bare - 1] === carriageReturn) {
			bare = bytes.indexOf(lineFeed, bare + 1);
		}

		const isUniform = hasLineFeed ? bare < 0 : bytes.at(-1) === carriageReturn;
		convert = isUniform ? toLineFeeds(Infinity) : unchanged => unchanged;
		return convert(bytes, isLast);
	};
}

/** Where a sequence starts that the next piece could still add to. None goes past the end of a line, or past another's start. */
function lastOpening(bytes: Buffer): number {
	const lineStart = Math.max(bytes.lastIndexOf(lineFeed), bytes.lastIndexOf(0)) + 1;
	const last = bytes.lastIndexOf(escape);
	// An escape at the very end may be the one that closes a title or a link.
	const before = last > 0 && last === bytes.length - 1 ? bytes.lastIndexOf(escape, last - 1) : -1;
	const opening = before >= lineStart && bytes[before + 1] !== backslash ? before : last;
	return opening < lineStart || bytes[opening + 1] === backslash ? bytes.length : opening;
}

/** Drops every escape sequence but those for colours. It comes before splitting, since a title or a link may hold blanks. */
export function withColorsOnly(lookAhead: number): Filter {
	const held = new Held();
	return (piece, isLast) => {
		const bytes = held.release(piece);
		if (!bytes.includes(escape) || !/\x1B(?!\[[\d;:]*m)/.test(bytes.toString('latin1'))) {
			return bytes;
		}

		const opening = lastOpening(bytes);
		const whole = isLast || bytes.length - opening > lookAhead ? bytes.length : opening;
		const text = held.keep(bytes, whole).toString('latin1');
		return Buffer.from(text.replaceAll(escapeSequence, sequence => (colorParameters(sequence) === undefined ? '' : sequence)), 'latin1');
	};
}

export const withoutNul: Filter = bytes => (bytes.includes(0) ? Buffer.from(bytes.toString('latin1').replaceAll(/\0+/g, ''), 'latin1') : bytes);

export function replacing(pattern: RegExp, replacement: string): Filter {
	return bytes => encodeText(decodeText(bytes).replaceAll(pattern, () => replacement));
}

export function withoutCharacters(zapped: string): Filter {
	const members = characters(zapped).map(character => `\\u{${character.codePointAt(0)!.toString(16)}}`);
	return replacing(new RegExp(`[${members.join('')}]`, 'gu'), '');
}
