import {findMatches, noMatches} from '../../search/matches.js';
import {type Counts, countsOf, type Ranking, viewOf} from '../../search/ranking.js';
import {type HeadingPlace, orderOf, WordView} from '../../words/word-view.js';
import {action, type Actions, amend, clamp, type State} from '../state.js';
import {TagSet} from '../tag-set.js';
import {currentIndex, jump, scrollTo} from './cursor.js';
import {layOut} from './screen.js';
import {retag, tagsWords} from './tags.js';

type List = {
	readonly ranking: Ranking;
	readonly counts: Counts;
	/** The ranking's words, or the tagged ones. The cursor, the mark and matches are places in it. */
	readonly shown: WordView;
	readonly showsTaggedOnly: boolean;
	/** How many words have been checked against those that a reload has carried over. */
	readonly seen: number;
	/** The text of the cursor's word from before a reload, until it turns up again. */
	readonly carriedCursor?: string | undefined;
	/** The query at the time when the list began. */
	readonly firstQuery: string;
	/** Whether another list is on its way. Under `sync`, this one is good until then. */
	readonly reload?: 'stale' | 'sync' | undefined;
	readonly dropsTags?: boolean | undefined;
	/** The indexes of the words that were taken out of the list. */
	readonly excluded: ReadonlySet<number>;
	/** It grows with each change to the rules of the ranking, and `rankedAt` is the one that the ranking follows. */
	readonly revision: number;
	readonly rankedAt: number;
	/** Whether the cursor stays on its word through the next ranking. */
	readonly followsOnce?: boolean;
	readonly wasReloaded: boolean;
};

declare module '../state.js' {
	interface State {readonly list: List}
}

/** Whether the list runs up the screen. */
export const isUpward = ({options}: Pick<State, 'options'>): boolean => options.panelLayout === 'default' && options.layout === 'list';
const headingPlace = (state: Pick<State, 'options'>): HeadingPlace => (isUpward(state) ? 'last' : 'first');

export function firstList(ranking: Ranking, options: State['options']): List {
	const [counts, shown, firstQuery] = [countsOf(ranking), viewOf(ranking, headingPlace({options})), options.query];
	return {ranking, counts, shown, showsTaggedOnly: false, seen: 0, firstQuery, wasReloaded: false, excluded: new Set(), revision: 0, rankedAt: 0};
}

export const isLoading = ({list}: State): boolean => !list.ranking.isComplete || list.reload !== undefined;
export const matchCount = ({list}: State): number => list.counts.matches;

/** Where the cursor goes when its word is not to be followed. */
function fallbackPlace({options, cursor}: State, shown: WordView): number {
	const from = options.keepPosition ? clamp(cursor.place, 0, shown.count - 1) : 0;
	return shown.nextSelectable(from) ?? shown.previousSelectable(shown.count - 1) ?? -1;
}

/** Shows other words. The cursor goes to the word with the index `wanted` if that is among them. */
function showWords(before: State, shown: WordView, wanted: number | undefined): State {
	const {list, cursor, options, tags: {mark}, search: {matches: {query}}} = before;
	const kept = wanted === undefined ? undefined : shown.placeOf(wanted);
	const state: State = {
		...layOut(amend(before, 'list', {shown})),
		tags: {...before.tags, mark: shown.list === list.shown.list && mark !== undefined ? shown.placeOf(list.shown.indexAt(mark)) : undefined},
		search: {...before.search, matches: query ? findMatches(shown, query, noMatches) : noMatches},
		cursor: {...cursor, shift: kept === undefined ? 0 : cursor.shift, isTracking: cursor.isTracking && kept !== undefined},
		digits: undefined,
	};
	// A word that is tracked keeps its row too.
	const top = options.keepPosition ? cursor.top + (kept === undefined ? 0 : kept - cursor.place) : (kept === undefined ? 0 : cursor.top);
	return jump(state.arrangement.scroll ? amend(state, 'cursor', {top}) : scrollTo(state, top), kept ?? fallbackPlace(before, shown));
}

function toggleTaggedOnly(state: State): State {
	const {list: {ranking}, tags: {words}} = state;
	const showsTaggedOnly = !state.list.showsTaggedOnly && words.count > 0;
	const shown = showsTaggedOnly ? new WordView(ranking.list, orderOf(words.inListOrder()), headingPlace(state)) : viewOf(ranking, headingPlace(state));
	return showWords(amend(state, 'list', {showsTaggedOnly}), shown, currentIndex(state));
}

const isTracking = ({options, cursor}: State): boolean => options.track === true || cursor.isTracking === true;

