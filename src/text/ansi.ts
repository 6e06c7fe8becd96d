import {type Attribute, isSameLook, plain, toggles} from './attribute.js';
import {linkOf, linkOpening, toLinkSequence} from './link.js';
import {applySgr, toSgr} from './sgr.js';

/** A stretch of text in one look. An empty one may stand for `ESC [ K`, which fills the rest of the row with its background. */
export type Piece = {readonly text: string; readonly attribute: Attribute; readonly fills?: boolean};

const fillSequence = '\u001B[K';

export const controlSequence = /\x1B\[[0-?]*[ -/]*[@-~]?/g;
// A title, a link and the like. One that is never closed ends with its line.
const controlString = String.raw`\x1B[\]PX^_][^\x07\x1B\n\0]*(?:\x07|\x1B\\)?`;
const shortSequence = String.raw`\x1B[ -/]*[0-~]?`;

/** Any escape sequence of ECMA-48, or as much of one as the text has left. */
export const escapeSequence = new RegExp(`(${controlSequence.source}|${controlString}|${shortSequence})`, 'g');

/** A text without its escape sequences: colours, links, titles and the like. */
export const stripEscapes = (text: string): string => (text.includes('\u001B') ? text.replaceAll(escapeSequence, '') : text);

/** The parameters of a sequence, if it is one that sets colours. */
export function colorParameters(sequence: string): string | undefined {
	return /^\x1B\[([\d;:]*)m$/.exec(sequence)?.[1];
}

/** As `man` writes it: a character struck over itself is bold, and one over `_` underlined. Else the last one shows. */
function overstruckPieces({text, attribute}: Piece): Piece[] {
	return text.split(/((?:[^\b]\p{M}*[\b])+[^\b]?\p{M}*)/u).map((part, place) => {
		const strokes = part.split('\b');
		const last = place % 2 === 0 ? part : strokes.pop()!;
		const on = place % 2 === 0 ? 0 : (strokes.includes(last) ? toggles.bold : 0) | (strokes.includes('_') && last !== '_' ? toggles.underline : 0);
		return {text: last, attribute: on === 0 ? attribute : {...attribute, on: attribute.on | on}};
	});
}

function afterSequence(attribute: Attribute, sequence: string, keepsLinks: boolean): Attribute {
	if (keepsLinks && sequence.startsWith(linkOpening)) {
		// Readers have a fast path for as long as `plain` itself is in force.
		const linked = {...attribute, link: linkOf(sequence)};
		return isSameLook(linked, plain) ? plain : linked;
	}

	const parameters = colorParameters(sequence);
	return parameters === undefined ? attribute : applySgr(attribute, parameters);
}

/** The parts are texts and sequences by turns. The last piece, perhaps empty, has the look left in force. */
export function piecesOf(parts: readonly string[], initial: Attribute, keepsLinks = true): Piece[] {
	const pieces: Piece[] = [];
	let attribute = initial;
	let hasFill = false;
	for (const [place, part] of parts.entries()) {
		if (place % 2 === 0) {
			pieces.push({text: part, attribute});
		} else if (part === fillSequence || part === '\u001B[0K') {
			// `grep` erases after each of its sequences, which without a background is worth no piece.
			hasFill ||= attribute.background !== undefined;
			pieces.push(...hasFill ? [{text: '', attribute, fills: true}] : []);
		} else {
			attribute = afterSequence(attribute, part, keepsLinks);
		}
	}

	return pieces;
}

/** Obeys the colour sequences and overstrikes of a text, and drops all other sequences. */
export function coloredPieces(source: string, initial: Attribute, {keepsLinks = false} = {}): Piece[] {
	const pieces = piecesOf(source.split(escapeSequence), initial, keepsLinks);
	return source.includes('\b') ? pieces.flatMap(piece => (piece.text.includes('\b') ? overstruckPieces(piece) : piece)) : pieces;
}

/** The same, with links. */
export const linkedPieces = (text: string, initial: Attribute): Piece[] => coloredPieces(text, initial, {keepsLinks: true});

/** Pieces as a text that reads back the same. */
export function toSequences(pieces: readonly Piece[]): string {
	let written = '';
	let link: string | undefined;
	for (const {text, attribute, fills} of pieces) {
		if (fills) {
			written += toSgr(attribute) + fillSequence;
		} else if (text !== '') {
			written += (attribute.link === link ? '' : toLinkSequence(attribute.link)) + toSgr(attribute) + text;
			({link} = attribute);
		}
	}

	return written;
}
