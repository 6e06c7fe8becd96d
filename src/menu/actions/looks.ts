// Actions that change what the menu shows around its words.
import {type Resolved} from '../../options/options.js';
import {widthOf} from '../../text/width.js';
import {layOutAgain, ring} from '../boxes/lay-out.js';
import {jump} from '../cursor/cursor.js';
import {type Action, type Actions, amend, emit, type State} from '../state.js';
import {matchingPlaces, retag} from '../tags/tags.js';
import {action, switching, taking, withOptions} from './action.js';

const texts = {
	'prompt': 'prompt', 'ghost': 'ghost', 'header': 'headerText', 'footer': 'footer',
	'border-label': 'borderLabel', 'list-label': 'listLabel', 'input-label': 'inputLabel',
	'header-label': 'headerLabel', 'footer-label': 'footerLabel', 'preview-label': 'previewLabel',
} as const;

const changing = ([name, key]: [string, string]): [string, Action] =>
	[`change-${name}`, taking(`make the ${name}`, (state, text) => layOutAgain(withOptions(state, {[key]: text})))];

const toggling = (help: string, change: (options: Resolved) => Partial<Resolved>): Action =>
	action(help, state => withOptions(state, change(state.options)));

/** On leaving it, the cursor goes to the nearest match, and only matches keep their tags. The word under the cursor is then followed. */
function setRaw(state: State, raw: boolean): State {
	const {cursor: {place}, list: {shown, ranking: {matches}}, tags} = state;
	const nearest = raw ? place : matchingPlaces(state).reduce((best, other) => (Math.abs(other - place) < Math.abs(best - place) ? other : best), Infinity);
	const untagged = raw ? state : retag(state, [], tags.words.inListOrder().filter(index => matches?.has(index) === false));
	const moved = jump(untagged, nearest < shown.count ? nearest : undefined);
	return amend(withOptions(moved, {raw}), 'cursor', {followsOnce: true});
}

export const lookActions = (): Actions => ({
	...Object.fromEntries(Object.entries(texts).map(text => changing(text))),
	'change-pointer': taking('make the pointer', (state, pointer) => (widthOf(pointer) > 2 ? state : withOptions(state, {pointer}))),
	...switching(
		['show-header', 'hide-header', 'toggle-header'], 'the header',
		state => !state.screen.hidesHeader, (state, on) => layOutAgain(amend(state, 'screen', {hidesHeader: !on})),
	),
	...switching(
		['show-input', 'hide-input', 'toggle-input'], 'the query',
		state => !state.options.hideInput, (state, on) => layOutAgain(withOptions(state, {hideInput: !on})),
	),
	...switching(['enable-raw', 'disable-raw', 'toggle-raw'], 'showing all', state => state.options.raw === true, setRaw),
	'clear-screen': action('redraw', state => emit(state, {type: 'repaint'})),
	'bell': action('ring', ring),
	'toggle-wrap': toggling('wrap, or not', ({wrap}) => ({wrap: !wrap})),
	'toggle-wrap-word': toggling('wrap at words, or not', ({wrap}) => ({wrap: wrap === 'word' ? false : 'word'})),
	'toggle-multi-line': toggling('several rows to a word, or one', ({multiLine}) => ({multiLine: !multiLine})),
	'toggle-hscroll': toggling('scroll to the match, or not', ({hscroll}) => ({hscroll: !hscroll})),
});
