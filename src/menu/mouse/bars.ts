// Clicks on smenu's bars and arrows, and dragging a thumb or the edge of the preview.
import {type PlacedBox, type Point, rectOf} from '../../layout/boxes.js';
import {placeLine, selectableSpan} from '../../layout/grid/layout.js';
import {type PreviewWindow} from '../../theme/notation.js';
import {schedule} from '../agenda/steps.js';
import {activePreview} from '../boxes/arrange.js';
import {isVertical} from '../boxes/height.js';
import {layOutAgain} from '../boxes/lay-out.js';
import {showsHorizontalBar} from '../boxes/rows.js';
import {cursorLine, hasWord, moveAlong, putOn, recentre} from '../cursor/cursor.js';
import {meanHeight, thumbOf} from '../cursor/scroll.js';
import {closeSearch} from '../cursor/search.js';
import {shiftBy} from '../cursor/sideways.js';
import {listRect} from '../list/rows.js';
import {isUpward} from '../list/shape.js';
import {changePreviewWindow} from '../preview/actions.js';
import {pinnedLines, previewRows, scrollPreviewTo} from '../preview/scroll.js';
import {amend, clamp, type State} from '../state.js';

/** The point of a click counts from the corner of its part. */
export function clickVerticalBar(state: State, {y}: Point, byPage: boolean): State {
	const {layout: {lines}, height} = state.screen;
	if (lines.count <= height || !hasWord(state)) {
		return state;
	}

	if (y === 0 || y === height - 1) {
		const isUp = height === 1 ? state.cursor.top === lines.count - 1 : y === 0;
		return schedule(state, state.keymap.steps((byPage ? 'page-' : '') + (isUp ? 'up' : 'down')));
	}

	const first = lines.first(Math.floor((y - 1) * (lines.count - 1) / (height - 3)));
	return height < 4 ? state : recentre(putOn(closeSearch(state), first));
}

export function clickHorizontalBar(state: State, {x}: Point): State {
	const {list: {shown}, screen: {layout}} = state;
	const line = cursorLine(state);
	const rightCap = layout.room + 1;
	if (!showsHorizontalBar(state) || x > rightCap) {
		return state;
	}

	if (x === 0 || x === rightCap) {
		const moved = moveAlong(closeSearch(state), x === 0 ? -1 : 1);
		return cursorLine(moved) === line ? moved : state;
	}

	const {from, to} = selectableSpan(layout, line);
	const aimed = layout.wordAt(line, from + Math.floor((to - from + 1) * (x - 1) / Math.max(1, layout.room - 1)));
	return putOn(closeSearch(state), shown.previousSelectable(aimed, layout.lines.first(line)) ?? state.cursor.place);
}

/** A line that goes on has an arrow at that end. */
export function clickArrow(state: State, {x, y}: Point): State {
	const line = state.cursor.top + y;
	const {moreAt} = placeLine(state.screen.layout, line, state.cursor.shift);
	return x === moreAt || x === 0 ? shiftBy(state, x === moreAt ? 1 : -1, line) : state;
}

/** The first of `count` things that puts the middle of the thumb on a row. */
function topForThumb(count: number, rows: number, row: number, height = 1): number | undefined {
	const {length} = thumbOf(count, 0, rows, height) ?? {length: rows};
	const start = clamp(row - Math.floor(length / 2), 0, rows - length);
	return length < rows ? Math.ceil(start * ((count * height) - rows) / ((rows * height) - length)) : undefined;
}

/** The cursor keeps its row. */
export function dragListBar(state: State, {y}: Point): State {
	const {rows, y: first} = listRect(state);
	const {cursor, list: {shown}} = state;
	const top = topForThumb(shown.count, rows, isUpward(state) ? rows - 1 - (y - first) : y - first, meanHeight(state));
	return top === undefined ? state : amend(putOn(state, clamp(cursor.place + top - cursor.top, 0, shown.count - 1)), 'cursor', {top});
}

export function dragPreviewBar(state: State, {y}: Point): State {
	const pinned = pinnedLines(state);
	const top = topForThumb(state.preview.lines.length - pinned, previewRows(state) - pinned, y - rectOf(state.screen.boxes, 'preview')!.y - pinned);
	return top === undefined ? state : scrollPreviewTo(state, pinned + top);
}

export function dragPreviewEdge(state: State, to: Point, from: Point): State {
	const window = activePreview(state);
	const {columns, rows} = rectOf(state.screen.boxes, 'preview')!;
	const growth = (isVertical(window) ? to.y - from.y : to.x - from.x) * (window.position === 'up' || window.position === 'left' ? 1 : -1);
	return layOutAgain(changePreviewWindow(state, {size: {size: Math.max(1, (isVertical(window) ? rows : columns) + growth), isPercent: false}}));
}

export function isOnInnerEdge(state: State, {outer}: PlacedBox, {x, y}: Point): boolean {
	const edges: Partial<Record<PreviewWindow['position'], boolean>> = {
		left: x === outer.x + outer.columns - 1,
		right: x === outer.x,
		up: y === outer.y + outer.rows - 1,
		down: y === outer.y,
	};
	return edges[activePreview(state).position] === true;
}
