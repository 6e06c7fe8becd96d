import {placeLine, selectableSpan, verticalBarColumn} from '../layout/placement.js';
import {actions} from './keys/actions.js';
import {type Mouse} from './event.js';
import {type Direction, moveAlong} from './moves.js';
import {enter} from './outcome.js';
import {scrollPreview} from './preview.js';
import {place, recentre, shiftLeft, shiftRight, showsHorizontalBar} from './scroll.js';
import {closeSearch} from './search.js';
import {cursorLine, type State} from './state.js';
import {removeMark, setMark, tagZone, toggleTag} from './tagging.js';

function scroll(state: State, direction: Direction, byPage: boolean): State {
	const way = direction === 1 ? 'down' : 'up';
	return actions[byPage ? `page-${way}` as const : way].run(state, '');
}

function clickVerticalBar(state: State, row: number, control: boolean): State {
	const {words, layout: {lines}, window: {height}} = state;
	if (height === 1) {
		return scroll(state, state.top === lines.count - 1 ? -1 : 1, control);
	}

	if (row === 0 || row === height - 1) {
		return scroll(state, row === 0 ? -1 : 1, control);
	}

	if (height < 4) {
		return state;
	}

	const first = lines.first(Math.floor((row - 1) * (lines.count - 1) / (height - 3)));
	return recentre(place(closeSearch(state), words.nextSelectable(first) ?? words.previousSelectable(first)!));
}

function clickHorizontalBar(state: State, x: number): State {
	const {words, layout} = state;
	const line = cursorLine(state);
	const rightCap = layout.room + 1;
	if (x === 0 || x === rightCap) {
		const moved = moveAlong(closeSearch(state), x === 0 ? -1 : 1);
		return cursorLine(moved) === line ? moved : state;
	}

	const {from, to} = selectableSpan(layout, line);
	const aimed = layout.wordAt(line, from + Math.floor((to - from + 1) * (x - 1) / Math.max(1, layout.room - 1)));
	return x < rightCap ? place(closeSearch(state), words.previousSelectable(aimed, layout.lines.first(line)) ?? state.cursor) : state;
}

function clickWord(state: State, word: number, isLeft: boolean, control: boolean): State {
	const {tagging, delays} = state.behaviour;
	const moved = place(state, word);
	if (tagging && !isLeft) {
		return control ? tagZone(moved) : toggleTag(moved);
	}

	if (tagging && control) {
		return state.mark === undefined ? setMark(moved) : removeMark(moved);
	}

	const isQuick = delays.doubleClick > 0 && state.now - (state.lastClickAt ?? -Infinity) <= delays.doubleClick;
	return isLeft && isQuick && word === state.cursor ? enter(moved) : moved;
}

function click(state: State, {x, control}: Mouse, row: number, isLeft: boolean): State {
	const {layout, window, words} = state;
	if (row === window.rows) {
		return isLeft ? clickHorizontalBar(state, x) : state;
	}

	const line = state.top + row;
	const placed = placeLine(layout, line, state.shift);
	const hit = placed.words.find(word => x >= word.x && x < word.x + word.width);
	if (hit) {
		return words.isSelectable(hit.place) ? clickWord(state, hit.place, isLeft, control) : state;
	}

	if (isLeft && window.hasVerticalBar && row < window.height && x === verticalBarColumn(layout)) {
		return clickVerticalBar(state, row, control);
	}

	if (isLeft && x === placed.moreAt) {
		return shiftRight(state, line);
	}

	return isLeft && x === 0 ? shiftLeft(state, line) : state;
}

export function useMouse(state: State, mouse: Mouse): State {
	const {buttons} = state.behaviour;
	const row = mouse.y - state.window.offset;
	const rows = state.window.rows + (showsHorizontalBar(state) ? 1 : 0);
	if (state.window.pane && row >= 0 && (mouse.x >= state.layout.columns || row >= rows)) {
		return scrollPreview(state, mouse.button === 'wheelUp' ? -1 : (mouse.button === 'wheelDown' ? 1 : 0));
	}

	if (!buttons || row < 0 || row >= rows || state.cursor < 0) {
		return state;
	}

	switch (mouse.button) {
		case 'wheelUp': return scroll(state, -1, mouse.control);
		case 'wheelDown': return scroll(state, 1, mouse.control);
		case buttons.left: return {...click(state, mouse, row, true), lastClickAt: state.now};
		case buttons.right: return click(state, mouse, row, false);
		default: return state;
	}
}
