// Which rows each word takes, and which of them are in sight.
import {type Rect, rectOf} from '../../layout/boxes.js';
import {reservedColumns} from '../../layout/grid/layout.js';
import {type Tile, widthOfTiles, wrapTiles} from '../../layout/tiles.js';
import {widthOf} from '../../text/width.js';
import {hasEdge} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {activePreview} from '../boxes/arrange.js';
import {outerBorderOf} from '../boxes/height.js';
import {listBorderOf} from '../boxes/sections.js';
import {type State} from '../state.js';
import {isList, isUpward, mayBeTall} from './shape.js';
import {tilesIn, wordText} from './word-text.js';

/** A stretch of a word's text. One that was wrapped has its tiles already. */
export type Stretch = {
	readonly from: number;
	readonly to: number;
	readonly tiles?: readonly Tile[];
	/** Whether its line began on the row before, and whether it has more on the next. */
	readonly isWrapped?: boolean;
	readonly goesOn?: boolean;
};

export type RowInSight = {
	readonly place: number;
	/** Counts the words in sight, from 0. */
	readonly order: number;
	/** Absent in a gap. */
	readonly stretch?: Stretch;
	/** Which of the rules' markers it takes. */
	readonly marker?: number;
	readonly hasGapLine?: boolean;
};

export const listRect = ({screen}: State): Rect => rectOf(screen.boxes, 'words')!;

/** The columns of the pointer and the marker. */
export function signColumns(state: State): number {
	const {options: {pointer, manner}, markers: [marker = '']} = rulesOf(state);
	return isList(state) || manner.reservesSigns ? widthOf(pointer) + widthOf(marker) : 0;
}

/** The same, and those that centre the list. */
export function indentOf(state: State): number {
	const {layout} = state.screen;
	return layout.indent(layout.longestLine) + signColumns(state);
}

/** The last column is kept from the text if anything is in it or next to it. smenu's bar keeps more. */
export function barColumns(state: State): number {
	if (state.options.scrollbar === undefined) {
		return reservedColumns;
	}

	const isBesidePreview = (): boolean => rectOf(state.screen.boxes, 'previewBox') !== undefined && activePreview(state).position === 'right';
	const isBoxed = hasEdge(listBorderOf(state), 'right') || hasEdge(outerBorderOf(state), 'right');
	return Number(rulesOf(state).scrollbars[0] !== '' || isBoxed || isBesidePreview());
}

/** The columns for a word and its number, and for the word alone. */
export const rowRoom = (state: State): number => Math.max(0, listRect(state).columns - signColumns(state) - barColumns(state));
export const textRoom = (state: State): number => Math.max(0, rowRoom(state) - state.screen.layout.cells.numbers.width(0));

/** How far into a part its text begins, so as to line up with that of the list. */
export function textIndent(state: State, {x}: Rect): number {
	return Math.max(0, listRect(state).x + indentOf(state) + state.screen.layout.cells.numbers.width(0) - x);
}

/** A column holds a few code units at most, so what lies beyond some rows need not be looked at. */
export const unitsPerColumn = 8;

/** Up to `most` rows of a word. */
function stretchesOf(state: State, place: number, most: number): Stretch[] {
	const {wrap, multiLine, wrapSign = '', tabstop} = state.options;
	const {shown} = state.list;
	const index = shown.indexAt(place);
	if ((!wrap && !multiLine) || shown.list.hasCells(index)) {
		return [{from: 0, to: Infinity}];
	}

	const signWidth = widthOfTiles(tilesIn(state, wrapSign), tabstop);
	const wrapping = {mode: wrap === 'word' ? 'word' : 'char', room: Math.max(1, textRoom(state)), signWidth, tabstop} as const;
	const text = wordText(state, index);
	const stretches: Stretch[] = [];
	let from = 0;
	for (const line of multiLine ? text.split('\n', most) : [text]) {
		const rest = most - stretches.length;
		const rows = wrap ? wrapTiles(tilesIn(state, line.slice(0, rest * wrapping.room * unitsPerColumn), from), wrapping, rest) : [undefined];
		stretches.push(...rows.map((tiles, row) => ({from, to: from + line.length, ...tiles && {tiles, isWrapped: row > 0, goesOn: row < rows.length - 1}})));
		from += line.length + 1;
	}

	return stretches;
}

/** The rows of a word with its gap, as far as one past the list's height. */
export function heightOfWord(state: State, place: number): number {
	return mayBeTall(state) ? stretchesOf(state, place, listRect(state).rows + 1).length + state.options.gap : 1;
}

/** A word that is cut by the list's far end shows the rows that are nearest to the others, if it is not too long to know those. */
const tallestWord = 1000;

/** The newline after a stretch shows where the rows that follow it are cut off. */
function withNewline(state: State, stretch: Stretch): Stretch {
	const tiles = stretch.tiles && [...stretch.tiles, ...tilesIn(state, '\n', stretch.to)];
	return {...stretch, to: stretch.to + 1, ...tiles && {tiles}};
}

function markerOf(row: number, rows: number): number {
	if (row === 0) {
		return rows === 1 ? 0 : 1;
	}

	return row < rows - 1 ? 2 : 3;
}

function rowsOfWord(state: State, place: number, room: number): RowInSight[] {
	const order = place - state.cursor.top;
	const showsEnd = isUpward(state) && place !== state.cursor.place;
	const all = stretchesOf(state, place, showsEnd ? tallestWord : room + 1);
	const rows = all.map((stretch, at): RowInSight => ({
		place,
		order,
		stretch: !showsEnd && at === room - 1 && all[room] && !all[room].isWrapped ? withNewline(state, stretch) : stretch,
		marker: markerOf(at, all.length),
	}));
	const shown = showsEnd ? rows.slice(-room) : rows.slice(0, room);
	const {gap} = state.options;
	const gaps = Array.from({length: Math.min(gap, room)}, (_, at): RowInSight => ({place, order, hasGapLine: at === gap - 1}));
	return [...isUpward(state) ? shown.toReversed() : shown, ...gaps].slice(0, room);
}

/** The list's rows from the top of the screen. Those that nothing reaches are absent. */
export function listRows(state: State): Array<RowInSight | undefined> {
	const {rows: room} = listRect(state);
	const rows: RowInSight[] = [];
	for (let place = state.cursor.top; place < state.list.shown.count && rows.length < room; place++) {
		rows.push(...rowsOfWord(state, place, room - rows.length));
	}

	return Array.from({length: room}, (_, y) => rows[isUpward(state) ? room - 1 - y : y]);
}
