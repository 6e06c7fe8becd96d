// How many rows each part wants.
import {placeLine} from '../../layout/grid/layout.js';
import {type PreviewWindow} from '../../theme/notation.js';
import {type Manner} from '../../theme/presets.js';
import {rulesOf} from '../../theme/rules.js';
import {cursorLine, hasWord} from '../cursor/cursor.js';
import {heldWord} from '../list/kept.js';
import {isList} from '../list/shape.js';
import {hasPreview} from '../preview/content.js';
import {type State} from '../state.js';

/** A last newline starts no line. */
export const linesOf = (text = ''): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/** With the countdown, and the blank row under them. */
export function titleRows(state: State): number {
	const {options: {title, timeout, manner}, screen: {size}} = state;
	const ofTitle = manner.title === 'header' ? 0 : title?.split('\n').length ?? 0;
	const lines = ofTitle + (timeout && !timeout.hidden ? 1 : 0);
	if (lines === 0 || manner.title !== 'spaced') {
		return lines;
	}

	return size.rows - leadingRows(state) > 2 ? lines + 1 : 0;
}

export function headerRows({options, screen, list: {shown: {list}}}: State): {header: number; headerLines: number} {
	const ofInput = options.manner.fit === 'nothing' ? options.headerLines ?? 0 : list.headerLines.count;
	return screen.hidesHeader
		? {header: 0, headerLines: 0}
		: {header: linesOf(options.headerText).length, headerLines: ofInput + Number(list.labels.header !== undefined)};
}

/** Those of the query and the headers, which are served before the title. */
export function leadingRows(state: State): number {
	const {header, headerLines} = headerRows(state);
	return rulesOf(state).inputRows + header + headerLines;
}

/** Where the hints go, if anywhere. */
export function hintPlace(state: State): Manner['hints'] | undefined {
	const {options: {hints, manner}, info, inputRows} = rulesOf(state);
	if (!hints || state.outcome) {
		return undefined;
	}

	return manner.hints === 'prompt' && (inputRows === 0 || info.style !== 'near') ? 'notes' : manner.hints;
}

/** For what is said under the list. */
export function noteRows(state: State): number {
	const {behaviour, objection} = state;
	return [heldWord(state), behaviour.hasDescription, objection !== undefined, hintPlace(state) === 'notes'].filter(Boolean).length;
}

/** Whether the horizontal bar could show. Until it does, its row is only held back. */
export function mayNeedBar(state: State): boolean {
	const {options: {scrollBars, horizontalBar, manner}, screen: {spread, size}} = state;
	const isWanted = spread.overflows && scrollBars && horizontalBar !== 'never' && manner.grid.hasBars;
	return isWanted && size.rows > titleRows(state) + leadingRows(state) + 1;
}

export function showsHorizontalBar(state: State): boolean {
	const {screen: {layout}, cursor: {shift}, options} = state;
	return mayNeedBar(state) && hasWord(state)
		&& (options.horizontalBar === 'always' || shift > 0 || placeLine(layout, cursorLine(state), shift).moreAt !== undefined);
}

/** Whether the words have smenu's bar, with its arrows and its track. A list may have a bare thumb instead. */
export function hasTrack(state: State): boolean {
	const {scrollBars, scrollbar, manner} = state.options;
	return scrollBars && (isList(state) ? scrollbar === undefined : manner.grid.hasBars);
}

/** The lines of the list, or 0 for as many as there is room for. One that narrows or has a preview is no use in five. */
export function askedLines(state: State): number {
	const {height, boxHeight, narrow} = state.options;
	const usual = narrow ? 10 : 5;
	const forPreview = hasPreview(state) ? 15 : usual;
	return height ?? (boxHeight === undefined ? forPreview : 0);
}

export const isInSight = (state: State, window: PreviewWindow): boolean => hasPreview(state) && !window.isHidden && window.size.size > 0;

const narrowestForSide = 80;

/** Whether a preview that finds its own room has none beside the words. */
export function goesUnder({preview: {window}, screen}: State): boolean {
	return window.position === 'auto' && screen.size.columns < narrowestForSide;
}

export const leastListRows = (state: State): number => (rulesOf(state).inputRows === 2 ? 3 : 2);
