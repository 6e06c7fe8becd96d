// Actions on what the list holds, and how it is searched.
import {labelFormat} from '../../words/fields/pick.js';
import {rangesOf} from '../../words/fields/ranges.js';
import {currentIndex} from '../cursor/cursor.js';
import {criteriaOf} from '../list/criteria.js';
import {type Action, type Actions, amend, type Change, emit, type State} from '../state.js';
import {retag} from '../tags/tags.js';
import {action, rotating, switching, taking, withOptions} from './action.js';

function exclude(state: State, indexes: readonly number[]): State {
	return amend(retag(state, [], indexes), 'list', {excluded: new Set([...state.list.excluded, ...indexes])});
}

const current = (state: State): number[] => [currentIndex(state) ?? []].flat();

/** Turning the search off leaves the list as the last query made it. */
function setSearching(state: State, on: boolean): State {
	return amend(withOptions(state, {disabled: !on}), 'query', {leftOver: on ? '' : criteriaOf(state).query});
}

function changeWithNth(state: State, choice: string): State {
	const first = state.behaviour.firstOptions.withNth;
	return first === undefined ? state : withOptions(state, {withNth: choice || first});
}

/** An empty choice among several stands for the first fields, and an empty argument for the whole line. */
function changingNth(): Action {
	const inTurn = rotating('search the fields', (state, nth) => withOptions(state, {nth: nth || state.behaviour.firstOptions.nth}), rangesOf);
	return {...inTurn, run: (state, argument) => (argument === '' ? withOptions(state, {nth: undefined}) : inTurn.run(state, argument))};
}

function changeHeaderLines(state: State, count: string): State {
	return /^\d+$/.test(count) ? emit(withOptions(state, {headerLines: Number(count)}), {type: 'reread'}) : state;
}

const trackWord = (state: State, on: boolean): State => amend(state, 'cursor', {isTracking: on && !state.options.track});
const lettingGo = (help: string, change: Change): Action => ({...action(help, change), letsGo: 'besides'});

export const listActions = (): Actions => ({
	'exclude': {...action('take the word out', state => exclude(state, current(state))), waitsFor: 'word'},
	'exclude-multi': {
		...action('take the tagged out', state => exclude(state, state.tags.words.count > 0 ? state.tags.words.inListOrder() : current(state))),
		waitsFor: 'word',
	},
	'toggle-sort': action('sort, or not', state => withOptions(state, {sort: !state.options.sort})),
	'search-for': taking('narrow by', (state, searched) => amend(state, 'query', {searched})),
	...switching(['enable-search', 'disable-search', 'toggle-search'], 'narrowing', state => !state.options.disabled, setSearching),
	'change-nth': changingNth(),
	'change-with-nth': rotating('show the fields', changeWithNth, choice => labelFormat(choice, undefined)),
	'change-header-lines': taking('take as the header', changeHeaderLines),

	'track-current': action('following this word on', state => trackWord(state, true)),
	'untrack-current': lettingGo('following this word off', state => trackWord(state, false)),
	'toggle-track-current': lettingGo('following this word on or off', state => trackWord(state, !state.cursor.isTracking)),
	'toggle-track': lettingGo('follow the word, or not', state => trackWord(withOptions(state, {track: !state.options.track}), false)),
});
