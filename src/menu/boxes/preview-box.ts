// The box of the preview: its border and its size.
import {type Border, type Box, type Claim, type Size} from '../../layout/boxes.js';
import {borderOf, columnsOf, extentOf, hasEdge, rowsOf} from '../../theme/notation.js';
import {type PreviewWindow} from '../../theme/preview-window.js';
import {rulesOf} from '../../theme/rules.js';
import {clamp, type State} from '../state.js';
import {isVertical, mostLines} from './height.js';
import {goesUnder} from './rows.js';
import {heightOf, listBorderOf, sectionsOf, standApart, takingBlank} from './sections.js';

export const leastListColumns = 4;
export const leastListRows = (state: State): number => (rulesOf(state).inputRows === 2 ? 3 : 2);

/** A frame needs room for itself and for a few lines. */
function hasRoomForFrame(state: State): boolean {
	const {rows} = state.screen.size;
	return (goesUnder(state) ? Math.min(mostLines(state) + 1, (rows - 4) / 2) : Math.min(mostLines(state), rows - 2)) >= 5;
}

function previewBorderOf(state: State, {position, shape}: PreviewWindow): Border | undefined {
	const facing = ({
		up: 'bottom', down: 'top', left: 'right', right: 'left',
		next: state.options.panelLayout === 'reverse' ? 'bottom' : 'top',
		auto: goesUnder(state) ? 'top' : 'left',
	} as const)[position];
	const isCramped = position === 'auto' && shape !== 'none' && !hasRoomForFrame(state);
	return borderOf(isCramped ? 'line' : shape, facing, rulesOf(state).labels.preview);
}

/** Without a right border, the scroll bar needs a column of its own. */
const hasBarColumn = (state: State, border: Border | undefined): boolean => hasEdge(border, 'right') || rulesOf(state).scrollbars[1] !== '';

/** With room for one cell of text. */
export function leastSize(state: State, window: PreviewWindow): Size {
	const border = previewBorderOf(state, window);
	return {columns: 1 + columnsOf(border) + Number(!isVertical(window) && !hasEdge(border, 'right') && hasBarColumn(state, border)), rows: 1 + rowsOf(border)};
}

/** With its border, in the direction in which it divides the area. */
export function previewExtent(state: State, window: PreviewWindow, area: Size): number {
	const side = isVertical(window) ? 'rows' : 'columns';
	const least = leastSize(state, window)[side];
	const kept = isVertical(window) ? leastListRows(state) : leastListColumns + (listBorderOf(state) ? 3 : 0);
	return clamp(window.size.isPercent ? extentOf(window.size, area[side]) : window.size.size + least - 1, least, area[side] - kept);
}

export function previewBox(state: State, window: PreviewWindow, size: Claim['size']): Box {
	const border = previewBorderOf(state, window);
	const bar: Box = {part: 'previewBar', size: Number(hasBarColumn(state, border))};
	return {part: 'previewBox', size, rank: 2, border, padding: takingBlank(border), direction: 'across', children: [{part: 'preview'}, bar]};
}

/** A preview above or below gives way to the sections that have boxes of their own. */
export function cappedRows(state: State, window: PreviewWindow, area: Size): number {
	const sections = sectionsOf(state);
	const isApart = standApart(state, sections);
	const least = leastSize(state, window).rows;
	const others = sections.filter(({parts: [name]}) => name === 'input' || name === 'footer' || (isApart && name !== 'words'));
	return clamp(previewExtent(state, window, area), least, others.reduce((rows, section) => rows - heightOf(section), area.rows - least));
}
