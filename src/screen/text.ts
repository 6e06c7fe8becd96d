// A line of the list, a header or a footer, in its looks.
import {type CutRules, withBlanks} from '../layout/cut.js';
import {type Cell, cellsOf} from '../layout/tiles.js';
import {type State} from '../menu/state.js';
import {linkedPieces, type Piece} from '../text/ansi.js';
import {type Attribute, isSameLook, plain, toggles} from '../text/attribute.js';
import {type Colors} from '../theme/colors.js';
import {rulesOf} from '../theme/compile.js';
import {bisect} from '../words/store/bisect.js';
import {type Row} from './frame.js';
import {toPieces} from './glyphs.js';

/** A text with what its own sequences say. */
export type Colored = {
	readonly text: string;
	readonly lookAt: (at: number) => Attribute;
	/** The colour for the rest of the row, after the line between these indexes. */
	readonly fillOf: (from: number, to: number) => number | undefined;
	readonly last: Attribute;
};

export function readColors(source: string, colors: Colors, initial = plain): Colored {
	const pieces = linkedPieces(source, initial);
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

export const fillTo = (row: Row, x: number, background: number | undefined): Row => (background === undefined ? row : row.padTo(x, {on: 0, background}));

export function addCells(row: Row, cells: readonly Cell[], lookAt: (at: number) => Attribute, tabstop: number): Row {
	let last = plain;
	return row.addRuns(toPieces(withBlanks(cells, tabstop).map(({text, at, isSign}): Piece => {
		const look = isSign ? dimmed(lookAt(at)) : lookAt(at);
		last = isSameLook(look, last) ? last : look;
		return {text, attribute: last};
	})));
}

/** Adds one line that may have colour sequences, such as a prompt. */
export function addColored(row: Row, state: State, colors: Colors, source: string, base: Attribute): Row {
	const {text, lookAt} = readColors(source.split('\n', 1)[0]!, colors);
	return addCells(row, cellsOf(text.slice(0, 8 * row.limit), state.list.shown.list.display), at => within(base, lookAt(at)), rulesOf(state).options.tabstop);
}

export function cutRulesOf(state: State): CutRules {
	const {ellipsis = '', tabstop, hscroll, hscrollOff} = rulesOf(state).options;
	return {ellipsis: cellsOf(ellipsis, state.list.shown.list.display), tabstop, hscroll, hscrollOff};
}
