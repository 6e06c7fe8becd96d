// A line of the list, a header or a footer, in its looks.
import {type State} from '../../state/state.js';
import {coloredPieces, type Piece} from '../../text/ansi.js';
import {type Attribute, plain, toggles} from '../../text/attribute.js';
import {type Row} from '../../view/frame.js';
import {toPieces} from '../../view/glyphs.js';
import {bisect} from '../../words/store/bisect.js';
import {type Cell, cellsOf} from '../list/cells.js';
import {type CutRules, withBlanks} from '../list/cut.js';
import {type Colors} from '../rules/colors.js';
import {rulesOf} from '../rules/rules.js';

/** A text, and the look that its own colour sequences give the character at an index. */
export type Colored = {readonly text: string; readonly lookAt: (at: number) => Attribute; readonly last: Attribute};

export function readColors(source: string, colors: Colors, initial = plain): Colored {
	const pieces = coloredPieces(source, initial);
	let end = 0;
	const ends = pieces.map(({text}) => (end += text.length));
	const looks = pieces.map(({attribute}) => (colors.hasColors ? attribute : {on: attribute.on}));
	return {
		text: pieces.map(({text}) => text).join(''),
		lookAt: at => (at < 0 ? plain : looks[bisect(0, ends.length, piece => at < ends[piece]!)] ?? plain),
		last: pieces.at(-1)!.attribute,
	};
}

/** The text's own colours win over those of its part. */
export function within(base: Attribute, own: Attribute): Attribute {
	return own === plain ? base : {foreground: own.foreground ?? base.foreground, background: own.background ?? base.background, on: base.on | own.on};
}

export const dimmed = (look: Attribute): Attribute => ({...look, on: look.on | toggles.dim});

const sameLook = (a: Attribute, b: Attribute): boolean => a.foreground === b.foreground && a.background === b.background && a.on === b.on;

export function addCells(row: Row, cells: readonly Cell[], lookAt: (at: number) => Attribute, tabstop: number): Row {
	let last = plain;
	return row.addRuns(toPieces(withBlanks(cells, tabstop).map(({text, at, isSign}): Piece => {
		const look = isSign ? dimmed(lookAt(at)) : lookAt(at);
		last = sameLook(look, last) ? last : look;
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
