// How many of the terminal's rows the menu takes.
import {type Border, type Size, sum} from '../../layout/boxes.js';
import {borderOf, extentOf, type Height, type PreviewWindow, rowsOf, type Shape} from '../../theme/notation.js';
import {type Rules, rulesOf} from '../../theme/rules.js';
import {helpLines} from '../help/help.js';
import {isList, mayBeTall} from '../list/shape.js';
import {hasPreview} from '../preview/content.js';
import {amend, modeOf, type State} from '../state.js';
import {askedLines, goesUnder, headerRows, hintPlace, isInSight, leadingRows, leastListRows, mayNeedBar, noteRows, titleRows} from './rows.js';
import {heightOf, listBorderOf, sectionsOf} from './sections.js';

function isFullScreen({height, options}: Rules): boolean {
	return height
		? !height.fitsList && !height.isInverse && height.size === (height.isPercent ? 100 : 0)
		: options.height === 0 && options.manner.fit === 'nothing';
}

/** Whether the menu keeps one height, whatever is in it. */
export const isFixed = ({options}: Pick<State, 'options'>): boolean => options.boxHeight !== undefined || options.manner.fit === 'nothing';

/** Among the terminal's other output, or there in a `box` that is kept clear, or on a `screen` of its own. */
export function placeOf(rules: Rules): 'flow' | 'box' | 'screen' {
	if (isFullScreen(rules)) {
		return 'screen';
	}

	return isFixed(rules) ? 'box' : 'flow';
}

/** How many words it must have, or the end of the input, before it knows its height. */
export const wordsNeeded = ({height}: Rules, {rows}: Size): number => (height?.fitsList ? Math.min(rows, askedRows(height, rows)) : 0);

export function outerBorderOf(state: State): Border | undefined {
	const rules = rulesOf(state);
	return borderOf(rules.shapes.border, isFullScreen(rules) ? undefined : 'top', rules.labels.border);
}

export const isVertical = ({position}: PreviewWindow): boolean => position === 'up' || position === 'down' || position === 'next';

/** The rows of the margin, the padding, the outer border and the list's. */
function frameRows(state: State): number {
	const {margin, padding} = rulesOf(state);
	const insets = [margin, padding].flatMap(({top, bottom}) => [top, bottom]).map(length => extentOf(length, 0));
	return sum(insets) + rowsOf(listBorderOf(state)) + rowsOf(outerBorderOf(state));
}

/** The rows of all but the list's own lines and the preview. */
function overhead(state: State): number {
	const around = frameRows(state) + titleRows(state) + Number(hintPlace(state) === 'bottom');
	return around + sum(sectionsOf(state).filter(({parts}) => parts[0] !== 'words').map(section => heightOf(section)));
}

/** What `--min-height N+` adds for the sections. As in fzf it is a guess, with no footer, no dividers, and a box for header lines. */
function guessedSectionRows(state: State): number {
	const {shapes, inputRows} = rulesOf(state);
	const {header, headerLines} = headerRows(state);
	const boxed = (rows: number, shape: Shape | undefined): number => (rows === 0 || shape === 'inline' ? rows : rows + rowsOf(borderOf(shape, 'top')));
	return boxed(inputRows, shapes.input) + boxed(header, shapes.header) + boxed(headerLines, shapes.headerLines ?? 'rounded') + noteRows(state);
}

function leastForPercent(state: State): number {
	const {minHeight: {rows, isOfList}, preview} = rulesOf(state);
	const forPreview = hasPreview(state) && preview.position === 'up' && !preview.isHidden ? rows + rowsOf(borderOf(preview.shape, 'top')) : 0;
	return rows + (isOfList ? frameRows(state) + guessedSectionRows(state) + forPreview : 0);
}

function askedRows({size, isPercent, isInverse}: Height, rows: number): number {
	const whole = isPercent ? 100 : rows;
	const asked = isInverse ? whole - size : size;
	return extentOf({size: asked, isPercent}, rows);
}

/** The rows that leave the rest of the menu its `content`, where a preview stands apart from it. */
function withPreview(state: State, window: PreviewWindow, content: number): number {
	if (!isInSight(state, window) || window.position === 'auto') {
		return content;
	}

	const {size, isPercent} = window.size;
	const border = rowsOf(borderOf(window.shape, 'top'));
	const stacked = isPercent ? Math.max(Math.floor(content * 100 / (100 - size)), content + 1 + border) : content + size + border;
	return isVertical(window) ? stacked : Math.max(content, 1 + border);
}

