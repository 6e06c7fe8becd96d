// Another list takes the place of the one on show.
import {carriedTo, noWords} from '../../search/criteria.js';
import {type WordList} from '../../words/word-list.js';
import {currentIndex, isTracking} from '../cursor/cursor.js';
import {type Reload} from '../event.js';
import {amend, type State} from '../state.js';
import {currentWord, keepWords} from './kept.js';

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
