// The panel as boxes: its height, then margin, border and padding around an area that the preview and the sections share.
import {type Border, borderInsets, type Box, type Edge, type Insets, type Size} from '../../layout/boxes.js';
import {rulesOf} from '../../theme/compile.js';
import {borderOf, cellsOf, columnsOf, hasEdge, rowsOf} from '../../theme/notation.js';
import {type PreviewWindow} from '../../theme/preview-window.js';
import {hasPreview} from '../preview/content.js';
import {clamp, type State} from '../state.js';
import {isVertical, outerBorderOf, panelRows} from './height.js';
import {heightOf, listBorderOf, sectionBoxes, sectionsOf, standApart, takingBlank} from './sections.js';

const leastListColumns = 4;
const leastListRows = (state: State): number => (rulesOf(state).inputRows === 2 ? 3 : 2);

function previewBorderOf(state: State, {position, shape}: PreviewWindow): Border | undefined {
	const facing = ({up: 'bottom', down: 'top', left: 'right', right: 'left', next: state.options.panelLayout === 'reverse' ? 'bottom' : 'top'} as const)[position];
	return borderOf(shape, facing, rulesOf(state).labels.preview);
}

/** Without a right border, the scroll bar needs a column of its own. */
const hasBarColumn = (state: State, border: Border | undefined): boolean => hasEdge(border, 'right') || rulesOf(state).scrollbars[1] !== '';

/** With room for one cell of text. */
function leastSize(state: State, window: PreviewWindow): Size {
	const border = previewBorderOf(state, window);
	return {columns: 1 + columnsOf(border) + Number(!isVertical(window) && !hasEdge(border, 'right') && hasBarColumn(state, border)), rows: 1 + rowsOf(border)};
}

/** With its border, in the direction in which it divides the area. */
function previewExtent(state: State, window: PreviewWindow, area: Size): number {
	const side = isVertical(window) ? 'rows' : 'columns';
	const least = leastSize(state, window)[side];
	const kept = isVertical(window) ? leastListRows(state) : leastListColumns + (listBorderOf(state) ? 3 : 0);
	return clamp(window.size.isPercent ? cellsOf(window.size, area[side]) : window.size.size + least - 1, least, area[side] - kept);
}

const isInSight = (state: State, window: PreviewWindow): boolean => hasPreview(state) && !window.isHidden && window.size.size > 0;

type Surround = {readonly margin: Insets; readonly padding: Insets; readonly area: Size};

/** Where they leave too little for the area, margin and padding shrink in proportion. */
function surroundOf(state: State, size: Size): Surround {
	const rules = rulesOf(state);
	const {preview} = state.panel;
	const lines = borderInsets(outerBorderOf(rules));
	const forPreview = isInSight(state, preview) || preview.alternative ? leastSize(state, preview) : {columns: 0, rows: 0};
	const least = (own: number, side: keyof Size): number => (isVertical(preview) === (side === 'rows') ? own + forPreview[side] : Math.max(own, forPreview[side]));
	const [margin, padding, area]: [Partial<Record<Edge, number>>, Partial<Record<Edge, number>>, Record<keyof Size, number>] = [{}, {}, {...size}];
	for (const [side, edges, own] of [['rows', ['top', 'bottom'], leastListRows(state)], ['columns', ['left', 'right'], leastListColumns]] as const) {
		const wanted = edges.map(edge => [cellsOf(rules.margin[edge], size[side]) + lines[edge], cellsOf(rules.padding[edge], size[side])] as const);
		const total = wanted.flat().reduce((sum, cells) => sum + cells, 0);
		const spare = Math.min(total, Math.max(0, size[side] - least(own, side)));
		for (const [at, edge] of edges.entries()) {
			const [outside = 0, inside = 0] = wanted[at]!.map(cells => Math.floor(spare * cells / (total || 1)));
			[margin[edge], padding[edge]] = [Math.max(0, outside - lines[edge]), inside];
			area[side] -= margin[edge] + lines[edge] + inside;
		}
	}

	return {margin, padding, area};
}

/** The window that is in force at this size, hidden or not. */
export function activePreview(state: State, area = surroundOf(state, {...state.screen.size, rows: panelRows(state, state.screen.size)}).area): PreviewWindow {
	const {preview} = state.panel;
	const {alternative} = preview;
	return alternative && preview.size.size > 0 && previewExtent(state, preview, area) < alternative.threshold ? alternative.window : preview;
}

function previewBox(state: State, window: PreviewWindow, size: number): Box {
	const border = previewBorderOf(state, window);
	const bar: Box = {part: 'previewBar', size: Number(hasBarColumn(state, border))};
	return {part: 'previewBox', size, rank: 2, border, padding: takingBlank(border), direction: 'across', children: [{part: 'preview'}, bar]};
}

/** A preview above or below gives way to the sections that have boxes of their own. */
function cappedRows(state: State, window: PreviewWindow, area: Size): number {
	const sections = sectionsOf(state);
	const isApart = standApart(state, sections);
	const least = leastSize(state, window).rows;
	const others = sections.filter(({parts: [name]}) => name === 'input' || name === 'footer' || (isApart && name !== 'words'));
	return clamp(previewExtent(state, window, area), least, others.reduce((rows, section) => rows - heightOf(section), area.rows - least));
}

function divide(state: State, area: Size): {box: Box; hasRightSide: boolean} {
	const window = activePreview(state, area);
	const sections = (next?: Box): Box[] => sectionBoxes(state, next);
	const isBoxed = [listBorderOf(state), ...sectionsOf(state).filter(({parts}) => parts[0] !== 'footer').map(({shape}) => borderOf(shape, 'top'))]
		.some(border => hasEdge(border, 'right'));
	if (!isInSight(state, window)) {
		// A preview of no size is still run.
		const unseen = hasPreview(state) && !window.isHidden && {part: 'preview', size: 0};
		return {box: {direction: 'across', children: [{children: sections()}, unseen]}, hasRightSide: isBoxed};
	}

	const preview = previewBox(state, window, isVertical(window) ? cappedRows(state, window, area) : previewExtent(state, window, area));
	const hasRight = hasEdge(preview.border, 'right');
	switch (window.position) {
		case 'up': return {box: {children: [preview, ...sections()]}, hasRightSide: isBoxed || hasRight};
		case 'down': return {box: {children: [...sections(), preview]}, hasRightSide: isBoxed || hasRight};
		case 'next': return {box: {children: sections(preview)}, hasRightSide: isBoxed || hasRight};
		case 'right': return {box: {direction: 'across', children: [{children: sections()}, preview]}, hasRightSide: hasRight};
		case 'left': return {box: {direction: 'across', children: [preview, {size: listBorderOf(state) ? 0 : 1}, {children: sections()}]}, hasRightSide: isBoxed};
	}
}

export function arrangePanel(state: State): Box {
	const size = {...state.screen.size, rows: panelRows(state, state.screen.size)};
	const {margin, padding, area} = surroundOf(state, size);
	const border = outerBorderOf(rulesOf(state));
	const {box, hasRightSide} = divide(state, area);
	const content: Box = {part: 'area', children: [{...box, margin: hasRightSide ? {} : takingBlank(border)}]};
	return {children: [{part: 'panel', size: size.rows, children: [{part: 'outerBox', margin, border, padding, children: [content]}]}]};
}
