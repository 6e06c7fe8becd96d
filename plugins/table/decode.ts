// Turns the bytes of a file, however it was saved, into text with line feeds.
import {decodeText, TsmenuError} from 'tsmenu';

export type Piece = {readonly text: string; readonly isLast: boolean; readonly isPause?: boolean};

type OnDoubt = (() => void) | undefined;
type Decoder = (bytes: Buffer, isLast: boolean) => string;

/** Small enough to parse between two keys. */
const pieceSize = 32 * 1024;
const signatureLength = 4;

const unreadable: ReadonlyArray<readonly [RegExp, string]> = [
	[/^(?:504b0304|d0cf11e0)/, 'the input is a workbook or an archive, not text; save it as CSV'],
	[/^1f8b/, 'the input is compressed; pass it through gunzip'],
	[/^(?:fffe0000|0000feff)/, 'the input is in UTF-32; save it as UTF-8'],
];

// The bytes 80 to 9F. Some releases of Node decode Windows-1252 as Latin-1, which has controls there.
const windowsSigns = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

function fromWindows(stray: string): string {
	const byte = stray.charCodeAt(0) & 0xFF;
	return windowsSigns[byte - 0x80] ?? String.fromCharCode(byte);
}

/** Western text seldom has four such characters in a row, and Cyrillic, Greek or Chinese nearly always. */
const foreignRun = /[\uDC80-\uDCFF][^\0-\u007F]{3}/u;

/** UTF-8, with each byte that is not valid there read as Windows-1252, or without `onDoubt` kept. */
function utf8OrWindows(onDoubt: OnDoubt): Decoder {
	let held: Buffer = Buffer.alloc(0);
	return (piece, isLast) => {
		const bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece;
		const tail = bytes.toString('latin1', Math.max(0, bytes.length - 3));
		const end = bytes.length - (isLast ? 0 : /[\xC2-\xF4][\x80-\xBF]*$/.exec(tail)?.[0].length ?? 0);
		held = bytes.subarray(end);
		const text = decodeText(bytes.subarray(0, end));
		if (!onDoubt) {
			return text;
		}

		if (foreignRun.test(text)) {
			onDoubt();
		}

		return text.replaceAll(/[\uDC80-\uDCFF]/gu, fromWindows);
	};
}

function decoderFor(start: Buffer, onDoubt: OnDoubt): Decoder {
	const signature = start.toString('hex', 0, signatureLength);
	const problem = unreadable.find(([pattern]) => pattern.test(signature))?.[1];
	if (problem) {
		throw new TsmenuError(problem);
	}

	// Without a mark, UTF-16 shows in the zero half of its first character.
	const encoding = /^(?:fffe|(?!00)..00)/.test(signature) ? 'utf-16le' : (/^(?:feff|00(?!00))/.test(signature) ? 'utf-16be' : undefined);
	const decoder = encoding && new TextDecoder(encoding);
	return decoder ? (bytes, isLast) => decoder.decode(bytes, {stream: !isLast}) : utf8OrWindows(onDoubt);
}

async function * decoded(input: AsyncIterable<Uint8Array>, onDoubt: OnDoubt): AsyncGenerator<Piece> {
	let start = Buffer.alloc(0);
	let decode: Decoder | undefined;
	for await (const piece of input) {
		const bytes = Buffer.concat([start, piece]);
		if (!decode && bytes.length < signatureLength) {
			start = bytes;
			continue;
		}

		start = Buffer.alloc(0);
		decode ??= decoderFor(bytes, onDoubt);
		for (let at = 0; at < bytes.length; at += pieceSize) {
			yield {text: decode(bytes.subarray(at, at + pieceSize), false), isLast: false};
		}
	}

	yield {text: (decode ?? decoderFor(start, onDoubt))(start, true), isLast: true};
}

function withLineFeeds(text: string, ending: string): string {
	// Blank lines count towards no limit but that of size, and would take long to reach it one by one.
	const count = Math.floor(text.length / ending.length);
	return text.startsWith(ending) && text === ending.repeat(count) ? '\n'.repeat(count) : text.replaceAll(ending === '\r' ? /\r\n?/g : ending, '\n');
}

/**
Wherever the input has the ending of its first line, the text has a line feed. Any other CR is data.

`onDoubt` is called if the input seems to be in a code page other than Windows-1252. Without it, bytes that are not UTF-8 stay as they are.
*/
export async function * textsOf(input: AsyncIterable<Uint8Array>, onDoubt: OnDoubt): AsyncGenerator<Piece> {
	let ending: string | undefined;
	let held = '';
	let hasBegun = false;
	for await (const {text: read, isLast} of decoded(input, onDoubt)) {
		const whole: string = held + (hasBegun ? read : read.replace(/^\uFEFF+/, ''));
		hasBegun ||= whole !== '';
		held = isLast || ending === '\n' ? '' : /\r{0,2}$/.exec(whole.slice(-2))![0];
		const text = whole.slice(0, whole.length - held.length);
		ending ??= /\r{0,2}\n|\r/.exec(text)?.[0];
		yield {text: ending === undefined || ending === '\n' ? text : withLineFeeds(text, ending), isLast};
	}
}
