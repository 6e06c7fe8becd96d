// What the mouse does in each part of the panel. Clicks and the wheel are keys here, and can be bound.
import {boxAt, type PlacedBox, type Point, rectOf} from '../../layout/boxes.js';
import {cellsOf, countFitting} from '../../layout/tiles.js';
import {textIndent} from '../../screen/parts/headers.js';
import {coloredPieces} from '../../text/ansi.js';
import {plain} from '../../text/attribute.js';
import {rulesOf} from '../../theme/compile.js';
import {parseDelimiter} from '../../words/fields/delimiter.js';
import {changePreviewWindow} from '../actions/previewing.js';
import {bindingOf} from '../agenda/events.js';
import {raise, schedule} from '../agenda/steps.js';
import {activePreview} from '../boxes/arrange.js';
import {isVertical} from '../boxes/height.js';
import {layOutAgain} from '../boxes/lay-out.js';
import {headerRows, linesOf} from '../boxes/sections.js';
import {putOn} from '../cursor/cursor.js';
import {meanHeight, thumbOf} from '../cursor/scroll.js';
import {type Key, type Mouse} from '../event.js';
import {listRect, listRows} from '../list/rows.js';
import {isUpward} from '../list/show.js';
import {pinnedLines, previewRows, previewTop, scrollPreviewTo} from '../preview/scroll.js';
import {promptWidth, queryInSight} from '../query/in-sight.js';
import {amend, clamp, type State} from '../state.js';
import {headingAt, useMouse as useMouseInWindow} from './tracks.js';

const doubleClickTime = 500;

const press = (state: State, key: Key): State =>
	schedule(amend(state, 'events', {lastKey: key}), bindingOf(state, key), key.endsWith('click') ? 'aim' : undefined);
const modified = ({control, shift}: Mouse, key: Key): Key => (control || shift ? `shift-${key}` : key);

/** The first of `count` things that puts the middle of the thumb on a row. */
function topForThumb(count: number, rows: number, row: number, height = 1): number | undefined {
	const {length} = thumbOf(count, 0, rows, height) ?? {length: rows};
	const start = clamp(row - Math.floor(length / 2), 0, rows - length);
	return length < rows ? Math.ceil(start * ((count * height) - rows) / ((rows * height) - length)) : undefined;
}

/** The cursor keeps its row. */
function dragListBar(state: State, {y}: Point): State {
	const {rows, y: first} = listRect(state);
	const {cursor, list: {shown}} = state;
	const top = topForThumb(shown.count, rows, isUpward(state) ? rows - 1 - (y - first) : y - first, meanHeight(state));
	return top === undefined ? state : amend(putOn(state, clamp(cursor.place + top - cursor.top, 0, shown.count - 1)), 'cursor', {top});
}

function dragPreviewBar(state: State, {y}: Point): State {
	const pinned = pinnedLines(state);
	const top = topForThumb(state.preview.lines.length - pinned, previewRows(state) - pinned, y - rectOf(state.screen.boxes, 'preview')!.y - pinned);
	return top === undefined ? state : scrollPreviewTo(state, pinned + top);
}

function dragPreviewEdge(state: State, to: Point, from: Point): State {
	const window = activePreview(state);
	const {columns, rows} = rectOf(state.screen.boxes, 'preview')!;
	const growth = (isVertical(window) ? to.y - from.y : to.x - from.x) * (window.position === 'up' || window.position === 'left' ? 1 : -1);
	return layOutAgain(changePreviewWindow(state, {size: {size: Math.max(1, (isVertical(window) ? rows : columns) + growth), isPercent: false}}));
}

function isOnInnerEdge(state: State, {outer}: PlacedBox, {x, y}: Point): boolean {
	const edges = {left: x === outer.x + outer.columns - 1, right: x === outer.x, up: y === outer.y + outer.rows - 1, down: y === outer.y, next: false};
	return edges[activePreview(state).position];
}

function placeAt(state: State, {y}: Point): number | undefined {
	const row = listRows(state)[y - listRect(state).y];
	return row?.stretch && state.list.shown.isSelectable(row.place) ? row.place : undefined;
}

function pressWord(state: State, mouse: Mouse): State {
	const place = placeAt(state, mouse);
	return place === undefined ? state : press(putOn(state, place), modified(mouse, mouse.button === state.options.buttons.left ? 'left-click' : 'right-click'));
}

function pressInput(state: State, {x, y}: Point): State {
	const rect = rectOf(state.screen.boxes, 'input')!;
	const {before, after} = queryInSight(state);
	const cells = [...before, ...after];
	const caret = cells[countFitting(cells, x - rect.x - promptWidth(state), 1)]?.at ?? state.query.text.length;
	return y === rect.y + (state.options.panelLayout === 'reverse' ? 0 : rect.rows - 1) ? amend(state, 'query', {caret}) : state;
}

