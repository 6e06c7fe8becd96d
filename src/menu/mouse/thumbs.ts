// Dragging the thumb of a scroll bar, and the edge of the preview.
import {type PlacedBox, type Point, rectOf} from '../../layout/boxes.js';
import {type PreviewWindow} from '../../theme/preview-window.js';
import {activePreview} from '../boxes/arrange.js';
import {isVertical} from '../boxes/height.js';
import {layOutAgain} from '../boxes/lay-out.js';
import {putOn} from '../cursor/cursor.js';
import {meanHeight, thumbOf} from '../cursor/scroll.js';
import {listRect} from '../list/rows.js';
import {isUpward} from '../list/shape.js';
import {changePreviewWindow} from '../preview/actions.js';
import {pinnedLines, previewRows, scrollPreviewTo} from '../preview/scroll.js';
import {amend, clamp, type State} from '../state.js';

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
