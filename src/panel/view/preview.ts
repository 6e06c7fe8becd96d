import {type Rect} from '../../layout/boxes.js';
import {type State} from '../../state/state.js';
import {coloredPieces} from '../../text/ansi.js';
import {type Attribute, plain, toggles} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {type Picture, Row} from '../../view/frame.js';
import {type Drawing} from '../../view/style.js';
import {activePreview} from '../layout/arrange.js';
import {cellsOf, countFitting, wrapCells} from '../list/cells.js';
import {thumbOf} from '../list/scroll.js';
import {isScrollable, pinnedLines, previewTop, previewWrapping} from '../preview.js';
import {type Colors} from '../rules/colors.js';
import {rulesOf} from '../rules/rules.js';
import {spinnerFrame} from './input.js';
import {addCells, dimmed, readColors, within} from './text.js';

/** A sixel, a kitty or an iTerm image, or whatever is wrapped for tmux to pass on. */
const picture = /\x1BPtmux;(?:[^\x1B]|\x1B\x1B)*\x1B\\|\x1B(?:P[\d;]*q|_G)[^\x1B]*\x1B\\|\x1B\]1337;[^\x07\x1B]*(?:\x07|\x1B\\)/g;

/** Colours carry on from line to line. A reset this far back is taken for granted. */
const longestColorRun = 2000;

function colorsBefore(lines: readonly string[], line: number): Attribute {
	return coloredPieces(lines.slice(Math.max(0, line - longestColorRun), line).filter(text => text.includes('\u001B')).join('\n'), plain).at(-1)!.attribute;
}

/** Covers the top right corner with the place in the text, and with a sign that more may come. */
function withCorner(state: State, colors: Colors, row: Row): Row {
	const {preview: {lines, isRunning}} = state;
	const offset = activePreview(state).showsOffset && isScrollable(state) ? `${previewTop(state) + 1}/${lines.length}` : '';
	const spinner = isRunning && lines.length > 0 ? spinnerFrame(state) : '';
	const note = isRunning && lines.length === 0 ? 'Loading ..' : offset;
	const start = Math.max(0, row.limit - note.length - (spinner === '' ? 0 : 2));
	const info = colors.look('info', 'preview-bg');
	const covered = new Row(row.limit).addRuns(new Row(start).addRuns(row.runs).runs).padTo(start).add(spinner && `${spinner} `, colors.look('spinner', 'preview-bg'));
	return spinner + note === '' ? row : covered.add(note, {...info, on: info.on | toggles.reverse});
}

export function drawPreview(state: State, colors: Colors, rect: Rect): Drawing {
	const {preview: {lines}, list: {shown: {list: {display}}}} = state;
	const {tabstop, previewImages} = rulesOf(state).options;
	const [top, pinned, wrapping, base] = [previewTop(state), pinnedLines(state), previewWrapping(state), colors.look('preview-fg', 'preview-bg')];
	const rows: Row[] = [];
	const pictures: Picture[] = [];
	let inForce = plain;
	for (let line = pinned > 0 ? 0 : top; line < lines.length && rows.length < rect.rows; line = line + 1 === pinned ? top : line + 1) {
		const bytes = previewImages ? lines[line]!.match(picture)?.join('') : undefined;
		const {text, lookAt, last} = readColors(lines[line]!.replaceAll(picture, ''), colors, line === top ? colorsBefore(lines, top) : inForce);
		const cells = cellsOf(text.slice(0, 8 * rect.columns * (wrapping ? rect.rows : 1)), display).filter(({isSign}) => !isSign);
		inForce = last;
		pictures.push(...bytes ? [{...rect, y: rect.y + rows.length, rows: rect.rows - rows.length, bytes}] : []);
		for (const [at, part] of (wrapping ? wrapCells(cells, wrapping, rect.rows) : [cells.slice(0, countFitting(cells, rect.columns, tabstop))]).entries()) {
			const row = new Row(rect.columns).add(at > 0 ? harmless(wrapping!.sign, display) : '', dimmed(within(base, lookAt(part[0]?.at ?? 0))));
			rows.push(addCells(row, part, index => within(base, lookAt(index)), tabstop));
		}
	}

	return Object.assign([withCorner(state, colors, rows[0] ?? new Row(rect.columns)), ...rows.slice(1)], {pictures});
}

export function drawPreviewBar(state: State, colors: Colors, {rows}: Rect): Row[] {
	const pinned = pinnedLines(state);
	const thumb = thumbOf(state.preview.lines.length - pinned, Math.max(0, previewTop(state) - pinned), rows - pinned);
	const hasBar = (y: number): boolean => thumb !== undefined && y >= pinned + thumb.start && y < pinned + thumb.start + thumb.length;
	return Array.from({length: rows}, (_, y) => new Row(1).add(hasBar(y) ? rulesOf(state).scrollbars[1] : '', colors.look('preview-scrollbar', 'preview-bg')));
}
