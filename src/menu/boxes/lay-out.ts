// Keeps the boxes, and the layout of the words in theirs, in step with the rest of the state.
import {placeBoxes, rectOf, type Size} from '../../layout/boxes.js';
import {Cells} from '../../layout/grid/cells.js';
import {Layout} from '../../layout/grid/layout.js';
import {putOn, recentre} from '../cursor/cursor.js';
import {followCursor} from '../cursor/scroll.js';
import {listRect, signColumns} from '../list/rows.js';
import {hasPreview} from '../preview/content.js';
import {hasQuietCount, queryInSight} from '../query/in-sight.js';
import {amend, emit, modeOf, type Spread, type State, type Viewport} from '../state.js';
import {arrange} from './arrange.js';
import {noteRows, showsHorizontalBar} from './rows.js';

const noSpread: Spread = {lines: 0, overflows: false, lastColumn: 0};

/** It has no layout and no boxes until `layOut` has seen the rest of the state. */
export function firstScreen(size: Size, firstCount: number): Viewport {
	return {size, firstCount, spread: noSpread, grounds: [] as Viewport['grounds'], wasResized: false, hasBarRow: false, hidesHeader: false} as Viewport;
}

/** All that the boxes go by. Most events change none of it. */
function groundsOf(state: State): unknown[] {
	const {options, screen: {size, spread, hasBarRow, hidesHeader}, preview, outcome} = state;
	return [options, size, spread, hasBarRow, hidesHeader, preview.window, hasPreview(state), noteRows(state), modeOf(state), outcome];
}

function withBoxes(state: State): State {
	const grounds = groundsOf(state);
	if (grounds.every((each, at) => each === state.screen.grounds[at])) {
		return state;
	}

	const boxes = placeBoxes(arrange(state), {x: 0, y: 0, ...state.screen.size});
	return amend(state, 'screen', {boxes, grounds, height: rectOf(boxes, 'words')?.rows ?? 0});
}

/** Once the cursor has come to rest. */
export function settleScreen(before: State): State {
	const hasBarRow = before.screen.hasBarRow || showsHorizontalBar(before);
	const state = followCursor(withBoxes(amend(before, 'screen', {hasBarRow})));
	return hasQuietCount(state) ? state : amend(state, 'query', {offset: queryInSight(state).offset});
}

/** Deals the words on show into lines. Their cells are measured again only if the list has changed. */
export function layOut(state: State, cells: Cells | false = state.screen.layout.cells): State {
	const {list: {shown}, behaviour} = state;
	const {columns} = listRect(withBoxes(state));
	const isMeasured = cells && cells.words === shown.list && cells.count === shown.list.count && cells.header === shown.list.labels.header;
	const layout = new Layout(shown, isMeasured ? cells : new Cells(shown.list, behaviour.layout, columns), columns);
	const {lines: {count}, overflows, longestLine} = layout;
	const spread = {lines: count, overflows, lastColumn: layout.indent(longestLine) + signColumns(state) + longestLine};
	return withBoxes(amend(state, 'screen', {layout, spread}));
}

/** For a change in the room that the list has. */
export function layOutAgain(before: State): State {
	const state = layOut(amend(before, 'screen', {hasBarRow: false}));
	return recentre(putOn(amend(state, 'cursor', {shift: 0, pan: undefined}), before.cursor.place));
}

export function resize(state: State, size: Size): State {
	return layOutAgain(amend(state, 'screen', {size, wasResized: true}));
}

const flashTime = 200;

export function ring(state: State): State {
	return state.options.visualBell ? amend(state, 'screen', {flashEndsAt: state.timers.now + flashTime}) : emit(state, {type: 'ring'});
}