/** Raises `click-header` or `click-footer`, with the place and the field that was hit. Header lines count from the top of both headers. */
function clickText(state: State, {part, inner}: PlacedBox, {x, y}: Point): State {
	const {options: {headerText, footer, delimiter: given, tabstop}} = rulesOf(state);
	const {headerLines, display} = state.list.shown.list;
	const row = y - inner.y;
	const ownRow = isUpward(state) ? inner.rows - 1 - row : row;
	const source = part === 'headerLines' ? (ownRow < headerLines.count ? headerLines.at(ownRow).text : '') : linesOf(part === 'footer' ? footer : headerText)[row];
	const text = coloredPieces(source ?? '', plain).map(piece => piece.text).join('');
	const other = part === 'footer' ? undefined : rectOf(state.screen.boxes, part === 'header' ? 'headerLines' : 'header');
	const above = other && other.y < inner.y ? headerRows(state)[part === 'header' ? 'headerLines' : 'header'] : 0;
	const column = x - inner.x - textIndent(state, inner);
	const cells = cellsOf(text, display);
	const at = cells[countFitting(cells, column, tabstop)]?.at ?? Infinity;
	const delimiter = parseDelimiter(part === 'headerLines' ? given : undefined);
	const cuts = delimiter.cuts(text);
	const field = cuts.findIndex(cut => cut > at);
	const whole = field > 0 ? text.slice(cuts[field - 1], cuts[field]) : '';
	const word = whole.slice(0, delimiter.strippedLength(whole));
	const hit = at < (cuts[field - 1] ?? 0) + word.length && field > 0 ? {word, field} : {};
	const heading = part === 'headerLines' && ownRow === inner.rows - 1 && ownRow >= headerLines.count ? headingAt(state, column) : {};
	const name = part === 'footer' ? 'footer' : 'header';
	return column < 0 ? state : raise(amend(state, 'events', {click: {part: name, line: above + row + 1, column: column + 1, ...hit, ...heading}}), `click-${name}`);
}

function grip(state: State, box: PlacedBox, mouse: Mouse): string {
	const {inner} = box;
	if (box.part === 'words' && rulesOf(state).scrollbars[0] !== '' && mouse.x === inner.x + inner.columns - 1) {
		return 'listBar';
	}

	return box.part === 'previewBox' && isOnInnerEdge(state, box, mouse) ? 'previewEdge' : box.part!;
}

function moveHeld(state: State, part: string, mouse: Mouse, from: Point): State {
	switch (part) {
		case 'words': return pressWord(state, mouse);
		case 'listBar': return dragListBar(state, mouse);
		case 'input': return pressInput(state, mouse);
		case 'previewBar': return dragPreviewBar(state, mouse);
		case 'preview': return scrollPreviewTo(state, previewTop(state) + from.y - mouse.y);
		case 'previewEdge': return mouse.phase ? dragPreviewEdge(state, mouse, from) : state;
		default: return state;
	}
}

function release(before: State, box: PlacedBox | undefined, mouse: Mouse): State {
	const {held} = before.panel;
	const state = amend(before, 'panel', {held: undefined});
	if (held?.isDouble && box?.part === 'words' && placeAt(state, mouse) !== undefined) {
		return press(state, 'double-click');
	}

	return box && held?.part === box.part && /^(?:header|headerLines|footer)$/.test(held!.part) ? clickText(state, box, mouse) : state;
}

export function useMouse(state: State, mouse: Mouse): State {
	const {screen: {boxes}, panel: {held, lastPress}, timers: {now}, options} = state;
	const {button, phase, x, y} = mouse;
	const box = boxAt(boxes, mouse);
	if (state.events.capture) {
		return state.events.capture(amend(state, 'events', {capture: undefined}), '');
	}

	if (box?.part === 'words' && options.layout !== 'list') {
		return useMouseInWindow(state, mouse);
	}

	if (button === 'wheelUp' || button === 'wheelDown') {
		const key = button === 'wheelUp' ? 'scroll-up' : 'scroll-down';
		return box?.part?.startsWith('preview') ? press(state, `preview-${key}`) : (box && !/^(?:panel|outerBox|area)$/.test(box.part!) ? press(state, modified(mouse, key)) : state);
	}

	if (phase === 'release' || button === 'none') {
		return release(state, box, mouse);
	}

	if (phase === 'drag' || !box) {
		return held && phase ? moveHeld(amend(state, 'panel', {held: {...held, x, y, isDouble: false}}), held.part, mouse, held) : state;
	}

	const isLeft = button === options.buttons.left;
	const isDouble = isLeft && lastPress?.x === x && lastPress.y === y && now - lastPress.at < doubleClickTime;
	const part = grip(state, box, mouse);
	return moveHeld(amend(state, 'panel', {held: {x, y, part, isDouble}, lastPress: isLeft && !isDouble ? {x, y, at: now} : undefined}), part, mouse, mouse);
}
