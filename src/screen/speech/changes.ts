// What there is to say of each kind of change between the state that was last heard and the state now.
import {bindingOf} from '../../menu/agenda/steps.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {labelledPlaces} from '../../menu/cursor/jump.js';
import {previewRect} from '../../menu/preview/content.js';
import {modeOf, type Reading, type State} from '../../menu/state.js';
import {type TagSet} from '../../menu/tags/tag-set.js';
import {countOf, searchCountOf} from './surroundings.js';
import {compact, counted, type Describer, joined, nameOf, namesOf, wordLine} from './word.js';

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

	const onlyIn = (some: TagSet, others: TagSet): string =>
		namesOf((some === others ? [] : some.inListOrder()).filter(index => !others.has(index)).map(index => ({list: shown.list, index})));
	const added = onlyIn(words, before);
	const removed = onlyIn(before, words);
	const changes = [added && `${added} tagged`, removed && `${removed} untagged`];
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

const longestLine = 1000;

/** What has been asked for since, unless the cursor has left its word. */
export function newReading(heard: State | undefined, state: State): Reading | undefined {
	const {reading} = state.preview;
	return reading !== heard?.preview.reading && reading?.index === currentIndex(state) ? reading : undefined;
}

/** A preview is read out only when it is asked for, a page or a line at a time. */
export function previewLines(state: State, {from, count}: Reading): string[] {
	const {lines, isRunning} = state.preview;
	if (lines.length === 0) {
		const why = previewRect(state) ? 'The preview is empty' : 'The terminal has no room for a preview';
		return [isRunning ? 'The preview has nothing yet' : why];
	}

	const read = lines.slice(from, from + count).map(line => compact(line, longestLine));
	const left = lines.length - from - count;
	if (left <= 0) {
		return [...read, isRunning ? 'The preview has no more yet' : 'End of the preview'];
	}

	return count === 1 ? [read[0] || 'blank'] : [...read, counted(left, 'more line')];
}
