import {type LitWord} from '../menu/list/word-text.js';
import {coloredPieces, type Piece} from '../text/ansi.js';
import {type Attribute, overlay, plain} from '../text/attribute.js';
import {shownForm, withTabStops} from '../text/display.js';
import {glyphsWithin, widthOf} from '../text/width.js';
import {bisect} from '../words/store/bisect.js';
import {type WordList} from '../words/word-list.js';
import {type Look} from './brush.js';

export type StyledGlyph = Piece & {readonly width: number};

/** How a word is drawn: all in one look, or in the look that a function gives each character by its index in the shown text. */
export type Brush = Attribute | ((index: number, length: number) => Attribute);

/** The looks that the input gave to the stretches of a word, and where each ends. */
type Colors = {readonly looks: readonly Attribute[]; readonly ends: readonly number[]};

const knownColors = new WeakMap<LitWord, Colors>();

function inputColors(list: WordList, index: number): Colors {
	const pieces = coloredPieces(list.colored(index) ?? '', plain).filter(({text}) => text !== '');
	let [end, column] = [0, 0];
	const ends = pieces.map(({text}) => {
		const shown = list.display.literal ? withTabStops(text, list.display, column) : shownForm(text, list.display);
		column += widthOf(shown);
		return end += shown.length;
	});
	return {looks: pieces.map(({attribute}) => attribute), ends};
}

/** The input's own colours for a word, under its look. If the word was rewritten, all of it takes the first. */
function withInputColors(list: WordList, index: number, word: LitWord, field: Attribute): Brush {
	const {looks, ends} = knownColors.get(word) ?? knownColors.set(word, inputColors(list, index)).get(word)!;
	if (looks.length <= 1 || ends.at(-1) !== word.text.length) {
		return looks[0] ? overlay(looks[0], field) : field;
	}

	const overlaid = new Map<number, Attribute>();
	return at => {
		const piece = bisect(0, ends.length, other => at < ends[other]!);
		return overlaid.get(piece) ?? overlaid.set(piece, overlay(looks[piece] ?? plain, field)).get(piece)!;
	};
}

export function lookAt(brush: Brush, index: number, length: number): Attribute {
	return typeof brush === 'function' ? brush(index, length) : brush;
}

export function brushFor(list: WordList, index: number, look: Look, word: LitWord): Brush {
	const {positions} = word;
	const unlit = look.hidesColors ? look.field : withInputColors(list, index, word, look.field);
	if (positions.length === 0) {
		return unlit;
	}

	const lit = new Set(positions);
	const isLit = (at: number, length: number): boolean => length > 0 && (lit.has(at) || isLit(at + 1, Math.min(length, 8) - 1));
	return (at, length) => (isLit(at, length) ? look.matched : lookAt(unlit, at, length));
}

/** The glyphs of a text that fit in `room`. The text starts at `from` in its word. */
export function styledGlyphs(text: string, brush: Brush, room: number, from = 0): StyledGlyph[] {
	return glyphsWithin(text.replaceAll('\t', ' '), room)
		.map(glyph => ({text: glyph.text, width: glyph.width, attribute: lookAt(brush, from + glyph.index, glyph.text.length)}));
}

export function toPieces(glyphs: readonly Piece[]): Piece[] {
	const pieces: Array<{text: string; attribute: Attribute}> = [];
	for (const {text, attribute} of glyphs) {
		const last = pieces.at(-1);
		if (last?.attribute === attribute) {
			last.text += text;
		} else {
			pieces.push({text, attribute});
		}
	}

	return pieces;
}

/** A text in its looks, at least as far as `room` reaches. */
export function styledPieces(text: string, brush: Brush, room: number): Piece[] {
	return typeof brush === 'function' ? toPieces(styledGlyphs(text, brush, room)) : [{text: text.replaceAll('\t', ' '), attribute: brush}];
}
