import {type Method} from '../hooks/method.js';
import {type Side} from '../hooks/plugin.js';
import {commonContinuation, findMatches, keepAtSide, type Matches, neighbour, noMatches} from '../search/matches.js';
import {characters} from '../text/utf8.js';
import {type Direction} from './moves.js';
import {jump} from './scroll.js';
import {type Search, type State} from './state.js';

const flashTime = 200;

export const noSearch: Search = {query: '', matches: noMatches};

function withSearch(state: State, changes: Partial<Search>): State {
	return {...state, search: {...state.search, ...changes}};
}

function keepOpen(state: State): State {
	return withSearch(state, {closesAt: state.now + state.behaviour.delays.search});
}

function ring(state: State): State {
	return state.behaviour.visualBell ? {...state, flashEndsAt: state.now + flashTime} : {...state, bells: state.bells + 1};
}

function matchesFor({words, search: {method, side, matches}}: State, text: string): Matches {
	return method && text !== '' ? findMatches(words, {method, text, side}, matches) : noMatches;
}

/** The length at which a refused character is no mistake, since no word could hold a longer query. */
function longestQuery({words, layout: {cells}}: State): number {
	const {name, wide, columns} = cells.rules;
	const longest = words.list.longest + cells.numbers.width(0);
	return Math.max(longest + (name === 'columns' && !wide ? 1 : 0), wide && columns ? cells.gridWidth : 0);
}

export function openSearch(state: State, method: Method): State {
	const {search, behaviour} = state;
	const carriesOn = behaviour.incrementalSearch && search.method === method && search.matches.places.length > 0;
	return keepOpen({...state, pan: undefined, search: carriesOn ? search : {...noSearch, method}, digits: behaviour.incrementalSearch ? state.digits : undefined});
}

/** Ends the typing, and keeps the matches. */
export function closeSearch(state: State): State {
	return withSearch(state, {closesAt: undefined});
}

/** As `closeSearch`, and lets go of the side too. */
export function finishSearch(state: State): State {
	return withSearch(state, {closesAt: undefined, side: undefined});
}

function refuse(state: State): State {
	const {method, query, errorFrom} = state.search;
	if (characters(query).length >= longestQuery(state)) {
		return state;
	}

	if (method?.forgiving) {
		return query === '' ? state : withSearch(state, {errorFrom: errorFrom ?? query.length});
	}

	return withSearch(state, {errorFrom: Infinity, matches: noMatches});
}

/** One search does for all the characters, where having a match for all of them means that none would have been refused. */
export function typeCharacters(state: State, typed: readonly string[]): State {
	const {method, side, query: before} = state.search;
	const query = before + typed.join('');
	const matches = method?.narrows && !side ? matchesFor(state, query) : noMatches;
	return matches.best === undefined
		? typed.reduce((current, character) => typeCharacter(current, character), state)
		: keepOpen(jump(withSearch(state, {query, matches}), matches.best));
}

/** Adds a character to the query, unless that would leave no match. */
export function typeCharacter(state: State, character: string): State {
	const query = state.search.query + character;
	const matches = matchesFor(state, query);
	return keepOpen(matches.best === undefined ? ring(refuse(state)) : jump(withSearch(state, {query, matches}), matches.best));
}

export function eraseCharacter(state: State): State {
	if (state.search.query === '') {
		return keepOpen(ring(withSearch(state, {errorFrom: undefined})));
	}

	const query = characters(state.search.query).slice(0, -1).join('');
	const matches = matchesFor(state, query);
	const {errorFrom = Infinity} = state.search;
	return keepOpen(jump(withSearch(state, {query, matches, errorFrom: query.length < errorFrom ? undefined : errorFrom}), matches.best));
}

/** Keeps the matches that have the query at one side, now and as the query changes. */
export function anchor(state: State, side: Side): State {
	if (side === 'end' && state.search.matches.places.length === 0) {
		return state;
	}

	const matches = keepAtSide(state.words, state.search.matches, side);
	return jump(withSearch(state, {side, matches}), matches.best);
}

/** Adds to the query what all the matches have next. */
export function complete(state: State): State {
	const {matches} = state.search;
	if (!matches.query?.method.narrows) {
		return state;
	}

	const text = matches.query.text + commonContinuation(state.words, matches);
	return withSearch(state, {query: text, matches: {...matches, query: {...matches.query, text}}});
}

export function moveToMatch(state: State, step: Direction, unbroken: boolean): State {
	return jump(state, neighbour(state.words, state.search.matches, state.cursor, {step, unbroken}));
}
