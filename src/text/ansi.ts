import {type Attribute} from './attribute.js';
import {applySgr} from './sgr.js';

/** A stretch of text in one look. */
export type Piece = {readonly text: string; readonly attribute: Attribute};

const controlSequence = String.raw`\x1B\[[0-?]*[ -/]*[@-~]?`;
// A title, a link and the like. One that is never closed ends with its line.
const controlString = String.raw`\x1B[\]PX^_][^\x07\x1B\n\0]*(?:\x07|\x1B\\)?`;
const shortSequence = String.raw`\x1B[ -/]*[0-~]?`;

/** Any escape sequence of ECMA-48, or as much of one as the text has left. */
export const escapeSequence = new RegExp(`(${controlSequence}|${controlString}|${shortSequence})`, 'g');

/** The parameters of a sequence, if it is one that sets colours. */
export function colorParameters(sequence: string): string | undefined {
	return /^\x1B\[([\d;:]*)m$/.exec(sequence)?.[1];
}

/** Obeys the colour sequences of a text and drops all others. The last piece, perhaps empty, has the look left in force. */
export function coloredPieces(text: string, initial: Attribute): Piece[] {
	const pieces: Piece[] = [];
	let attribute = initial;
	for (const [place, part] of text.split(escapeSequence).entries()) {
		if (place % 2 === 0) {
			pieces.push({text: part, attribute});
		} else {
			const parameters = colorParameters(part);
			attribute = parameters === undefined ? attribute : applySgr(attribute, parameters);
		}
	}

	return pieces;
}
