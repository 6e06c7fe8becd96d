// Changes to what is on show: a new ranking, a new size, the tagged words alone.
import {Cells} from '../layout/cells.js';
import {Layout} from '../layout/layout.js';
import {fitWindow, listColumns, type Size, type WindowRules} from '../layout/window.js';
import {findMatches, noMatches} from '../search/matches.js';
import {type Ranking, viewOf} from '../search/ranking.js';
import {orderOf, WordView} from '../words/word-view.js';
import {jump, place, recentre, scrollTo} from './scroll.js';
import {currentIndex, type State} from './state.js';
import {Tags} from './tags.js';

function windowRules({behaviour: {window}, preview}: Pick<State, 'behaviour' | 'preview'>): WindowRules {
	return preview.isHidden ? {...window, preview: false} : window;
}

export function geometry(state: Pick<State, 'behaviour' | 'preview' | 'size' | 'wasResized'>, words: WordView, cells: Cells): Pick<State, 'layout' | 'window'> {
	const rules = windowRules(state);
	const layout = new Layout(words, cells, listColumns(rules, state.size));
	return {layout, window: fitWindow(rules, layout, state.size, state.wasResized)};
}

function layOutAgain(state: State): State {
	return recentre(place({...state, ...geometry(state, state.words, state.layout.cells), shift: 0, pan: undefined, hasBarRow: false}, state.cursor));
}

export function resize(state: State, size: Size): State {
	return layOutAgain({...state, size, wasResized: true});
}

export function togglePreview(state: State): State {
	return layOutAgain({...state, preview: {...state.preview, isHidden: !state.preview.isHidden}});
}

/** Shows other words. The cursor goes to the word with the index `wanted` if that is among them, and else to the first. */
function showWords(state: State, words: WordView, wanted: number | undefined): State {
	const {cells: measured} = state.layout;
	const {list} = words;
	const isMeasured = measured.words === list && measured.count === list.count;
	const cells = isMeasured ? measured : new Cells(list, measured.rules, listColumns(windowRules(state), state.size));
	const placeOf = (index: number | undefined): number | undefined => (index === undefined ? undefined : words.placeOf(index));
	const kept = placeOf(wanted);
	const {query} = state.search.matches;
	const shown: State = {
		...state,
		...geometry(state, words, cells),
		words,
		mark: list === state.words.list && state.mark !== undefined ? placeOf(state.words.indexAt(state.mark)) : undefined,
		search: {...state.search, matches: query ? findMatches(words, query, noMatches) : noMatches},
		digits: undefined,
		shift: kept === undefined ? 0 : state.shift,
	};
	return jump(scrollTo(shown, kept === undefined ? 0 : state.top), kept ?? words.nextSelectable(0) ?? -1);
}

export function toggleTaggedOnly(state: State): State {
	const showsTaggedOnly = !state.showsTaggedOnly && state.tags.count > 0;
	const words = showsTaggedOnly ? new WordView(state.ranking.list, orderOf(state.tags.inListOrder())) : viewOf(state.ranking);
	return showWords({...state, showsTaggedOnly}, words, currentIndex(state));
}

/** Remembers the cursor and the tags by their text, to find them again in the list that replaces this one. */
function carryOver(state: State): State {
	const {words: {list}, carried, tags, behaviour} = state;
	const current = currentIndex(state);
	const keepsCursor = state.hasMoved || !behaviour.narrow || state.query.text === state.queryOfList;
	return {
		...state,
		tags: Tags.none,
		seen: 0,
		queryOfList: state.query.text,
		carried: {
			cursor: carried.cursor ?? (keepsCursor && current !== undefined ? list.word(current).text : undefined),
			tags: [...carried.tags, ...tags.inTagOrder().map(index => list.word(index).text)],
		},
	};
}

/** Tags the new words that were tagged before a reload, or that are to start tagged. Also finds the carried cursor. */
export function greetNewWords(state: State, {list}: Ranking): {state: State; cursor: number | undefined} {
	const {carried, behaviour: {tagged}} = state;
	const startsTagged = state.wasReloaded ? undefined : tagged;
	const awaited = new Map<string, number[]>();
	for (const [order, text] of carried.tags.entries()) {
		awaited.set(text, [...awaited.get(text) ?? [], order]);
	}

	const found = new Map<number, number>();
	let cursor: number | undefined;
	const isLooking = (): boolean => startsTagged !== undefined || found.size < carried.tags.length || (carried.cursor !== undefined && cursor === undefined);
	for (let index = state.seen; index < list.count && isLooking(); index++) {
		if (list.isSelectable(index)) {
			const {text} = list.word(index);
			const order = startsTagged?.test(text) ? index : awaited.get(text)?.shift();
			cursor ??= text === carried.cursor ? index : undefined;
			if (order !== undefined) {
				found.set(order, index);
			}
		}
	}

	const tags = state.tags.add([...found].sort(([a], [b]) => a - b).map(([, index]) => index));
	const left = {cursor: cursor === undefined ? carried.cursor : undefined, tags: carried.tags.filter((_, order) => !found.has(order))};
	return {state: {...state, tags, carried: left, seen: list.count, hasMoved: state.hasMoved || cursor !== undefined}, cursor};
}

export function showRanking(before: State, ranking: Ranking): State {
	const isNewList = ranking.list !== before.ranking.list;
	const isSameQuestion = !isNewList && ranking.query === before.ranking.query;
	const stays = isSameQuestion && (before.hasMoved || !before.behaviour.narrow);
	const start = isNewList ? {...carryOver(before), isReloading: false, wasReloaded: true} : before;
	const {state, cursor} = greetNewWords({...start, ranking, hasMoved: stays && before.hasMoved}, ranking);
	if (isSameQuestion && state.showsTaggedOnly) {
		return state;
	}

	return showWords({...state, showsTaggedOnly: false}, viewOf(ranking), cursor ?? (stays ? currentIndex(before) : undefined));
}
