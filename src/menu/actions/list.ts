// Actions on what the list holds, and how it is searched.
import {labelFormat} from '../../words/fields/pick.js';
import {rangesOf} from '../../words/fields/ranges.js';
import {currentIndex} from '../cursor/cursor.js';
import {criteriaOf} from '../list/criteria.js';
import {type Actions, amend, emit, type State} from '../state.js';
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

const nthInTurn = rotating('search the fields', (state, nth) => withOptions(state, {nth: nth || state.behaviour.firstOptions.nth}), rangesOf);

/** An empty choice among several stands for the first fields, and an empty argument for the whole line. */
function changeNth(state: State, argument: string): State {
	return argument === '' ? withOptions(state, {nth: undefined}) : nthInTurn.run(state, argument);
}

function changeHeaderLines(state: State, count: string): State {
	return /^\d+$/.test(count) ? emit(withOptions(state, {headerLines: Number(count)}), {type: 'reread'}) : state;
}

const lettingGo = (actions: Actions): Actions =>
	Object.fromEntries(Object.entries(actions).map(([name, each]) => [name, {...each, letsGo: 'besides'}]));

const {'track-current': trackCurrent, ...untracking} = switching(
	['track-current', 'untrack-current', 'toggle-track-current'], 'following this word',
	state => state.cursor.isTracking === true, (state, on) => amend(state, 'cursor', {isTracking: on && !state.options.track}),
);

export const listActions: Actions = {
	'exclude': {...action('take the word out', state => exclude(state, current(state))), waitsFor: 'word'},
	'exclude-multi': {
		...action('take the tagged out', state => exclude(state, state.tags.words.count > 0 ? state.tags.words.inListOrder() : current(state))),
		waitsFor: 'word',
	},
	'toggle-sort': action('sort, or not', state => withOptions(state, {sort: !state.options.sort})),
	'search-for': taking('narrow by', (state, searched) => amend(state, 'query', {searched})),
	...switching(['enable-search', 'disable-search', 'toggle-search'], 'narrowing', state => !state.options.disabled, setSearching),
	'change-nth': {...nthInTurn, run: changeNth},
	'change-with-nth': rotating('show the fields', changeWithNth, choice => labelFormat(choice, undefined)),
	'change-header-lines': taking('take as the header', changeHeaderLines),

	'track-current': trackCurrent!,
	...lettingGo({
		...untracking,
		'toggle-track': action('follow the word, or not', state => amend(withOptions(state, {track: !state.options.track}), 'cursor', {isTracking: false})),
	}),
};
