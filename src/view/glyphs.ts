import {coloredPieces, type Piece} from '../text/ansi.js';
import {type Attribute, overlay, plain} from '../text/attribute.js';
import {shownForm} from '../text/display.js';
import {glyphsWithin} from '../text/width.js';
import {type WordList} from '../words/word-list.js';
import {type Look} from './look.js';

export type StyledGlyph = Piece & {readonly width: number};

/** How a word is drawn: all in one look, or in the look that a function gives each character by its index in the shown text. */
export type Brush = Attribute | ((index: number, length: number) => Attribute);

/** The input's own colours for a word, under its look. If the word was rewritten, all of it takes the first. */
function withInputColors(list: WordList, index: number, field: Attribute): Brush {
	const colored = list.colored(index);
	const pieces = colored === undefined ? [] : coloredPieces(colored, plain).filter(({text}) => text !== '');
	const looks = pieces.map(({attribute}) => overlay(attribute, field));
	if (looks.length <= 1) {
		return looks[0] ?? field;
	}

	let text = '';
	const ends = pieces.map(piece => shownForm(text += piece.text, list.display).length);
	return ends.at(-1) === list.shown(index).length ? at => looks[ends.findIndex(end => at < end)] ?? field : looks[0]!;
}

export function lookAt(brush: Brush, index: number, length: number): Attribute {
	return typeof brush === 'function' ? brush(index, length) : brush;
}

export function brushFor(list: WordList, index: number, look: Look, positions: readonly number[]): Brush {
	const unlit = look.hidesColors ? look.field : withInputColors(list, index, look.field);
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
