import {action, taking, withOptions} from '../actions/action.js';
import {cursorLine, type Direction, hasWord, inList, step} from '../cursor/cursor.js';
import {heldWord, tagCount} from '../list/kept.js';
import {keepsRows} from '../list/shape.js';
import {type Action, type Actions, amend, type Condition, type State} from '../state.js';

function indexesAt({list: {shown}}: State, places: readonly number[]): number[] {
	return places.map(place => shown.indexAt(place)).filter(index => shown.list.isSelectable(index));
}

/** Takes off the `dropped` tags, and adds as many of the others as there is room for. */
export function retag(state: State, added: readonly number[], dropped: readonly number[] = []): State {
	const {tags: {words}, options: {maxTags = Infinity}} = state;
	const leaving = dropped.filter(index => words.has(index));
	const grown = words.add(added.filter(index => !words.has(index)).slice(0, Math.max(0, maxTags - tagCount(state) + leaving.length)));
	return amend(state, 'tags', {words: leaving.length > 0 ? grown.remove(leaving) : grown});
}

function tag(state: State, places: readonly number[]): State {
	return retag(state, indexesAt(state, places));
}

/** Both ends and all between, in the order from one to the other. */
function span(from: number, to: number): number[] {
	return Array.from({length: Math.abs(to - from) + 1}, (_, offset) => from + (offset * Math.sign(to - from)));
}

const setMark = (state: State): State => amend(state, 'tags', {mark: state.cursor.place});
export const removeMark = (state: State): State => amend(state, 'tags', {mark: undefined});

function toggle(state: State, places: readonly number[]): State {
	const indexes = indexesAt(state, places);
	return retag(state, indexes, indexes);
}

function untagAll(state: State): State {
	return {...state, tags: {words: state.tags.words.emptied()}, kept: {...state.kept, tags: []}};
}

/** Tags or untags the cursor's word, be it one that the list lacks for now. */
function setTag(state: State, wanted: (isTagged: boolean) => boolean): State {
	const {tags: {words}, kept, options: {maxTags = Infinity}} = state;
	const held = heldWord(state);
	if (!held) {
		const indexes = hasWord(state) ? indexesAt(state, [state.cursor.place]) : [];
		return wanted(indexes.some(index => words.has(index))) ? retag(state, indexes) : retag(state, [], indexes);
	}

	const others = kept.tags.filter(({list, index}) => list !== held.list || index !== held.index);
	const isTagged = others.length < kept.tags.length;
	if (!wanted(isTagged)) {
		return amend(state, 'kept', {tags: others});
	}

	const stamped = amend(state, 'tags', {words: words.withStampTaken()});
	return isTagged || tagCount(state) >= maxTags ? state : amend(stamped, 'kept', {tags: [...others, {...held, stamp: words.nextStamp}]});
}

const toggleTag = (state: State): State => setTag(state, isTagged => !isTagged);

function tagFromMark(state: State, mark: number): State {
	return removeMark(tag(state, span(mark, state.cursor.place)));
}

/** Tags the cursor's column: from the mark if there is one, which must then be in that column. */
function tagColumn(state: State): State {
	const {tags: {mark}, cursor, screen: {layout: {lines}}} = state;
	const column = lines.columnOf(cursor.place);
	if (mark !== undefined && lines.columnOf(mark) !== column) {
		return state;
	}

	const crossed = mark === undefined ? span(0, lines.count - 1) : span(lines.of(mark), cursorLine(state));
	return removeMark(tag(state, crossed.filter(line => lines.first(line) + column <= lines.last(line)).map(line => lines.first(line) + column)));
}

/** Tags the cursor's line: from the mark if there is one, which must then be on that line. */
function tagLine(state: State): State {
	const {tags: {mark}, screen: {layout: {lines}}} = state;
	const line = cursorLine(state);
	if (mark === undefined) {
		return tag(state, span(lines.first(line), lines.last(line)));
	}

	return lines.of(mark) === line ? tagFromMark(state, mark) : state;
}

/** Makes a command that first sets the mark, and tags when it is given again. */
function markThen(tagRange: (state: State) => State): (state: State) => State {
	return state => (state.tags.mark === undefined ? setMark(state) : tagRange(state));
}

