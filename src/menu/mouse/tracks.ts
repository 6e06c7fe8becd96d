// Clicks on smenu's bars and arrows. Each point counts from the corner of its part.
import {type Point} from '../../layout/boxes.js';
import {placeLine, selectableSpan} from '../../layout/grid/placement.js';
import {schedule} from '../agenda/steps.js';
import {showsHorizontalBar} from '../boxes/rows.js';
import {cursorLine, hasWord, putOn, recentre} from '../cursor/cursor.js';
import {closeSearch} from '../cursor/search.js';
import {shiftBy} from '../cursor/sideways.js';
import {moveAlong} from '../cursor/walk.js';
import {type State} from '../state.js';

export function clickVerticalBar(state: State, {y}: Point, byPage: boolean): State {
	const {layout: {lines}, height} = state.screen;
	if (lines.count <= height || !hasWord(state)) {
		return state;
	}

	if (y === 0 || y === height - 1) {
		const isUp = height === 1 ? state.cursor.top === lines.count - 1 : y === 0;
		return schedule(state, state.keymap.steps((byPage ? 'page-' : '') + (isUp ? 'up' : 'down')));
	}

	const first = lines.first(Math.floor((y - 1) * (lines.count - 1) / (height - 3)));
	return height < 4 ? state : recentre(putOn(closeSearch(state), first));
}

export function clickHorizontalBar(state: State, {x}: Point): State {
	const {list: {shown}, screen: {layout}} = state;
	const line = cursorLine(state);
	const rightCap = layout.room + 1;
	if (!showsHorizontalBar(state) || x > rightCap) {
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

/** A line that goes on has an arrow at that end. */
export function clickArrow(state: State, {x, y}: Point): State {
	const line = state.cursor.top + y;
	const {moreAt} = placeLine(state.screen.layout, line, state.cursor.shift);
	return x === moreAt || x === 0 ? shiftBy(state, x === moreAt ? 1 : -1, line) : state;
}
