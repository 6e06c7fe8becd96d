import {type Attribute, toggles} from './attribute.js';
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

/** As `man` writes it: a character struck over itself is bold, and one over `_` underlined. Else the last one shows. */
function overstruckPieces(text: string, attribute: Attribute): Piece[] {
	return text.split(/((?:[^\b]\p{M}*[\b])+[^\b]?\p{M}*)/u).map((part, place) => {
		const strokes = part.split('\b');
		const last = place % 2 === 0 ? part : strokes.pop()!;
		const on = place % 2 === 0 ? 0 : (strokes.includes(last) ? toggles.bold : 0) | (strokes.includes('_') && last !== '_' ? toggles.underline : 0);
		return {text: last, attribute: on === 0 ? attribute : {...attribute, on: attribute.on | on}};
	});
}

/** Obeys the colour sequences and overstrikes of a text, and drops all other sequences. The last piece, perhaps empty, has the look left in force. */
export function coloredPieces(text: string, initial: Attribute): Piece[] {
	const pieces: Piece[] = [];
	let attribute = initial;
	for (const [place, part] of text.split(escapeSequence).entries()) {
		if (place % 2 === 0) {
			for (const piece of part.includes('\b') ? overstruckPieces(part, attribute) : [{text: part, attribute}]) {
				pieces.push(piece);
			}
		} else {
			const parameters = colorParameters(part);
			attribute = parameters === undefined ? attribute : applySgr(attribute, parameters);
		}
	}

	return pieces;
}
