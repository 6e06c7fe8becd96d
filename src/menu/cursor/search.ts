import {fail} from '../../errors.js';
import {type Method} from '../../plugin/method.js';
import {type Side} from '../../plugin/types.js';
import {commonContinuation, findMatches, keepAtSide, type Matches, neighbour, noMatches} from '../../search/matches.js';
import {suggestion} from '../../text/nearest.js';
import {characters} from '../../text/utf8.js';
import {action} from '../actions/action.js';
import {ring} from '../boxes/lay-out.js';
import {type Action, type Actions, amend, type Condition, type Search, type State} from '../state.js';
import {removeMark} from '../tags/tags.js';
import {type Direction, jump} from './cursor.js';

export const noSearch: Search = {query: '', matches: noMatches};

export const hasSearch: Condition = ({search}) => search.closesAt !== undefined || search.query !== '';

function keepOpen(state: State): State {
	return amend(state, 'search', {closesAt: state.timers.now + state.options.delays.search});
}

function matchesFor({list, search: {method, side, matches}}: State, text: string): Matches {
	return method && text !== '' ? findMatches(list.shown, {method, text, side}, matches) : noMatches;
}

/** Takes these changes, and goes to the best of their matches. */
function found(state: State, changes: Partial<Search> & Pick<Search, 'matches'>): State {
	return jump(amend(state, 'search', changes), changes.matches.best);
}

/** The length at which a refused character is no mistake, since no word could hold a longer query. */
function longestQuery({list: {shown}, screen: {layout: {cells}}}: State): number {
	const {name, wide, columns} = cells.rules;
	const longest = shown.list.longest + cells.numbers.width(0);
	return Math.max(longest + (name === 'columns' && !wide ? 1 : 0), wide && columns ? cells.gridWidth : 0);
}

function openSearch(state: State, method: Method): State {
	const {search, digits, options: {incrementalSearch}} = state;
	const carriesOn = incrementalSearch && search.method === method && search.matches.best !== undefined;
	const opened = {...state, search: carriesOn ? search : {...noSearch, method}, digits: incrementalSearch ? digits : undefined};
	return keepOpen(amend(opened, 'cursor', {pan: undefined}));
}

/** Ends the typing, and keeps the matches. */
export function closeSearch(state: State): State {
	return amend(state, 'search', {closesAt: undefined});
}

/** As `closeSearch`, and lets go of the side and the mark too. */
export function finishSearch(state: State): State {
	return removeMark(amend(state, 'search', {closesAt: undefined, side: undefined}));
}

export function clearSearch(state: State): State {
	return removeMark({...state, search: noSearch, digits: undefined});
}

function refuse(state: State): State {
	const {method, query, errorFrom} = state.search;
	if (characters(query).length >= longestQuery(state)) {
		return state;
	}

	if (method?.forgiving) {
		return query === '' ? state : amend(state, 'search', {errorFrom: errorFrom ?? query.length});
	}

	return amend(state, 'search', {errorFrom: Infinity, matches: noMatches});
}

/** Adds a character to the query, unless that would leave no match. */
export function typeCharacter(state: State, character: string): State {
	const query = state.search.query + character;
	const matches = matchesFor(state, query);
	return keepOpen(matches.best === undefined ? ring(refuse(state)) : found(state, {query, matches}));
}

/** One search does for all the characters, where having a match for all of them means that none would have been refused. */
export function typeCharacters(state: State, typed: readonly string[]): State {
	const {method, side, query: before} = state.search;
	const query = before + typed.join('');
	const matches = method?.narrows && !side ? matchesFor(state, query) : noMatches;
	return matches.best === undefined
		? typed.reduce((current, character) => typeCharacter(current, character), state)
		: keepOpen(found(state, {query, matches}));
}

export function eraseCharacter(state: State): State {
	if (state.search.query === '') {
		return keepOpen(ring(amend(state, 'search', {errorFrom: undefined})));
	}

	const query = characters(state.search.query).slice(0, -1).join('');
	const {errorFrom = Infinity} = state.search;
	return keepOpen(found(state, {query, matches: matchesFor(state, query), errorFrom: query.length < errorFrom ? undefined : errorFrom}));
}

/** Keeps the matches that have the query at one side, now and as the query changes. */
function anchor(state: State, side: Side): State {
	const {matches} = state.search;
	return side === 'end' && matches.places.length === 0 ? state : found(state, {side, matches: keepAtSide(state.list.shown, matches, side)});
}

/** Adds to the query what all the matches have next. */
function complete(state: State): State {
	const {matches} = state.search;
	if (!matches.query?.method.narrows) {
		return state;
	}

	const text = matches.query.text + commonContinuation(state.list.shown, matches);
	return amend(state, 'search', {query: text, matches: {...matches, query: {...matches.query, text}}});
}

function toMatch(help: string, step: Direction, unbroken: boolean): Action {
	return action(help, state => jump(state, neighbour(state.list.shown, state.search.matches, state.cursor.place, {step, unbroken})));
}

export function methodNamed(methods: readonly Method[], wanted: string): Method {
	return methods.find(({name}) => name === wanted)
		?? fail(`there is no search '${wanted}'${suggestion(wanted, methods.map(({name}) => name))}`);
}

/** `search` opens the default search, and `search(NAME)` another. */
export function searchAction(methods: readonly Method[], byDefault: string): Action {
	const check = (name: string): Method => methodNamed(methods, name || byDefault);
	return {
		...action('search', (state, name) => openSearch(state, check(name)), state => !state.options.narrow),
		topic: 'Search',
		takesArgument: true,
		check,
	};
}

export const searchActions = (): Actions => ({
	'clear-search': action('clear the search and the mark', clearSearch),
	'anchor-start': action('match at the start only', state => anchor(state, 'start')),
	'anchor-end': action('match at the end only', state => anchor(state, 'end')),
	'complete': action('complete the query', complete),
	'next-match': toMatch('next match', 1, false),
	'previous-match': toMatch('previous match', -1, false),
	'next-unbroken-match': toMatch('next match without gaps', 1, true),
	'previous-unbroken-match': toMatch('previous match without gaps', -1, true),
});