/** The rows for the words that there were at the start, as long as those and the sections fit under the limit. */
function fittedRows(state: State, limit: number): number {
	const {preview, margin, padding} = rulesOf(state);
	const around = sum([margin.top, margin.bottom, padding.top, padding.bottom].map(({size}) => size)) + rowsOf(outerBorderOf(state));
	const content = (state.screen.firstCount * (1 + state.options.gap)) + overhead(state) - around;
	return content + around >= limit ? limit : around + withPreview(state, preview, content);
}

/** It goes by the options at the start, so that no action moves the menu. */
function fixedRows(now: State): number {
	const state = {...amend(now, 'screen', {hidesHeader: false}), options: now.behaviour.firstOptions};
	const {rows} = state.screen.size;
	const {height, preview} = rulesOf(state);
	if (isFullScreen(rulesOf(state))) {
		return rows;
	}

	if (!height) {
		return Math.min(rows, (state.options.list ? askedLines(state) : 0) + overhead(state));
	}

	const forPreview = isInSight(state, preview) && isVertical(preview) ? 1 + rowsOf(borderOf(preview.shape, 'top')) : 0;
	const floor = leastListRows(state) + rowsOf(outerBorderOf(state)) + forPreview;
	const limit = Math.min(rows, Math.max(askedRows(height, rows), height.isPercent ? leastForPercent(state) : 0, floor));
	return height.fitsList ? Math.max(1, Math.min(rows, fittedRows(state, limit))) : limit;
}

/** The most lines that the list may have. Where the screen is the limit, it leaves the command's own row in sight at the start. */
export function mostLines(state: State): number {
	const {screen: {size: {rows}, wasResized}, options: {layout}} = state;
	const asked = askedLines(state);
	const free = wasResized ? rows - titleRows(state) - leadingRows(state) : rows;
	const spare = wasResized && layout !== 'lines' && layout !== 'columns' ? 0 : 1;
	return Math.max(1, asked === 0 || asked > free ? free - spare : asked);
}

/** The rows of a list that follows its words. With a preview, or in a theme that says so, it stays put while it narrows. */
export function wantedListRows(state: State): number {
	const {options: {manner, narrow, list}, screen: {spread}, behaviour} = state;
	const most = mostLines(state);
	const hasPreviewInSight = isInSight(state, state.preview.window);
	const isSteady = manner.fit === 'words' && isList(state);
	const isFull = mayBeTall(state) || (isSteady && behaviour.opensEmpty) || (hasPreviewInSight && !goesUnder(state));
	const forWords = Math.max(spread.lines, isSteady || rowsUnder(state) > 0 ? state.list.shown.list.count : 0);
	const rows = list ? Math.min(most, isFull ? most : forWords) : 0;
	if (modeOf(state) !== 'help') {
		return rows;
	}

	// The help covers the list, which may be down to nothing if it narrows.
	const forHelp = narrow || manner.help === 'table' ? helpLines(state).length : 1;
	return Math.max(rows, manner.help === 'table' ? forHelp : Math.min(most, forHelp));
}

/** The rows that the menu may not go beyond. */
function mostRows(state: State): number {
	const isBarHeldBack = mayNeedBar(state) && !state.screen.hasBarRow;
	return isFixed(state) ? fixedRows(state) : state.screen.size.rows - Number(isBarHeldBack);
}

export function menuRows(state: State): number {
	if (isFixed(state)) {
		return fixedRows(state);
	}

	// A list with no match still has a row held back for it.
	const forList = wantedListRows(state);
	const rows = overhead(state) + forList + rowsUnder(state);
	return Math.min(mostRows(state) - Number(forList === 0), withPreview(state, state.preview.window, rows));
}

/** A preview that goes under the words takes half of what is left, if that is worth having. */
export function rowsUnder(state: State): number {
	if (!goesUnder(state) || !isInSight(state, state.preview.window)) {
		return 0;
	}

	const rows = Math.min(mostLines(state) + 1, Math.ceil((mostRows(state) - overhead(state) - 1) / 2));
	return rows < 2 ? 0 : rows;
}
