// A line of the list, a header or a footer, in its looks.
import {type Tile, withBlanks} from '../layout/tiles.js';
import {unitsPerColumn} from '../menu/list/rows.js';
import {tilesIn} from '../menu/list/word-text.js';
import {type State} from '../menu/state.js';
import {linkedPieces, type Piece, stripEscapes} from '../text/ansi.js';
import {type Attribute, isSameLook, plain, toggles} from '../text/attribute.js';
import {widthOf} from '../text/width.js';
import {type Colors} from '../theme/colors.js';
import {bisect} from '../words/store/bisect.js';
import {Strip} from './frame.js';

/** A text with what its own sequences say. */
export type Colored = {
	readonly text: string;
	readonly lookAt: (at: number) => Attribute;
	/** The colour for the rest of the row, after the line between these indexes. */
	readonly fillOf: (from: number, to: number) => number | undefined;
	readonly last: Attribute;
};

export const readColors = (source: string, colors: Colors, initial = plain): Colored => coloredOf(linkedPieces(source, initial), colors);

export function coloredOf(pieces: ReturnType<typeof linkedPieces>, colors: Colors): Colored {
	let end = 0;
	const ends = pieces.map(({text}) => (end += text.length));
	const looks = pieces.map(({attribute}): Attribute => (colors.hasColors ? attribute : {on: attribute.on, link: attribute.link}));
	return {
		text: pieces.map(({text}) => text).join(''),
		lookAt: at => (at < 0 ? plain : looks[bisect(0, ends.length, piece => at < ends[piece]!)] ?? plain),
		fillOf: (from, to) => looks.findLast((_, piece) => pieces[piece]!.fills && ends[piece]! >= from && ends[piece]! <= to)?.background,
		last: pieces.at(-1)!.attribute,
	};
}

/** The text's own colours win over those of its part. */
export function within(base: Attribute, own: Attribute): Attribute {
	if (own === plain) {
		return base;
	}

	return {
		foreground: own.foreground ?? base.foreground,
		background: own.background ?? base.background,
		underlineColor: own.underlineColor ?? base.underlineColor,
		link: own.link ?? base.link,
		on: base.on | own.on,
	};
}

export const dimmed = (look: Attribute): Attribute => ({...look, on: look.on | toggles.dim});

export const fillTo = (row: Strip, x: number, background: number | undefined): Strip =>
	(background === undefined ? row : row.padTo(x, {on: 0, background}));

/** Gives the look of the glyph at an index of a text. */
export type Brush = (at: number, length?: number) => Attribute;

export function addTiles(row: Strip, tiles: readonly Tile[], brush: Brush, tabstop: number): Strip {
	return row.addSegments(joinAlike(withBlanks(tiles, tabstop).map(({text, at, isSign}) => {
		const look = brush(at, text.trim().length || 1);
		return {text, attribute: isSign ? dimmed(look) : look};
	})));
}

/** Makes one piece of neighbours that have the same look. */
export function joinAlike(pieces: readonly Piece[], isAlike = isSameLook): Piece[] {
	const joined: Array<{text: string; attribute: Attribute}> = [];
	for (const {text, attribute} of pieces) {
		const last = joined.at(-1);
		if (last && isAlike(attribute, last.attribute)) {
			last.text += text;
		} else {
			joined.push({text, attribute});
		}
	}

	return joined;
}

/** Adds one line that may have colour sequences, such as a prompt. */
export function addColored(row: Strip, state: State, colors: Colors, source: string, base: Attribute): Strip {
	const {text, lookAt} = readColors(source.split('\n', 1)[0]!, colors);
	return addTiles(row, tilesIn(state, text.slice(0, unitsPerColumn * row.limit)), at => within(base, lookAt(at)), state.options.tabstop);
}

/** Fills columns with a text, over and over. */
export function addRepeated(row: Strip, state: State, colors: Colors, source: string, columns: number, look: Attribute): Strip {
	const width = widthOf(stripEscapes(source));
	const filled = new Strip(Math.max(0, columns));
	return row.addSegments(addColored(filled, state, colors, width > 0 ? source.repeat(Math.ceil(filled.limit / width)) : '', look).segments);
}
