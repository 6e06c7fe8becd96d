import {type Rect} from '../../layout/boxes.js';
import {activePreview} from '../../menu/boxes/arrange.js';
import {thumbOf} from '../../menu/cursor/scroll.js';
import {isScrollable, layOutLine, pinnedLines, previewTop, previewWrapping} from '../../menu/preview/scroll.js';
import {type State} from '../../menu/state.js';
import {linkedPieces} from '../../text/ansi.js';
import {type Attribute, plain, toggles} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {type Colors} from '../../theme/colors.js';
import {rulesOf} from '../../theme/rules.js';
import {type Drawing, type Picture, Strip, type Style} from '../frame.js';
import {addTiles, type Colored, dimmed, fillTo, readColors, within} from '../text.js';
import {spinnerFrame} from './prompt.js';

/** A sixel, a kitty or an iTerm image, or whatever is wrapped for tmux to pass on. */
const picture = /\x1BPtmux;(?:[^\x1B]|\x1B\x1B)*\x1B\\|\x1B(?:P[\d;]*q|_G)[^\x1B]*\x1B\\|\x1B\]1337;[^\x07\x1B]*(?:\x07|\x1B\\)/g;

/** Colours carry on from line to line. A reset this far back is taken for granted. */
const longestColorRun = 2000;

function colorsBefore(lines: readonly string[], line: number): Attribute {
	return linkedPieces(lines.slice(Math.max(0, line - longestColorRun), line).filter(text => text.includes('\u001B')).join('\n'), plain).at(-1)!.attribute;
}

/** Covers the top right corner with the place in the text, and with a sign that more may come. */
function withCorner(state: State, colors: Colors, row: Strip): Strip {
	const {lines} = state.preview;
	const isRunning = state.preview.isRunning && state.options.manner.preview.spins;
	const offset = activePreview(state).showsOffset && isScrollable(state) ? `${previewTop(state) + 1}/${lines.length}` : '';
	const spinner = isRunning && lines.length > 0 ? spinnerFrame(state) : '';
	const note = isRunning && lines.length === 0 ? 'Loading ..' : offset;
	const start = Math.max(0, row.limit - note.length - (spinner === '' ? 0 : 2));
	const info = colors.look('info', 'preview-bg');
	const covered = new Strip(row.limit)
		.addSegments(new Strip(start).addSegments(row.segments).segments)
		.padTo(start)
		.add(spinner && `${spinner} `, colors.look('spinner', 'preview-bg'));
	return spinner + note === '' ? row : covered.add(note, {...info, on: info.on | toggles.reverse});
}

function drawLine(state: State, colors: Colors, columns: number, {text, lookAt, fillOf}: Colored): Strip[] {
	const wrapping = previewWrapping(state);
	const base = colors.look('preview-fg', 'preview-bg');
	const sign = harmless(wrapping?.sign ?? '', state.list.shown.list.display);
	const lookOf = (at: number): Attribute => within(base, lookAt(at));
	return layOutLine(state, text, wrapping).map(({tiles, breaksAt}, at, all) => {
		// Inside a word, the sign has that word's colours.
		const signLook = breaksAt === 'char' ? lookOf(tiles[0]?.at ?? 0) : base;
		const row = new Strip(columns).add(breaksAt ? sign : '', dimmed(signLook));
		addTiles(row, tiles, lookOf, state.options.tabstop);
		return fillTo(row, columns, at === all.length - 1 ? fillOf(0, text.length) : undefined);
	});
}

export function drawPreview(state: State, {colors}: Style, rect: Rect): Drawing {
	const {lines} = state.preview;
	const [top, pinned] = [previewTop(state), pinnedLines(state)];
	const rows: Strip[] = [];
	const pictures: Picture[] = [];
	const addLines = (from: number, to: number, mostRows: number): void => {
		let inForce = colorsBefore(lines, from);
		for (const line of lines.slice(from, to)) {
			if (rows.length === mostRows) {
				return;
			}

			const bytes = state.options.previewImages ? line.match(picture)?.join('') : undefined;
			const colored = readColors(line.replaceAll(picture, ''), colors, inForce);
			inForce = colored.last;
			pictures.push(...bytes ? [{...rect, y: rect.y + rows.length, rows: rect.rows - rows.length, bytes}] : []);
			rows.push(...drawLine(state, colors, rect.columns, colored).slice(0, mostRows - rows.length));
		}
	};

	// However far the pinned lines wrap, a row is left for those that scroll.
	addLines(0, pinned, rect.rows - 1);
	addLines(top, top + rect.rows, rect.rows);
	return Object.assign([withCorner(state, colors, rows[0] ?? new Strip(rect.columns)), ...rows.slice(1)], {pictures});
}

export function drawPreviewBar(state: State, {colors}: Style, {rows}: Rect): Strip[] {
	const pinned = pinnedLines(state);
	const thumb = thumbOf(state.preview.lines.length - pinned, Math.max(0, previewTop(state) - pinned), rows - pinned);
	const hasBar = (y: number): boolean => thumb !== undefined && y >= pinned + thumb.start && y < pinned + thumb.start + thumb.length;
	return Array.from({length: rows}, (_, y) =>
		new Strip(1).add(hasBar(y) ? rulesOf(state).scrollbars[1] : '', colors.look('preview-scrollbar', 'preview-bg')));
}
