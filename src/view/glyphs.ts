import {coloredPieces, type Piece} from '../text/ansi.js';
import {type Attribute, overlay, plain} from '../text/attribute.js';
import {shownForm} from '../text/display.js';
import {type Glyph, glyphsWithin} from '../text/width.js';
import {type WordList} from '../words/word-list.js';
import {type Look} from './look.js';

export type StyledGlyph = Pick<Glyph, 'text' | 'width'> & {readonly attribute: Attribute; readonly isLit: boolean};

/** How each character of a word is drawn, by its index in the shown text. */
export type Brush = (index: number, length: number) => Pick<StyledGlyph, 'attribute' | 'isLit'>;

/** The input's own colours for a word. If the word was rewritten, all of it takes the first. */
function inputColors(list: WordList, index: number): (at: number) => Attribute {
	const pieces = coloredPieces(list.colored(index) ?? '', plain).filter(({text}) => text !== '');
	if (pieces.length <= 1) {
		return () => pieces[0]?.attribute ?? plain;
	}

	let text = '';
	const ends = pieces.map(piece => shownForm(text += piece.text, list.display).length);
	const isIntact = ends.at(-1) === list.shown(index).length;
	return at => pieces[isIntact ? ends.findIndex(end => at < end) : 0]?.attribute ?? plain;
}

export function brushFor(list: WordList, index: number, look: Look, positions: readonly number[] = []): Brush {
	const lit = new Set(positions);
	const colorAt = look.hidesColors ? () => plain : inputColors(list, index);
	return (at, length) => {
		const isLit = lit.size > 0 && Array.from({length}).some((_, offset) => lit.has(at + offset));
		const color = colorAt(at);
		return {isLit, attribute: isLit ? look.matched : (color === plain ? look.field : overlay(color, look.field))};
	};
}

/** The glyphs of a text that fit in `room`. The text starts at `from` in its word. */
export function styledGlyphs(text: string, brush: Brush, room: number, from = 0): StyledGlyph[] {
	return glyphsWithin(text.replaceAll('\t', ' '), room).map(glyph => ({...glyph, ...brush(from + glyph.index, glyph.text.length)}));
}

export function toPieces(glyphs: readonly Piece[]): Piece[] {
	const pieces: Array<{text: string; attribute: Attribute}> = [];
	for (const {text, attribute} of glyphs) {
		const last = pieces.at(-1);
		if (last && (['on', 'foreground', 'background'] as const).every(part => last.attribute[part] === attribute[part])) {
			last.text += text;
		} else {
			pieces.push({text, attribute});
		}
	}

	return pieces;
}
