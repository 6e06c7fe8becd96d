// How many of the terminal's rows the panel takes.
import {type Border, type Size} from '../../layout/boxes.js';
import {type Rules, rulesOf} from '../../theme/compile.js';
import {borderOf, cellsOf, type Height, rowsOf, type Shape} from '../../theme/notation.js';
import {type PreviewWindow} from '../../theme/preview-window.js';
import {hasPreview} from '../preview/content.js';
import {type State} from '../state.js';
import {noteRows} from './lay-out.js';
import {headerRows, heightOf, listBorderOf, sectionsOf, sum} from './sections.js';

export function isFullScreen({height, options}: Rules): boolean {
	return height ? !height.fitsList && !height.isInverse && height.size === (height.isPercent ? 100 : 0) : options.height === 0;
}

export function outerBorderOf(rules: Rules): Border | undefined {
	return borderOf(rules.shapes.border, isFullScreen(rules) ? undefined : 'top', rules.labels.border);
}

export const isVertical = ({position}: PreviewWindow): boolean => position !== 'left' && position !== 'right';

/** The rows of the margin, the padding, the outer border and the list's. */
function frameRows(state: State): number {
	const rules = rulesOf(state);
	const insets = [rules.margin, rules.padding].flatMap(({top, bottom}) => [top, bottom]).map(length => cellsOf(length, 0));
	return sum(insets) + rowsOf(listBorderOf(state)) + rowsOf(outerBorderOf(rules));
}

/** The rows of all but the list's own lines and the preview. */
function overhead(state: State): number {
	return frameRows(state) + sum(sectionsOf(state).filter(({parts}) => parts[0] !== 'words').map(section => heightOf(section)));
}

/** What `--min-height N+` adds for the sections. As in fzf it is a guess, with no footer, no dividers, and a box for header lines. */
function guessedSectionRows(state: State): number {
	const {shapes, inputRows} = rulesOf(state);
	const {header, headerLines} = headerRows(state);
	const boxed = (rows: number, shape: Shape | undefined): number => (rows === 0 || shape === 'inline' ? rows : rows + rowsOf(borderOf(shape, 'top')));
	return boxed(inputRows, shapes.input) + boxed(header, shapes.header) + boxed(headerLines, shapes.headerLines ?? 'rounded') + noteRows(state, true);
}

function leastForPercent(state: State): number {
	const {minHeight: {rows, isOfList}, preview} = rulesOf(state);
	const forPreview = hasPreview(state) && preview.position === 'up' && !preview.isHidden ? rows + rowsOf(borderOf(preview.shape, 'top')) : 0;
	return rows + (isOfList ? frameRows(state) + guessedSectionRows(state) + forPreview : 0);
}

export function askedRows({size, isPercent, isInverse}: Height, rows: number): number {
	const asked = isInverse ? (isPercent ? 100 : rows) - size : size;
	return cellsOf({size: asked, isPercent}, rows);
}

/** The rows for the words that there were at the start, as long as those and the sections fit under the limit. */
function fittedRows(state: State, limit: number): number {
	const rules = rulesOf(state);
	const {preview, margin, padding, options: {gap}} = rules;
	const around = [margin.top, margin.bottom, padding.top, padding.bottom].reduce((total, {size}) => total + size, rowsOf(outerBorderOf(rules)));
	const content = (state.panel.firstCount * (1 + gap)) + overhead(state) - around;
	if (content + around >= limit) {
		return limit;
	}

	const {size, isPercent} = preview.size;
	const border = rowsOf(borderOf(preview.shape, 'top'));
	if (!hasPreview(state) || preview.isHidden || size === 0) {
		return content + around;
	}

	const withPreview = isPercent ? Math.max(Math.floor(content * 100 / (100 - size)), content + 1 + border) : content + size + border;
	return around + (isVertical(preview) ? withPreview : Math.max(content, 1 + border));
}

export function panelRows(now: State, {rows}: Size): number {
	const state = {...now, options: now.panel.firstOptions, panel: {...now.panel, hidesHeader: false}};
	const rules = rulesOf(state);
	const {height, inputRows, preview, options} = rules;
	if (isFullScreen(rules)) {
		return rows;
	}

	if (!height) {
		return Math.min(rows, (options.height ?? (hasPreview(state) ? 15 : 10)) + overhead(state));
	}

	const forPreview = hasPreview(state) && isVertical(preview) && !preview.isHidden && preview.size.size > 0 ? 1 + rowsOf(borderOf(preview.shape, 'top')) : 0;
	const floor = (inputRows === 2 ? 3 : 2) + rowsOf(outerBorderOf(rules)) + forPreview;
	const limit = Math.min(rows, Math.max(askedRows(height, rows), height.isPercent ? leastForPercent(state) : 0, floor));
	return height.fitsList ? Math.max(1, Math.min(rows, fittedRows(state, limit))) : limit;
}
