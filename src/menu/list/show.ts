// Showing a ranking, and where that leaves the cursor and the tags.
import {type Criteria, haveSameRules, noWords} from '../../search/criteria.js';
import {findMatches, noMatches} from '../../search/matches.js';
import {countsOf, type Ranking, viewOf, wordsCovered} from '../../search/ranking.js';
import {type HeadingPlace, orderOf, WordView} from '../../words/word-view.js';
import {action} from '../actions/action.js';
import {layOut} from '../boxes/lay-out.js';
import {currentIndex, isPlaced, isTracking, jump, putOn, scrollsAtRest, scrollTo} from '../cursor/cursor.js';
import {type Actions, amend, clamp, type List, type State} from '../state.js';
import {retag, tagsWords} from '../tags/tags.js';
import {firstCriteria} from './criteria.js';
import {findKept, forgetCursor, heldWord, nothingKept, replaceList} from './kept.js';
import {isUpward} from './shape.js';

const headingPlace = (state: Pick<State, 'options'>): HeadingPlace => (isUpward(state) ? 'last' : 'first');

export function firstList(ranking: Ranking, options: State['options']): List {
	const criteria = firstCriteria(ranking.list, options);
	return {
		ranking,
		counts: countsOf(ranking),
		shown: viewOf(ranking, headingPlace({options})),
		showsTaggedOnly: false,
		asked: criteria,
		answered: criteria,
		missedRanking: false,
		excluded: noWords,
		reorderings: 0,
		revision: 0,
		seen: 0,
		firstQuery: options.query,
		wasReloaded: false,
	};
}

export const matchCount = ({list}: State): number => list.counts.matches;

type Spot = {readonly place: number; readonly top: number};

/** Where the cursor goes when it has no word to stay on. One that has lost the word that it tracked keeps its row. */
function fallbackSpot({options, cursor, screen}: State, {count}: WordView, hasLostWord: boolean): Spot {
	const row = cursor.place - cursor.top;
	if (!options.keepPosition) {
		return {place: 0, top: 0};
	}

	if (hasLostWord && cursor.isTracking) {
		return {place: row, top: 0};
	}

	const isBeyond = hasLostWord && options.track === true && cursor.place > count;
	return isBeyond ? {place: Math.max(0, count - screen.height) + row, top: cursor.top} : cursor;
}

function spotIn(before: State, shown: WordView, place: number | undefined, hasLostWord: boolean): Spot {
	const {cursor, options} = before;
	if (place !== undefined) {
		return {place, top: options.keepPosition ? cursor.top + place - cursor.place : cursor.top};
	}

	const spot = fallbackSpot(before, shown, hasLostWord);
	return {place: clamp(spot.place, 0, shown.count - 1), top: spot.top};
}

/** Shows other words. The cursor goes to the word with the index `wanted` if that is among them. */
function showWords(before: State, shown: WordView, wanted: number | undefined): State {
	const {list, cursor, tags: {mark}, search: {matches: {query}}} = before;
	const found = wanted === undefined ? undefined : shown.placeOf(wanted);
	const keepsMark = shown.list === list.shown.list && mark !== undefined;
	const isStillTracking = cursor.isTracking === true && (found !== undefined || before.kept.blocksKeys);
	const state: State = {
		...layOut(amend(before, 'list', {shown})),
		tags: {...before.tags, mark: keepsMark ? shown.placeOf(list.shown.indexAt(mark)) : undefined},
		search: {...before.search, matches: query ? findMatches(shown, query, noMatches) : noMatches},
		cursor: {...cursor, shift: found === undefined ? 0 : cursor.shift, isTracking: isStillTracking, followsOnce: false},
		digits: undefined,
	};
	const {place, top} = spotIn(before, shown, found, wanted !== undefined);
	const scrolled = scrollsAtRest(state) ? amend(state, 'cursor', {top}) : scrollTo(state, top);
	return heldWord(state) ? putOn(scrolled, -1) : jump(scrolled, place);
}

function toggleTaggedOnly(before: State): State {
	const state = amend(forgetCursor(before), 'agenda', {early: undefined});
	const {list: {ranking}, tags: {words}} = state;
	const showsTaggedOnly = !state.list.showsTaggedOnly && words.count > 0;
	const shown = showsTaggedOnly ? new WordView(ranking.list, orderOf(words.inListOrder()), headingPlace(state)) : viewOf(ranking, headingPlace(state));
	return showWords(amend(state, 'list', {showsTaggedOnly}), shown, currentIndex(state));
}

