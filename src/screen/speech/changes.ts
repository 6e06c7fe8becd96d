// What there is to say of each kind of change between the state that was last heard and the state now.
import {bindingOf} from '../../menu/agenda/events.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {labelledPlaces} from '../../menu/cursor/jump.js';
import {previewRect} from '../../menu/preview/content.js';
import {modeOf, type State} from '../../menu/state.js';
import {countOf, searchCountOf} from './count.js';
import {type Describer, nameOf, namesOf, wordLine} from './word.js';
import {joined} from './wording.js';

/** `byKey` says that a key has been pressed in between. */
export type Difference = {readonly heard: State; readonly state: State; readonly hooks: Describer; readonly byKey: boolean; readonly hasRung: boolean};

const isSameList = (heard: State, state: State): boolean => heard.list.shown.list === state.list.shown.list;

export function isOnOtherWord(heard: State, state: State): boolean {
	const textOf = (each: State): string | undefined => (each.cursor.place < 0 ? undefined : each.list.shown.list.word(currentIndex(each)!).text);
	return isSameList(heard, state) ? currentIndex(heard) !== currentIndex(state) : textOf(heard) !== textOf(state);
}

export function tagLines({heard, state}: Difference): string[] {
	const [before, {words, mark}, {shown}] = [heard.tags.words, state.tags, state.list];
	if (!isSameList(heard, state)) {
		return words.count === before.count ? [] : [`${words.count} tagged`];
	}

	const added = words === before ? [] : words.inListOrder().filter(index => !before.has(index));
	const removed = words === before ? [] : before.inListOrder().filter(index => !words.has(index));
	const changes = [added.length > 0 && `${namesOf(added.map(index => ({list: shown.list, index})))} tagged`, removed.length > 0 && `${namesOf(removed.map(index => ({list: shown.list, index})))} untagged`];
	if (changes.some(Boolean)) {
		return [joined([...changes, `${words.count} in all`])];
	}

	const isMarkChanged = mark !== heard.tags.mark && shown === heard.list.shown && !state.outcome;
	return isMarkChanged ? [mark === undefined ? 'Mark removed' : `Mark on ${nameOf(shown.list, shown.indexAt(mark))}`] : [];
}

/** For the search that moves the cursor. */
function searchLine({heard, state, hooks, hasRung}: Difference): string | undefined {
	const [before, {query, method, side}, word] = [heard.search, state.search, wordLine(state, hooks)];
	const [wasOpen, isOpen] = [modeOf(heard) === 'search', modeOf(state) === 'search'];
	if (isOpen && hasRung && state.events.lastKey !== 'BS') {
		return query === '' ? 'No matches, key refused' : `No matches, key refused. Still "${query}": ${word}`;
	}

	if (query !== '' && (query !== before.query || method !== before.method || (isOpen && (side !== before.side || !wasOpen)))) {
		return `${searchCountOf(state)}: ${word}`;
	}

	if (isOpen) {
		return !wasOpen || query !== before.query || hasRung ? searchCountOf(state) : undefined;
	}

	// Letters are commands again, which has to be known. A move makes it plain.
	const hasEnded = (wasOpen || query !== before.query) && !isOnOtherWord(heard, state) && !state.outcome;
	const ending = query === '' && before.query !== '' ? 'Search cleared' : 'Search closed';
	return hasEnded ? ending : undefined;
}

/** For another query or another list. More of the same input says nothing until it ends, and a reload that brings the same nothing at all. */
function listLine({heard, state, hooks, byKey}: Difference): string | undefined {
	const lineOf = (each: State): string => joined([countOf(each), wordLine(each, hooks)], ': ');
	const isAsked = state.query.text !== heard.query.text || state.query.searched !== heard.query.searched
		|| state.list.showsTaggedOnly !== heard.list.showsTaggedOnly || (byKey && (!isSameList(heard, state) || state.list.revision !== heard.list.revision));
	if (isAsked) {
		return state.list.reload?.isSync === false ? 'Loading' : lineOf(state);
	}

	if (isLoading(state) || isLoading(heard)) {
		return isLoading(state) ? undefined : `End of the input. ${lineOf(state)}`;
	}

	return state.list.ranking !== heard.list.ranking && lineOf(state) !== lineOf(heard) ? lineOf(state) : undefined;
}

function digitLine({heard, state}: Difference): string | undefined {
	const {digits, list: {shown: {list}}} = state;
	return digits && digits !== heard.digits && String(list.number(currentIndex(state)!)) !== digits.text ? `No number ${digits.text}` : undefined;
}

/** Where the cursor is, and what has brought it there. */
export function cursorLine(change: Difference): string {
	const {heard, state, hooks} = change;
	const hasMoved = isOnOtherWord(heard, state) || (change.byKey && state.digits !== undefined && state.digits !== heard.digits);
	return searchLine(change) ?? listLine(change) ?? digitLine(change) ?? (hasMoved ? wordLine(state, hooks) : '');
}

export function jumpLines({heard, state}: Difference): string[] {
	const {shown} = state.list;
	const labelled = state.cursor.isJumping && !heard.cursor.isJumping ? [...labelledPlaces(state)] : [];
	return labelled.map(([label, place]) => `${label}: ${nameOf(shown.list, shown.indexAt(place))}`);
}

/** For a key that has changed none of the above, where silence would leave a doubt. */
export function answerToKey({heard, state, hooks}: Difference): string {
	const {query: {text, caret}, options: {maxTags, multi}, tags} = state;
	const steps = (bindingOf(state, state.events.lastKey) ?? []).filter(({action}) => action.applies?.(state) !== false);
	const word = wordLine(state, hooks);
	if (caret !== heard.query.caret) {
		return caret === text.length ? 'End of the query' : String.fromCodePoint(text.codePointAt(caret)!).replace(' ', 'Space');
	}

	if (Boolean(previewRect(state)) !== Boolean(previewRect(heard))) {
		return previewRect(state) ? 'Preview on' : 'Preview off';
	}

	const actsOnWord = steps.some(({action}) => action.isTagging);
	if (actsOnWord && multi && tags.words.count === maxTags) {
		return `No more than ${maxTags} can be tagged`;
	}

	const moves = steps.some(({name, action}) => action.move ?? name.endsWith('-match'));
	if (moves && word !== '' && state.cursor.pan === heard.cursor.pan) {
		return `No further: ${word}`;
	}

	return actsOnWord || moves ? word || countOf(state) : '';
}
