// The menu as boxes: its height, then margin, border and padding around the title, an area that the preview and the sections share, and the hints.
import {type Border, borderInsets, type Box, type Claim, type Edge, type Insets, type Size, sum} from '../../layout/boxes.js';
import {borderOf, columnsOf, extentOf, hasEdge, type PreviewWindow, rowsOf} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {hasPreview} from '../preview/content.js';
import {clamp, modeOf, type State} from '../state.js';
import {isFixed, isVertical, menuRows, mostLines, outerBorderOf, rowsUnder, wantedListRows} from './height.js';
import {goesUnder, hasTrack, hintPlace, isInSight, leadingRows, leastListRows, titleRows} from './rows.js';
import {heightOf, listBorderOf, sectionBoxes, sectionsOf, standApart, takingBlank} from './sections.js';

const leastListColumns = 4;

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
function leastSize(state: State, window: PreviewWindow): Size {
	const border = previewBorderOf(state, window);
	return {
		columns: 1 + columnsOf(border) + Number(!isVertical(window) && !hasEdge(border, 'right') && hasBarColumn(state, border)),
		rows: 1 + rowsOf(border),
	};
}

/** With its border, in the direction in which it divides the area. */
function previewExtent(state: State, window: PreviewWindow, area: Size): number {
	const side = isVertical(window) ? 'rows' : 'columns';
	const least = leastSize(state, window)[side];
	const kept = isVertical(window) ? leastListRows(state) : leastListColumns + (listBorderOf(state) ? 3 : 0);
	return clamp(window.size.isPercent ? extentOf(window.size, area[side]) : window.size.size + least - 1, least, area[side] - kept);
}