/** Remembers the cursor and the tags by their text, to find them again in the list that replaces this one. */
function carryOver(state: State): State {
	const {list, tags, query, cursor, behaviour, options: {keepPosition, idNth, narrow}} = state;
	const textOf = (index: number): string => behaviour.identityOf(list.shown.list.word(index).text);
	const keepsCursor = keepPosition ? idNth !== undefined && isTracking(state) : cursor.hasMoved || !narrow || query.text === list.firstQuery;
	const keepsTags = !list.dropsTags && (!keepPosition || (idNth !== undefined && list.reload === 'sync'));
	const current = keepsCursor ? currentIndex(state) : undefined;
	const carriedCursor = list.carriedCursor ?? (current === undefined ? undefined : textOf(current));
	return {
		...amend(state, 'list', {seen: 0, firstQuery: query.text, carriedCursor, reload: undefined, wasReloaded: true, excluded: new Set()}),
		tags: {words: TagSet.none, carried: keepsTags ? [...tags.carried, ...tags.words.inTagOrder().map(index => textOf(index))] : []},
	};
}

/** Tags the new words that were tagged before a reload, or that are to start tagged. Also finds the word that the cursor is waiting for. */
export function greetNewWords(state: State): {state: State; cursor: number | undefined} {
	const {list: {ranking: {list}, seen, carriedCursor, wasReloaded}, tags: {words, carried}} = state;
	const startsTagged = wasReloaded ? undefined : state.behaviour.tagged;
	const {options: {multi}, cursor: {hasMoved}} = state;
	const {hasInitial} = list;
	const wantsInitial = hasInitial && !multi && !hasMoved && state.query.text === state.list.firstQuery;
	const awaited = new Map<string, number[]>();
	for (const [order, text] of carried.entries()) {
		awaited.set(text, [...awaited.get(text) ?? [], order]);
	}

	const found = new Map<number, number>();
	let cursor: number | undefined;
	const isLooking = (): boolean => startsTagged !== undefined || (hasInitial && multi) || found.size < carried.length
		|| ((carriedCursor !== undefined || wantsInitial) && cursor === undefined);
	for (let index = seen; index < list.count && isLooking(); index++) {
		if (list.isSelectable(index)) {
			const {text} = list.word(index);
			const identity = state.behaviour.identityOf(text);
			const isInitial = hasInitial && list.isInitial(index);
			const order = (isInitial && multi) || startsTagged?.test(text) ? index : awaited.get(identity)?.shift();
			cursor ??= identity === carriedCursor || (isInitial && wantsInitial) ? index : undefined;
			if (order !== undefined) {
				found.set(order, index);
			}
		}
	}

	const tagged = [...found].sort(([a], [b]) => a - b).map(([, index]) => index);
	const greeted = amend(state, 'tags', {words: words.add(tagged), carried: carried.filter((_, order) => !found.has(order))});
	const next = amend(greeted, 'list', {seen: list.count, carriedCursor: cursor === undefined ? carriedCursor : undefined});
	return {state: cursor === undefined ? next : amend(next, 'cursor', {hasMoved: true}), cursor};
}

/** A word that has dropped out of the last ones loses its tag. */
function withoutDroppedTags(state: State): State {
	const {list: {ranking: {first}}, tags: {words}} = state;
	return first > 0 && words.count > 0 ? retag(state, [], words.inListOrder().filter(index => index < first)) : state;
}

export function showRanking(before: State, ranking: Ranking): State {
	const {list: {revision}, options, cursor: {hasMoved}} = before;
	const isNewList = ranking.list !== before.list.ranking.list;
	const isSameQuestion = !isNewList && ranking.query === before.list.ranking.query;
	const isFollowed = !isNewList && (isTracking(before) || before.list.followsOnce === true);
	const stays = isFollowed || (isSameQuestion && !options.keepPosition && (hasMoved || !options.narrow));
	const start = amend(isNewList ? carryOver(before) : before, 'cursor', {hasMoved: stays && hasMoved});
	const {state, cursor} = greetNewWords(withoutDroppedTags(amend(start, 'list', {ranking, counts: countsOf(ranking), rankedAt: revision, followsOnce: false})));
	if (isSameQuestion && state.list.showsTaggedOnly) {
		return state;
	}

	return showWords(amend(state, 'list', {showsTaggedOnly: false}), viewOf(ranking, headingPlace(state)), cursor ?? (stays ? currentIndex(before) : undefined));
}

export const listActions: Actions = {'show-tagged': action('show only the tagged, or all again', toggleTaggedOnly, tagsWords)};
