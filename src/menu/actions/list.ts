// More actions on the list, its cursor and its tags.
import {labelFormat} from '../../words/fields/pick.js';
import {rangesOf} from '../../words/fields/ranges.js';
import {absoluteMove, currentIndex, type Direction, hasWord, jump, move} from '../cursor/cursor.js';
import {criteriaOf} from '../list/criteria.js';
import {tagCount} from '../list/kept.js';
import {type Action, action, type Actions, amend, emit, type State} from '../state.js';
import {matchingPlaces, retag, tagging, toggleTag, untagAll} from '../tags/tags.js';
import {rotating, switching, taking, withOptions} from './make.js';

/** A panel's list may run up the screen. */
const inList = ({options}: State, onScreen: Direction): Direction => (options.panelLayout === 'default' ? -onScreen as Direction : onScreen);

const step = (state: State, direction: Direction): State => state.keymap.steps(direction === 1 ? 'down' : 'up')[0]!.action.run(state, '');

/** Goes to the nearest word that passes, and perhaps round the end of the list to find it. */
function seek(state: State, onScreen: Direction, passes: (index: number) => boolean, wraps: boolean): State {
	const {list: {shown}, cursor: {place: from}} = state;
	for (let distance = 1; distance < shown.count; distance++) {
		const straight = from + (distance * inList(state, onScreen));
		const place = (straight + shown.count) % shown.count;
		if ((wraps || place === straight) && shown.isSelectable(place) && passes(shown.indexAt(place))) {
			return jump(state, place);
		}
	}

	return state;
}

function toMatch(help: string, direction: Direction): Action {
	return move(help, state => {
		const {options: {raw, cycle = false}, list: {ranking: {matches}}} = state;
		return raw && matches ? seek(state, direction, index => matches.has(index), cycle) : step(state, direction);
	});
}

const toTagged = (help: string, direction: Direction): Action => move(help, state => seek(state, direction, index => state.tags.words.has(index), true));

function toggleThen(help: string, direction: (state: State) => Direction): Action {
	return tagging(help, state => {
		const toggled = toggleTag(state);
		return tagCount(toggled) === tagCount(state) ? state : step(toggled, direction(state));
	});
}

function toPosition(state: State, argument: string): State {
	const number = Number(argument);
	const place = state.list.shown.placeOfOrdinal(number > 0 ? number - 1 : number);
	return /^\s*[-+]?\d+\s*$/.test(argument) && hasWord(state) ? jump(state, place) : state;
}

function exclude(state: State, indexes: readonly number[]): State {
	return amend(retag(state, [], indexes), 'list', {excluded: new Set([...state.list.excluded, ...indexes])});
}

const current = (state: State): number[] => [currentIndex(state) ?? []].flat();

function changeMulti(state: State, argument: string): State {
	const {multi, maxTags = Infinity} = state.options;
	const most = argument === '' ? Infinity : Number(argument);
	const changed = withOptions(state, {multi: most > 0, maxTags: most > 0 && most < Infinity ? most : undefined});
	if (!/^\d*$/.test(argument)) {
		return state;
	}

	return multi && most !== maxTags ? untagAll(changed) : changed;
}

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
	'pos': {...taking('go to position', toPosition), move: 'absolute'},
	'best': absoluteMove('best match', state => jump(state, matchingPlaces(state)[0])),
	'up-match': toMatch('match above', -1),
	'down-match': toMatch('match below', 1),
	'up-selected': toTagged('tag above', -1),
	'down-selected': toTagged('tag below', 1),
	'tag-up': toggleThen('toggle the tag, and up', () => -1),
	'tag-down': toggleThen('toggle the tag, and down', () => 1),
	'tag-inward': toggleThen('toggle the tag, and back', state => inList(state, -1)),
	'tag-outward': toggleThen('toggle the tag, and on', state => inList(state, 1)),
	'deselect-matches': tagging('untag the matches', state => retag(state, [], matchingPlaces(state).map(place => state.list.shown.indexAt(place)))),
	'change-multi': taking('allow tags up to', changeMulti),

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
