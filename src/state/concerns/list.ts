import {findMatches, noMatches} from '../../search/matches.js';
import {type Ranking, viewOf} from '../../search/ranking.js';
import {orderOf, WordView} from '../../words/word-view.js';
import {action, type Actions, amend, type State} from '../state.js';
import {TagSet} from '../tag-set.js';
import {currentIndex, jump, scrollTo} from './cursor.js';
import {layOut} from './screen.js';
import {tagsWords} from './tags.js';

type List = {
	readonly ranking: Ranking;
	/** The ranking's words, or the tagged ones. The cursor, the mark and matches are places in it. */
	readonly shown: WordView;
	readonly showsTaggedOnly: boolean;
	/** How many words have been checked against those that a reload has carried over. */
	readonly seen: number;
	/** The text of the cursor's word from before a reload, until it turns up again. */
	readonly carriedCursor?: string | undefined;
	/** The query at the time when the list began. */
	readonly firstQuery: string;
	readonly isReloading: boolean;
	readonly wasReloaded: boolean;
};

declare module '../state.js' {
	interface State {readonly list: List}
}

export function firstList(ranking: Ranking, firstQuery: string): List {
	return {ranking, shown: viewOf(ranking), showsTaggedOnly: false, seen: 0, firstQuery, isReloading: false, wasReloaded: false};
}

/** Shows other words. The cursor goes to the word with the index `wanted` if that is among them, and else to the first. */
function showWords(before: State, shown: WordView, wanted: number | undefined): State {
	const {list, cursor, tags: {mark}, search: {matches: {query}}} = before;
	const kept = wanted === undefined ? undefined : shown.placeOf(wanted);
	const state: State = {
		...layOut(amend(before, 'list', {shown})),
		tags: {...before.tags, mark: shown.list === list.shown.list && mark !== undefined ? shown.placeOf(list.shown.indexAt(mark)) : undefined},
		search: {...before.search, matches: query ? findMatches(shown, query, noMatches) : noMatches},
		cursor: {...cursor, shift: kept === undefined ? 0 : cursor.shift},
		digits: undefined,
	};
	return jump(scrollTo(state, kept === undefined ? 0 : cursor.top), kept ?? shown.nextSelectable(0) ?? -1);
}

function toggleTaggedOnly(state: State): State {
	const {list: {ranking}, tags: {words}} = state;
	const showsTaggedOnly = !state.list.showsTaggedOnly && words.count > 0;
	const shown = showsTaggedOnly ? new WordView(ranking.list, orderOf(words.inListOrder())) : viewOf(ranking);
	return showWords(amend(state, 'list', {showsTaggedOnly}), shown, currentIndex(state));
}

/** Remembers the cursor and the tags by their text, to find them again in the list that replaces this one. */
function carryOver(state: State): State {
	const {list, tags, query, cursor, options} = state;
	const textOf = (index: number): string => list.shown.list.word(index).text;
	const current = cursor.hasMoved || !options.narrow || query.text === list.firstQuery ? currentIndex(state) : undefined;
	const carriedCursor = list.carriedCursor ?? (current === undefined ? undefined : textOf(current));
	return {
		...amend(state, 'list', {seen: 0, firstQuery: query.text, carriedCursor, isReloading: false, wasReloaded: true}),
		tags: {words: TagSet.none, carried: [...tags.carried, ...tags.words.inTagOrder().map(index => textOf(index))]},
	};
}

/** Tags the new words that were tagged before a reload, or that are to start tagged. Also finds the carried cursor. */
export function greetNewWords(state: State): {state: State; cursor: number | undefined} {
	const {list: {ranking: {list}, seen, carriedCursor, wasReloaded}, tags: {words, carried}} = state;
	const startsTagged = wasReloaded ? undefined : state.behaviour.tagged;
	const awaited = new Map<string, number[]>();
	for (const [order, text] of carried.entries()) {
		awaited.set(text, [...awaited.get(text) ?? [], order]);
	}

	const found = new Map<number, number>();
	let cursor: number | undefined;
	const isLooking = (): boolean => startsTagged !== undefined || found.size < carried.length || (carriedCursor !== undefined && cursor === undefined);
	for (let index = seen; index < list.count && isLooking(); index++) {
		if (list.isSelectable(index)) {
			const {text} = list.word(index);
			const order = startsTagged?.test(text) ? index : awaited.get(text)?.shift();
			cursor ??= text === carriedCursor ? index : undefined;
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

export function showRanking(before: State, ranking: Ranking): State {
	const isNewList = ranking.list !== before.list.ranking.list;
	const isSameQuestion = !isNewList && ranking.query === before.list.ranking.query;
	const stays = isSameQuestion && (before.cursor.hasMoved || !before.options.narrow);
	const start = amend(isNewList ? carryOver(before) : before, 'cursor', {hasMoved: stays && before.cursor.hasMoved});
	const {state, cursor} = greetNewWords(amend(start, 'list', {ranking}));
	if (isSameQuestion && state.list.showsTaggedOnly) {
		return state;
	}

	return showWords(amend(state, 'list', {showsTaggedOnly: false}), viewOf(ranking), cursor ?? (stays ? currentIndex(before) : undefined));
}

export const listActions: Actions = {'show-tagged': action('show only the tagged, or all again', toggleTaggedOnly, tagsWords)};
