import {sum} from '../../layout/boxes.js';
import {remembering} from '../../text/remember.js';
import {heightOfWord, listRect} from '../list/rows.js';
import {mayBeTall} from '../list/shape.js';
import {amend, clamp, type State} from '../state.js';
import {cursorLine, hasWord, scrollsAtRest, scrollTo} from './cursor.js';

/** How many words fit from `top` on, and before it if the list ends first. */
function wordsInSight(state: State, top: number, heightOf: (place: number) => number): number {
	const {rows} = listRect(state);
	const {count} = state.list.shown;
	let [words, used] = [0, 0];
	for (let step = 0; step < count && used < rows; step++) {
		used += heightOf(top + step < count ? top + step : count - 1 - step);
		// A gap may be cut off.
		words += used - state.options.gap <= rows || words === 0 ? 1 : 0;
	}

	return mayBeTall(state) ? words : rows;
}

/** Scrolls as little as will keep some rows in sight on each side of the cursor. */
function scrollAmongRows(state: State): State {
	const {rows} = listRect(state);
	const {count, list} = state.list.shown;
	const place = Math.max(0, state.cursor.place);
	// A heading stays in sight above its first word.
	const margin = Math.min(Math.max(state.options.scrollOff ?? 0, Math.sign(list.groups.headings.length)), Math.floor(rows / 2));
	const heightOf = remembering((word: number) => heightOfWord(state, word));
	const rowsBefore = (from: number): number => sum(Array.from({length: place - from}, (_, at) => heightOf(from + at)));
	let top = clamp(state.cursor.top, 0, count);
	for (let tries = 0, before = -1; top !== before && tries < rows && count > 0; tries++) {
		const inSight = wordsInSight(state, top, heightOf);
		const [least, most] = [Math.max(0, place - inSight + 1), Math.max(0, Math.min(count - inSight, place))];
		const lacks = (): {before: boolean; after: boolean} => ({before: rowsBefore(top) < margin, after: rows - rowsBefore(top) - heightOf(place) < margin});
		before = top;
		top = clamp(top, least, most);
		while (top > least && lacks().before && !lacks().after) {
			top--;
		}

		while (top < most && lacks().after && !lacks().before) {
			top++;
		}
	}

	return top === state.cursor.top ? state : amend(state, 'cursor', {top});
}

/** Scrolls by a line where that shows the heading over the cursor. */
function revealHeading(state: State): State {
	const {list: {shown}, screen: {layout: {lines}, height}, cursor: {top}} = state;
	const hidesHeading = top > 0 && height > 1 && cursorLine(state) === top && shown.isHeading(lines.first(top - 1));
	return hidesHeading ? scrollTo(state, top - 1) : state;
}

/** Brings the cursor into sight, once it has come to rest. */
export function followCursor(state: State): State {
	if (scrollsAtRest(state)) {
		return scrollAmongRows(state);
	}

	const {cursor: {top}, screen: {height}} = state;
	const line = hasWord(state) ? cursorLine(state) : top;
	return revealHeading(scrollTo(state, Math.min(line, Math.max(top, line - height + 1))));
}

export type Thumb = {readonly start: number; readonly length: number};

/** The part of a scroll bar of `rows` that stands for what is in sight. Each of the `count` things is about `height` rows tall. */
export function thumbOf(count: number, top: number, rows: number, height = 1): Thumb | undefined {
	if (count * height <= rows) {
		return undefined;
	}

	const length = Math.max(1, Math.floor(rows * rows / (count * height)));
	return {start: Math.min(rows - length, Math.floor(((rows * height) - length) * top / ((count * height) - rows))), length};
}

/** Of the words near those in sight. */
export function meanHeight(state: State): number {
	const {rows} = listRect(state);
	const {count} = state.list.shown;
	const first = clamp(state.cursor.top, 0, count - rows - 1);
	const length = state.options.wrap || state.options.multiLine ? Math.min(rows, count - first) : 0;
	const heights = Array.from({length}, (_, at) => Math.min(rows, heightOfWord(state, first + at)));
	return heights.length === 0 ? 1 : Math.floor(sum(heights) / heights.length);
}