function tagMatchesOrRange(state: State): State {
	if (state.tags.mark !== undefined) {
		return tagFromMark(state, state.tags.mark);
	}

	const {places} = state.search.matches;
	return places.length > 0 ? tag(state, [...places]) : setMark(state);
}

/** Tags from the mark to the cursor, down their column if they share one. */
function tagZone(state: State): State {
	const {tags: {mark}, cursor: {place}, screen: {layout: {lines}}, options} = state;
	if (mark === undefined || mark === place) {
		return mark === undefined ? setMark(state) : removeMark(state);
	}

	return options.layout === 'columns' && lines.columnOf(mark) === lines.columnOf(place) ? tagColumn(state) : tagFromMark(state, mark);
}

export const tagsWords: Condition = state => state.options.multi;
const tagsLines: Condition = state => tagsWords(state) && keepsRows(state);
const tagsColumns: Condition = state => tagsWords(state) && state.options.layout === 'columns';

/** The places of the words on show, less headings and any that do not match. */
export function matchingPlaces({list: {shown, ranking: {matches}}, options}: State): number[] {
	const all = Array.from({length: shown.count}, (_, place) => place);
	const words = shown.list.groups.headings.length > 0 ? all.filter(place => !shown.isHeading(place)) : all;
	return options.raw && matches ? words.filter(place => matches.has(shown.indexAt(place))) : words;
}

/** It must find the cursor where the keys before it have put it. */
function tagging(help: string, change: (state: State) => State, applies = tagsWords): Action {
	return {...action(help, change, applies), waitsFor: 'word', isTagging: true};
}

function fromCursor(help: string, change: (state: State) => State, applies = tagsWords): Action {
	return tagging(help, state => (hasWord(state) ? change(state) : state), applies);
}

function changeMulti(state: State, argument: string): State {
	const {multi, maxTags = Infinity} = state.options;
	const most = argument === '' ? Infinity : Number(argument);
	if (!/^\d*$/.test(argument)) {
		return state;
	}

	const changed = withOptions(state, {multi: most > 0, maxTags: most > 0 && most < Infinity ? most : undefined});
	return multi && most !== maxTags ? untagAll(changed) : changed;
}

function toggleThen(help: string, direction: (state: State) => Direction): Action {
	return tagging(help, state => {
		const toggled = toggleTag(state);
		return tagCount(toggled) === tagCount(state) || !hasWord(state) ? toggled : step(toggled, direction(state));
	});
}

export const tagActions = (): Actions => ({
	'toggle': tagging('toggle the tag', toggleTag),
	'select': tagging('tag', state => setTag(state, () => true)),
	'deselect': tagging('untag', state => setTag(state, () => false)),
	'select-all': tagging('tag all that is shown', state => tag(state, matchingPlaces(state))),
	'toggle-all': tagging('toggle all that is shown', state => toggle(state, matchingPlaces(state))),
	'deselect-all': action('untag all', untagAll, tagsWords),
	'deselect-matches': tagging('untag the matches', state => retag(state, [], indexesAt(state, matchingPlaces(state)))),
	'tag-up': toggleThen('toggle the tag, and up', () => -1),
	'tag-down': toggleThen('toggle the tag, and down', () => 1),
	'tag-inward': toggleThen('toggle the tag, and back', state => inList(state, -1)),
	'tag-outward': toggleThen('toggle the tag, and on', state => inList(state, 1)),
	'change-multi': taking('allow tags up to', changeMulti),
	'undo-tags': action('undo a tagging', state => amend(state, 'tags', {words: state.tags.words.undo()}), tagsWords),
	'mark': fromCursor('mark', setMark),
	'toggle-mark': fromCursor('mark, or unmark', markThen(removeMark)),
	'unmark': action('unmark', removeMark, tagsWords),
	'tag-matches': fromCursor('tag the matches, or from the mark', tagMatchesOrRange),
	'tag-zone': fromCursor('mark, then tag up to here', tagZone),
	'tag-line': fromCursor('tag the line', tagLine, tagsLines),
	'tag-in-line': fromCursor('mark, then tag along the line', markThen(tagLine), tagsLines),
	'tag-column': fromCursor('tag the column', tagColumn, tagsColumns),
	'tag-in-column': fromCursor('mark, then tag along the column', markThen(tagColumn), tagsColumns),
});
