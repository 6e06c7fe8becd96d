import {cursorLine, type State} from './state.js';
import {Tags} from './tags.js';

function indexesAt({words}: State, places: readonly number[]): number[] {
	return places.map(place => words.indexAt(place)).filter(index => words.list.isSelectable(index));
}

function tag(state: State, places: readonly number[]): State {
	return {...state, tags: state.tags.add(indexesAt(state, places))};
}

/** Both ends and all between, in the order from one to the other. */
function span(from: number, to: number): number[] {
	return Array.from({length: Math.abs(to - from) + 1}, (_, offset) => from + (offset * Math.sign(to - from)));
}

export function setMark(state: State): State {
	return {...state, mark: state.cursor};
}

export function removeMark(state: State): State {
	return {...state, mark: undefined};
}

export function tagWord(state: State): State {
	return tag(state, [state.cursor]);
}

export function untagWord(state: State): State {
	return {...state, tags: state.tags.remove(indexesAt(state, [state.cursor]))};
}

export function toggleTag(state: State): State {
	return state.tags.has(state.words.indexAt(state.cursor)) ? untagWord(state) : tagWord(state);
}

export function tagAll(state: State): State {
	return tag(state, span(0, state.words.count - 1));
}

export function toggleAll(state: State): State {
	const shown = indexesAt(state, span(0, state.words.count - 1));
	return {...state, tags: state.tags.add(shown).remove(shown.filter(index => state.tags.has(index)))};
}

export function untagAll(state: State): State {
	return removeMark({...state, tags: Tags.none, carried: {...state.carried, tags: []}});
}

function tagFromMark(state: State, mark: number): State {
	return removeMark(tag(state, span(mark, state.cursor)));
}

/** Tags the cursor's column: from the mark if there is one, which must then be in that column. */
export function tagColumn(state: State): State {
	const {mark, cursor, layout: {lines}} = state;
	const column = lines.columnOf(cursor);
	if (mark !== undefined && lines.columnOf(mark) !== column) {
		return state;
	}

	const crossed = mark === undefined ? span(0, lines.count - 1) : span(lines.of(mark), cursorLine(state));
	return removeMark(tag(state, crossed.filter(line => lines.first(line) + column <= lines.last(line)).map(line => lines.first(line) + column)));
}

/** Tags the cursor's line: from the mark if there is one, which must then be on that line. */
export function tagLine(state: State): State {
	const {mark, layout: {lines}} = state;
	const line = cursorLine(state);
	if (mark === undefined) {
		return tag(state, span(lines.first(line), lines.last(line)));
	}

	return lines.of(mark) === line ? tagFromMark(state, mark) : state;
}

/** Makes a command that first sets the mark, and tags when it is given again. */
export function markThen(tagRange: (state: State) => State): (state: State) => State {
	return state => (state.mark === undefined ? setMark(state) : tagRange(state));
}

export function tagMatchesOrRange(state: State): State {
	if (state.mark !== undefined) {
		return tagFromMark(state, state.mark);
	}

	const {places} = state.search.matches;
	return places.length > 0 ? tag(state, [...places]) : setMark(state);
}

/** Tags from the mark to the cursor, down their column if they share one. */
export function tagZone(state: State): State {
	const {mark, cursor, layout: {lines, cells}} = state;
	if (mark === undefined) {
		return setMark(state);
	}

	if (mark === cursor) {
		return removeMark(state);
	}

	return cells.rules.name === 'columns' && lines.columnOf(mark) === lines.columnOf(cursor) ? tagColumn(state) : tagFromMark(state, mark);
}
