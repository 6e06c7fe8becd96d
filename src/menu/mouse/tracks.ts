// What the mouse does in each part of the window.
import {boxAt, type Point} from '../../layout/boxes.js';
import {cellAt} from '../../layout/cell-columns.js';
import {placeLine, selectableSpan} from '../../layout/grid/placement.js';
import {type WindowPart} from '../../layout/window.js';
import {enter} from '../agenda/outcome.js';
import {raise, schedule} from '../agenda/steps.js';
import {showsHorizontalBar, showsVerticalBar} from '../boxes/lay-out.js';
import {cursorLine, type Direction, hasWord, moveAlong, putOn, recentre} from '../cursor/cursor.js';
import {closeSearch} from '../cursor/search.js';
import {shiftBy, tablePan} from '../cursor/sideways.js';
import {type Mouse} from '../event.js';
import {scrollPreview} from '../preview/content.js';
import {amend, type State} from '../state.js';
import {removeMark, setMark, tagZone, toggleTag} from '../tags/tags.js';

/** The point counts from the corner of the part that was hit. */
type Click = Point & {readonly isLeft: boolean; readonly control: boolean};

function scroll(state: State, direction: Direction, byPage: boolean): State {
	return schedule(state, state.keymap.steps((byPage ? 'page-' : '') + (direction === 1 ? 'down' : 'up')));
}

function clickVerticalBar(state: State, {y, isLeft, control}: Click): State {
	const {list: {shown}, screen: {layout: {lines}, height}} = state;
	if (!isLeft || !showsVerticalBar(state)) {
		return state;
	}

	if (y === 0 || y === height - 1) {
		return scroll(state, (height === 1 ? state.cursor.top === lines.count - 1 : y === 0) ? -1 : 1, control);
	}

	if (height < 4) {
		return state;
	}

	const first = lines.first(Math.floor((y - 1) * (lines.count - 1) / (height - 3)));
	return recentre(putOn(closeSearch(state), shown.nextSelectable(first) ?? shown.previousSelectable(first)!));
}

function clickHorizontalBar(state: State, {x, isLeft}: Click): State {
	const {list: {shown}, screen: {layout}} = state;
	const line = cursorLine(state);
	const rightCap = layout.room + 1;
	if (!isLeft || x > rightCap) {
		return state;
	}

	if (x === 0 || x === rightCap) {
		const moved = moveAlong(closeSearch(state), x === 0 ? -1 : 1);
		return cursorLine(moved) === line ? moved : state;
	}

	const {from, to} = selectableSpan(layout, line);
	const aimed = layout.wordAt(line, from + Math.floor((to - from + 1) * (x - 1) / Math.max(1, layout.room - 1)));
	return putOn(closeSearch(state), shown.previousSelectable(aimed, layout.lines.first(line)) ?? state.cursor.place);
}

function clickWord(state: State, place: number, {isLeft, control}: Click): State {
	const {options: {multi, delays}, timers: {now, lastClickAt}} = state;
	const moved = putOn(state, place);
	if (multi && !isLeft) {
		return control ? tagZone(moved) : toggleTag(moved);
	}

	if (multi && control) {
		return state.tags.mark === undefined ? setMark(moved) : removeMark(moved);
	}

	const isQuick = delays.doubleClick > 0 && now - lastClickAt <= delays.doubleClick;
	return isLeft && isQuick && place === state.cursor.place ? enter(moved) : moved;
}

function clickWords(state: State, click: Click): State {
	const {x, y, isLeft} = click;
	const line = state.cursor.top + y;
	const placed = placeLine(state.screen.layout, line, state.cursor.shift);
	const hit = placed.words.find(word => x >= word.x && x < word.x + word.width);
	if (hit) {
		return state.list.shown.isSelectable(hit.place) ? clickWord(state, hit.place, click) : state;
	}

	return isLeft && (x === placed.moreAt || x === 0) ? shiftBy(state, x === placed.moreAt ? 1 : -1, line) : state;
}

/** The heading of a table that is in this column of the list's text, however far that is scrolled. */
export function headingAt(state: State, column: number): {cell?: number} {
	const {labels} = state.list.shown.list;
	const cell = labels.header === undefined || column < 0 ? undefined : cellAt(labels, column + tablePan(state));
	return cell === undefined ? {} : {cell};
}

function clickHeader(state: State, {x, y, isLeft}: Click): State {
	const {screen: {layout}, list: {shown: {list}}} = state;
	const column = x - layout.indent(layout.longestLine) - layout.cells.numbers.width(0);
	const hit = isLeft && y === list.headerLines.count ? headingAt(state, column) : {};
	return hit.cell === undefined ? state : raise(amend(state, 'events', {click: {part: 'header', line: y + 1, column: column + 1, ...hit}}), 'click-header');
}

const clicks: Partial<Record<WindowPart, (state: State, click: Click) => State>> = {
	header: clickHeader,
	words: clickWords,
	verticalBar: clickVerticalBar,
	horizontalBar: clickHorizontalBar,
};

export function useMouse(state: State, mouse: Mouse): State {
	const {options: {buttons, mouse: isOn}, screen, timers} = state;
	const {control} = mouse;
	const button = mouse.phase ?? mouse.shift ? 'none' : mouse.button;
	const box = boxAt(screen.boxes, mouse);
	const turn = button === 'wheelUp' ? -1 : (button === 'wheelDown' ? 1 : 0);
	if (box?.part === 'preview') {
		return scrollPreview(state, turn);
	}

	const click = clicks[box?.part as WindowPart];
	if (!box || !click || !isOn || state.list.shown.count === 0 || (!hasWord(state) && box.part !== 'words') || (box.part === 'horizontalBar' && !showsHorizontalBar(state))) {
		return state;
	}

	if (button !== buttons.left && button !== buttons.right) {
		return turn === 0 ? state : scroll(state, turn, control);
	}

	const next = click(state, {x: mouse.x - box.inner.x, y: mouse.y - box.inner.y, isLeft: button === buttons.left, control});
	return button === buttons.left && box.part !== 'header' ? amend(next, 'timers', {lastClickAt: timers.now}) : next;
}