/** The words that the ranking is the first to cover. */
function * newWords({list: {ranking, seen}}: State): Generator<number> {
	for (let index = seen, end = wordsCovered(ranking); index < end; index++) {
		if (ranking.list.isSelectable(index)) {
			yield index;
		}
	}
}

/** Tags the new words that are to start tagged. */
function tagInitial(state: State): State {
	const {list: {ranking: {list}, wasReloaded}, options: {multi}} = state;
	const pattern = wasReloaded ? undefined : state.behaviour.tagged;
	if (!pattern && !(multi && list.hasInitial)) {
		return state;
	}

	const startsTagged = (index: number): boolean => (multi && list.isInitial(index)) || pattern?.test(list.word(index).text) === true;
	return amend(state, 'tags', {words: state.tags.words.add([...newWords(state)].filter(index => startsTagged(index)))});
}

/** The new word on which the cursor is to start, unless it has been moved or a query typed. */
function initialWord(state: State): number | undefined {
	const {list: {ranking: {list}, firstQuery}, options, cursor, query} = state;
	const isWanted = list.hasInitial && !options.multi && !cursor.hasMoved && query.text === firstQuery;
	return isWanted ? [...newWords(state)].find(index => list.isInitial(index)) : undefined;
}

/** Gives the new words their tags, and finds the one that the cursor is waiting for. */
export function greetNewWords(before: State, shown: WordView): {state: State; cursor: number | undefined} {
	const {ranking, reload} = before.list;
	const found = findKept(before, shown, newWords(before));
	const cursor = found.cursor ?? initialWord(before);
	const greeted = amend(tagInitial(found.state), 'list', {seen: wordsCovered(ranking)});
	// A word that is gone when the reload ends loses its tag.
	const state = ranking.isComplete && !reload ? {...greeted, kept: nothingKept} : greeted;
	return {state: cursor === undefined ? state : amend(state, 'cursor', {hasMoved: true}), cursor};
}

/** A word that has dropped out of the last ones loses its tag. Under `keepPosition`, so does one that no longer matches by its new label. */
function withoutLostTags(state: State, isRelabelled: boolean): State {
	const {list: {ranking: {first, matches}}, tags: {words}, options} = state;
	const needsMatch = isRelabelled && options.keepPosition === true;
	const isLost = (index: number): boolean => index < first || (needsMatch && matches?.has(index) === false);
	return words.count > 0 && (first > 0 || needsMatch) ? retag(state, [], words.inListOrder().filter(index => isLost(index))) : state;
}

/** Whether the cursor stays on its word through another ranking of the same list. */
function cursorStays(state: State, ranking: Ranking): boolean {
	const {options, cursor, list} = state;
	if (isTracking(state) || cursor.followsOnce) {
		return true;
	}

	if (ranking.query !== list.ranking.query) {
		return false;
	}

	// New words of a sorted list land anywhere, also above the cursor.
	return ranking.sorting && isPlaced(state) ? true : !options.keepPosition && (cursor.hasMoved || !options.narrow);
}

export function showRanking(before: State, ranking: Ranking, criteria: Criteria): State {
	const {ranking: last, answered, revision} = before.list;
	const isNewList = ranking.list !== last.list;
	const stays = !isNewList && cursorStays(before, ranking);
	const start = isNewList ? replaceList(before, ranking.list) : {state: before, cursor: stays ? currentIndex(before) : undefined};
	const ranked: State = {
		...start.state,
		list: {...start.state.list, ranking, counts: countsOf(ranking), answered: criteria, revision: revision + Number(!haveSameRules(criteria, answered))},
		cursor: {...before.cursor, hasMoved: (stays || start.cursor !== undefined) && before.cursor.hasMoved},
	};
	const shown = viewOf(ranking, headingPlace(ranked));
	const {state, cursor} = greetNewWords(withoutLostTags(ranked, criteria.withNth !== answered.withNth), shown);
	if (state.list.showsTaggedOnly && !isNewList && ranking.query === last.query) {
		return state;
	}

	return showWords(amend(state, 'list', {showsTaggedOnly: false}), shown, cursor ?? start.cursor);
}

export const showActions = (): Actions => ({'show-tagged': action('show only the tagged, or all again', toggleTaggedOnly, tagsWords)});