function previewBox(state: State, window: PreviewWindow, size: Claim['size']): Box {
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

/** Where they leave too little for the area, margin and padding shrink in proportion. */
function surroundOf(state: State): {rows: number; margin: Insets; padding: Insets; area: Size} {
	const size = {...state.screen.size, rows: menuRows(state)};
	const rules = rulesOf(state);
	const preview = state.preview.window;
	const lines = borderInsets(outerBorderOf(state));
	const forPreview = isInSight(state, preview) || preview.alternative ? leastSize(state, preview) : {columns: 0, rows: 0};
	const least = (own: number, side: keyof Size): number =>
		(isVertical(preview) === (side === 'rows') ? own + forPreview[side] : Math.max(own, forPreview[side]));
	const margin: Partial<Record<Edge, number>> = {};
	const padding: Partial<Record<Edge, number>> = {};
	const area = {...size};
	for (const [side, edges, own] of [['rows', ['top', 'bottom'], leastListRows(state)], ['columns', ['left', 'right'], leastListColumns]] as const) {
		const wanted = edges.map(edge => [extentOf(rules.margin[edge], size[side]) + lines[edge], extentOf(rules.padding[edge], size[side])] as const);
		const total = sum(wanted.flat());
		const kept = side === 'rows' && !isFixed(state) ? 1 : least(own, side);
		const spare = Math.min(total, Math.max(0, size[side] - kept));
		for (const [at, edge] of edges.entries()) {
			const [outside = 0, inside = 0] = wanted[at]!.map(cells => Math.floor(spare * cells / (total || 1)));
			[margin[edge], padding[edge]] = [Math.max(0, outside - lines[edge]), inside];
			area[side] -= margin[edge] + lines[edge] + inside;
		}
	}

	return {rows: size.rows, margin, padding, area};
}

/** The window that is in force at this size, hidden or not. */
export function activePreview(state: State): PreviewWindow {
	const {window} = state.preview;
	const {alternative, size: {size}} = window;
	return alternative && size > 0 && previewExtent(state, window, surroundOf(state).area) < alternative.threshold ? alternative.window : window;
}

/** The words under their bar, perhaps a preview `beside` them, and the help over both. */
function wordsBox(state: State, beside?: Box): Box {
	const {screen: {spread, size}, options: {framed}} = state;
	const barColumn = framed ? Infinity : spread.lastColumn + 2;
	const bar: Box = {direction: 'across', children: [{size: barColumn}, {part: 'verticalBar', size: 1, rank: 1}]};
	const words: Box = {direction: 'over', children: [{part: 'words'}, hasTrack(state) && bar]};
	const sparesBar = hasTrack(state) && !beside && barColumn >= size.columns - 1;
	return {
		reserve: isFixed(state) ? 0 : Math.min(1, wantedListRows(state)),
		direction: 'over',
		children: [
			{direction: 'across', children: [words, beside]},
			modeOf(state) === 'help' && {part: 'help', margin: {right: Number(sparesBar)}},
		],
	};
}

function withPreviewAmongSections(state: State, window: PreviewWindow): Box[] {
	if (goesUnder(state)) {
		const rows = rowsUnder(state);
		return sectionBoxes(state, {words: wordsBox(state), under: rows > 0 ? previewBox(state, window, rows) : undefined});
	}

	const {size, isPercent} = window.size;
	const columns = (all: number): number => (isPercent ? Math.ceil(all * size / 100) : previewExtent(state, window, {columns: all, rows: 0}));
	return sectionBoxes(state, {words: wordsBox(state, previewBox(state, window, columns))});
}

/** `hasRightSide` says that a border of its own closes the area on the right. */
function divide(state: State, area: Size): {box: Box; hasRightSide: boolean} {
	const window = activePreview(state);
	const sections = (next?: Box): Box[] => sectionBoxes(state, {words: wordsBox(state), next});
	const borders = sectionsOf(state).filter(({parts}) => parts[0] !== 'footer').map(({shape}) => borderOf(shape, 'top'));
	const isBoxed = [listBorderOf(state), ...borders].some(border => hasEdge(border, 'right'));
	if (!isInSight(state, window)) {
		// A preview of no size is still run.
		const unseen = hasPreview(state) && !window.isHidden && {part: 'preview', size: 0};
		return {box: {direction: 'across', children: [{children: sections()}, unseen]}, hasRightSide: isBoxed};
	}

	if (window.position === 'auto') {
		return {box: {children: withPreviewAmongSections(state, window)}, hasRightSide: true};
	}

	const preview = previewBox(state, window, isVertical(window) ? cappedRows(state, window, area) : previewExtent(state, window, area));
	const hasRight = hasEdge(preview.border, 'right');
	const shapes: Record<typeof window.position, () => Box> = {
		up: () => ({children: [preview, ...sections()]}),
		down: () => ({children: [...sections(), preview]}),
		next: () => ({children: sections(preview)}),
		right: () => ({direction: 'across', children: [{children: sections()}, preview]}),
		left: () => ({direction: 'across', children: [preview, {size: listBorderOf(state) ? 0 : 1}, {children: sections()}]}),
	};
	return {box: shapes[window.position](), hasRightSide: (isBoxed && window.position !== 'right') || (hasRight && window.position !== 'left')};
}

export function arrange(state: State): Box {
	const {rows, margin, padding, area} = surroundOf(state);
	const border = outerBorderOf(state);
	// These two give way to the query, the headers and a line of the list.
	const spare = area.rows - leadingRows(state) - Math.min(1, wantedListRows(state));
	const title = clamp(spare, 0, titleRows(state));
	const hints = Number(hintPlace(state) === 'bottom' && spare > title);
	const {box, hasRightSide} = divide(state, {...area, rows: area.rows - title - hints});
	const content: Box = {
		part: 'area',
		children: [{part: 'title', size: title}, {...box, margin: hasRightSide ? {} : takingBlank(border)}, {part: 'hints', size: hints}],
	};
	return {children: [{part: 'menu', size: rows, children: [{part: 'outerBox', margin, border, padding, children: [content]}]}]};
}
