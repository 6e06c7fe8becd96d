// Which of a preview's lines are in sight.
import {countFitting, type PreviewRow, type Wrapping, wrapPreviewLine} from '../../layout/tiles.js';
import {stripEscapes} from '../../text/ansi.js';
import {parsePlaceholder} from '../../text/placeholder.js';
import {widthOf} from '../../text/width.js';
import {pickFields} from '../../words/fields/pick.js';
import {activePreview} from '../boxes/arrange.js';
import {currentIndex} from '../cursor/cursor.js';
import {unitsPerColumn} from '../list/rows.js';
import {tilesIn} from '../list/word-text.js';
import {amend, clamp, type State} from '../state.js';
import {previewRect} from './content.js';

export const previewRows = (state: State): number => previewRect(state)?.rows ?? 0;

export function previewWrapping(state: State): (Wrapping & {sign: string}) | undefined {
	const {wrap: mode} = activePreview(state);
	const {previewWrapSign, wrapSign = '', tabstop} = state.options;
	const sign = previewWrapSign ?? wrapSign;
	return mode && {mode, room: previewRect(state)?.columns ?? 0, sign, signWidth: widthOf(sign), tabstop};
}

/** The lines at the top that never scroll. */
export function pinnedLines(state: State): number {
	const {pinnedLines: wanted} = activePreview(state);
	return wanted < Math.min(previewRows(state), state.preview.lines.length) ? wanted : 0;
}

/** The rows of a line without its sequences, as far as one past the window's height. */
export function layOutLine(state: State, text: string, wrapping: Wrapping | undefined): PreviewRow[] {
	const {columns = 0, rows = 0} = previewRect(state) ?? {};
	const inReach = text.slice(0, unitsPerColumn * columns * (wrapping ? rows + 1 : 1));
	const tiles = tilesIn(state, inReach).filter(({isSign}) => !isSign);
	return wrapping
		? wrapPreviewLine(tiles, wrapping, rows + 1)
		: [{tiles: tiles.slice(0, countFitting(tiles, columns, state.options.tabstop))}];
}

function rowsOfLine(state: State, line: string, wrapping: Wrapping | undefined): number {
	return wrapping ? layOutLine(state, stripEscapes(line), wrapping).length : 1;
}

/** The first line with which the last one is on the bottom row. */
function topForEnd(state: State): number {
	const {lines} = state.preview;
	const wrapping = previewWrapping(state);
	let [top, spare] = [lines.length, previewRows(state) - pinnedLines(state)];
	while (top > 0 && (spare -= rowsOfLine(state, lines[top - 1]!, wrapping)) >= 0) {
		top--;
	}

	return top;
}

function firstTop(state: State): number {
	const {scroll, pinnedLines: pinned} = activePreview(state);
	const {list: {shown: {list}}, options: {delimiter}} = state;
	const index = currentIndex(state);
	const valueOf = (inside: string, of: number): string => {
		const {isPosition, ranges = ''} = parsePlaceholder(inside)?.extract ?? {};
		return isPosition ? String(list.position(of)) : pickFields(list.word(of).text, ranges, {delimiter}) ?? '';
	};

	const [sum = '', share] = scroll
		.replace(/\{(.+)\}/, (_, inside: string) => (index === undefined ? '' : valueOf(inside, index).replaceAll(/[^\d+-]/g, '')))
		.split('/');
	const line = (sum.match(/[+-]\d+/g) ?? []).reduce((total, term) => total + Number(term), -1);
	return line - (share ? Math.floor(Math.max(0, previewRows(state) - pinned) / Number(share)) : 0);
}

function lastTop(state: State): number {
	return state.options.manner.preview.overscrolls ? state.preview.lines.length - 1 : Math.min(topForEnd(state), state.preview.lines.length - 1);
}

/** Under `follow` it stays at the end until it is scrolled away from there. */
export function previewTop(state: State): number {
	const wanted = state.preview.top ?? (activePreview(state).follows ? Math.max(firstTop(state), topForEnd(state)) : firstTop(state));
	return Math.max(0, Math.min(Math.max(wanted, activePreview(state).pinnedLines), lastTop(state)));
}

/** Whether the text reaches the last row, or is scrolled. */
export function isScrollable(state: State): boolean {
	const [top, pinned, rows, wrapping] = [previewTop(state), pinnedLines(state), previewRows(state), previewWrapping(state)];
	const inSight = [...state.preview.lines.slice(0, pinned), ...state.preview.lines.slice(top, top + rows)];
	return top > pinned || inSight.reduce((used, line) => used + rowsOfLine(state, line, wrapping), 0) >= rows;
}

export function scrollPreviewTo(state: State, line: number): State {
	const {cycles, follows, pinnedLines: pinned} = activePreview(state);
	const last = lastTop(state);
	const range = Math.max(1, last + 1 - pinned);
	const top = clamp(cycles ? ((line - pinned + range) % range) + pinned : line, pinned, last);
	return isScrollable(state) ? amend(state, 'preview', {top: follows && top === topForEnd(state) ? undefined : top}) : state;
}
