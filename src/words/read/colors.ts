import {coloredPieces, piecesOf, toSequences} from '../../text/ansi.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {toSgr} from '../../text/sgr.js';

export type ColorRules = {
	/** Whether the input's colours are shown. */
	readonly ansi: boolean;
	/** Whether each line is a word as it stands, be it empty, with no thought for line ends or encodings. */
	readonly verbatim: boolean;
};

/** A text, and the same with its colour sequences if it has any. */
export type Colored = {readonly text: string; readonly colored?: string | undefined};

/** The bytes that may start something to take out: ESC, backspace, and the two shifts. */
export const colorBytes = [0x1B, 0x08, 0x0E, 0x0F];

/** What `ls` and its like write, which needs no parsing until the word is drawn. */
const wholeWordInColor = /^\x1B\[[\d;:]*m([^\x1B\b\x0E\x0F]*)\x1B\[0*m$/;

/** A verbatim line loses only well-formed sequences, or else ESC with one character; shifts; and what a backspace takes back. */
const lostFromVerbatim = /(\x1B[[()\\][\d;:?]*[a-zA-Z@]|\x1B\]\d+[;:][ -~]+(?:\x07|\x1B\\)|\x1B[^\n]|[\x0E\x0F]|[^\n][\b])/u;

/** Takes the colours out of one word after another. Those that a word leaves in force go on in the next. */
export class ColorReader {
	inForce: Attribute = plain;

	constructor(readonly rules: ColorRules) {}

	take(raw: string): Colored {
		const {inForce, rules: {ansi, verbatim}} = this;
		if (!ansi || (inForce === plain && !/[\x1B\b\x0E\x0F]/.test(raw))) {
			return {text: raw};
		}

		const inOneColor = inForce === plain ? wholeWordInColor.exec(raw)?.[1] : undefined;
		if (inOneColor !== undefined) {
			return {text: inOneColor, colored: raw};
		}

		const pieces = verbatim ? piecesOf(raw.split(lostFromVerbatim), inForce) : coloredPieces(raw, inForce);
		this.inForce = pieces.at(-1)!.attribute;
		const carried = inForce === plain || verbatim ? '' : toSgr(inForce);
		return {text: pieces.map(piece => piece.text).join(''), colored: verbatim ? toSequences(pieces) : carried + raw};
	}
}
