// A reload replaces the list. The cursor and the tags keep to their words, however slowly those arrive.
import {carriedTo, noWords} from '../../search/criteria.js';
import {type WordList} from '../../words/word-list.js';
import {type WordView} from '../../words/word-view.js';
import {currentIndex, isPlaced, isTracking, putOn} from '../cursor/cursor.js';
import {type Reload} from '../event.js';
import {amend, type Kept, type KeptWord, type Listed, type State} from '../state.js';

export const nothingKept: Kept = {tags: [], blocksKeys: false};

/** The word that has the cursor while the list lacks it. */
export function heldWord({kept: {cursor}}: State): KeptWord | undefined {
	return cursor?.isHeld ? cursor : undefined;
}

/** The word that the cursor stands on. */
export function currentWord(state: State): Listed | undefined {
	const index = currentIndex(state);
	return index === undefined ? heldWord(state) : {list: state.list.shown.list, index};
}

export function tagCount({tags, kept}: State): number {
	return tags.words.count + kept.tags.length;
}

/** For when the person has turned to the new list. A cursor that was held starts from the first word. */
export function forgetCursor(state: State): State {
	if (!state.kept.cursor) {
		return state;
	}

	const forgotten = amend(state, 'kept', {cursor: undefined});
	return heldWord(state) ? putOn(forgotten, 0) : forgotten;
}

function keptWord({behaviour}: State, list: WordList, index: number): KeptWord {
	return {list, index, identity: behaviour.identityOf(list.word(index))};
}

function keptCursor(state: State): Kept['cursor'] {
	const {options, list, kept, query} = state;
	const index = currentIndex(state);
	// The list of another query starts at its best match.
	const isSameQuery = list.awaited === undefined;
	const isFollowed = options.keepPosition ? kept.blocksKeys : isSameQuery || isTracking(state);
	if (!isFollowed || index === undefined || kept.cursor) {
		return isFollowed ? kept.cursor : undefined;
	}

	const wasChosen = isPlaced(state) || query.text !== '';
	return {...keptWord(state, list.shown.list, index), isHeld: wasChosen && isSameQuery && !options.keepPosition};
}

function keptTags(state: State): Kept['tags'] {
	const {options: {keepPosition, idNth}, list: {reload, shown}, tags: {words}, kept} = state;
	const isPossible = !keepPosition || (idNth !== undefined && reload?.isSync === true);
	if (!isPossible || reload?.keepsTags === false) {
		return [];
	}

	const own = words.inListOrder().map(index => ({...keptWord(state, shown.list, index), stamp: words.stampOf(index)}));
	return [...own, ...kept.tags];
}

/** Takes the cursor and the tags off a list that is about to be replaced. */
function keepWords(state: State): State {
	return {
		...state,
		kept: {...state.kept, cursor: keptCursor(state), tags: keptTags(state)},
		tags: {words: state.tags.words.emptied()},
	};
}

/** Looks among new words for those that are kept, and gives them their tags. `cursor` is the index of the cursor's word, if that has come. */
export function findKept(state: State, shown: WordView, newWords: Iterable<number>): {state: State; cursor?: number | undefined} {
	const {kept, behaviour, options} = state;
	const awaited = new Map<string, Array<Kept['tags'][number]>>();
	for (const tag of kept.tags.toReversed()) {
		const alike = awaited.get(tag.identity) ?? [];
		alike.push(tag);
		awaited.set(tag.identity, alike);
	}

	const isShown = (index: number): boolean => shown.placeOf(index) !== undefined;
	const stamps = new Map<number, number>();
	let cursor: number | undefined;
	for (const index of newWords) {
		if (stamps.size === kept.tags.length && (!kept.cursor || cursor !== undefined)) {
			break;
		}

		const identity = behaviour.identityOf(shown.list.word(index));
		const alike = awaited.get(identity);
		const tag = alike && (!options.keepPosition || isShown(index)) ? alike.pop() : undefined;
		if (tag) {
			stamps.set(index, tag.stamp);
		}

		if (identity === kept.cursor?.identity && isShown(index)) {
			cursor ??= index;
		}
	}

	const found = new Set(stamps.values());
	const tagged = amend(state, 'tags', {words: state.tags.words.restore(stamps)});
	const tags = kept.tags.filter(({stamp}) => !found.has(stamp));
	return {state: {...tagged, kept: cursor === undefined ? {...kept, tags} : {tags, blocksKeys: false}}, cursor};
}

export function expectList(state: State, reload: Reload): State {
	const {agenda: {running, steps}, list, options, kept} = state;
	if (reload.isSameInput) {
		return amend(state, 'list', {reload, awaited: reload.list});
	}

	const isTyped = running?.cause === 'change' || list.awaited !== undefined;
	const seeksCursor = options.idNth !== undefined && isTracking(state) && currentWord(state) !== undefined;
	return {
		...state,
		list: {...list, reload, awaited: isTyped ? reload.list : undefined},
		kept: {...kept, blocksKeys: kept.blocksKeys || seeksCursor},
		agenda: {...state.agenda, steps: steps.map(step => ({...step, followsReload: true}))},
	};
}

/** `cursor` is the index in the new list of the word that the cursor stays on. */
type Replacement = {readonly state: State; readonly cursor?: number | undefined};

/** Where the input was only read again, each word is found by its position. */
function byPosition(state: State, list: WordList): Replacement {
	const {list: {shown: {list: last}, excluded}, tags: {words}} = state;
	const indexOf = (index: number): number[] => {
		const position = last.position(index);
		const found = list.indexAt(position);
		return list.count > 0 && list.position(found) === position ? [found] : [];
	};

	const stamps = new Map(words.inListOrder().flatMap(index => indexOf(index).map(found => [found, words.stampOf(index)] as const)));
	const current = currentIndex(state);
	return {
		state: {
			...state,
			list: {...state.list, excluded: excluded.size > 0 ? new Set([...excluded].flatMap(index => indexOf(index))) : noWords, seen: list.count},
			tags: {words: words.emptied().restore(stamps)},
		},
		cursor: current === undefined ? undefined : indexOf(current)[0] ?? list.indexAt(0),
	};
}

function anew(before: State): Replacement {
	const state = amend(keepWords(before), 'query', {leftOver: ''});
	return {state: amend(state, 'list', {excluded: noWords, seen: 0, firstQuery: state.query.text, wasReloaded: true})};
}

/** Readies the state for the first ranking of another list. A later reload may be on its way already. */
export function replaceList(before: State, list: WordList): Replacement {
	const {reload, asked} = before.list;
	const isExpected = reload?.list === list;
	const {state, cursor} = isExpected && reload.isSameInput ? byPosition(before, list) : anew(before);
	return {state: amend(state, 'list', {reload: isExpected ? undefined : reload, asked: carriedTo(list, asked)}), cursor};
}
