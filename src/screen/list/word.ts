// The text of a word, with its matches, on one row of the list.
import {alignCells} from '../../layout/cell-columns.js';
import {cutCells} from '../../layout/cut.js';
import {type Cell, cellsOf, countFitting} from '../../layout/tiles.js';
import {tablePan} from '../../menu/cursor/sideways.js';
import {type Stretch} from '../../menu/list/rows.js';
import {litWord} from '../../menu/list/word-text.js';
import {type State} from '../../menu/state.js';
import {isBlankQuery} from '../../search/entries.js';
import {labelHighlight} from '../../search/highlight.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {isPrintableAscii} from '../../text/width.js';
import {type Colors} from '../../theme/colors.js';
import {rulesOf} from '../../theme/compile.js';
import {type Span} from '../../words/fields/delimiter.js';
import {searchedParts} from '../../words/fields/pick.js';
import {type Row} from '../frame.js';
import {type Style} from '../style.js';
import {addCells, type Colored, cutRulesOf, fillTo, readColors, within} from '../text.js';
import {frozenBounds} from './frozen.js';

export type WordLooks = {readonly base: Attribute; readonly match: Attribute; readonly strips: boolean};

type Word = Pick<Colored, 'text' | 'lookAt' | 'fillOf'> & {readonly positions: readonly number[]; readonly lit: ReadonlySet<number>};

/** A long word is costly to decode and to match, so the words in sight are kept for as long as their ranking. */
const known = new WeakMap<object, Map<number, Word>>();
const mostKnown = 500;

const uncolored = {lookAt: () => plain, fillOf: () => undefined};

function wordAt(state: State, colors: Colors, place: number): Word {
	const {list: {shown, ranking}, options: {narrow}} = state;
	const words = known.get(shown) ?? known.set(shown, new Map()).get(shown)!;
	if (!words.has(place) || !narrow) {
		const index = shown.indexAt(place);
		const [text, colored] = [shown.list.label(index), shown.list.colored(index)];
		const positions = narrow ? labelHighlight(ranking, index, text) : litWord(state, place).positions;
		if (words.size > mostKnown) {
			words.clear();
		}

		const {lookAt, fillOf} = colored === undefined ? uncolored : readColors(colored, colors);
		words.set(place, {text, positions, lit: new Set(positions), lookAt, fillOf});
	}

	return words.get(place)!;
}

/** A row of a table, scrolled as all the others are. */
export function tableCells(state: State, label: string, focus?: number): Cell[] {
	const {list} = state.list.shown;
	const cells = alignCells(label, list.labels, '…', focus).flatMap(({text, from}) => cellsOf(text, list.display, from).map(cell => (from === undefined ? {...cell, at: -1} : cell)));
	return cells.slice(countFitting(cells, tablePan(state), 1), cells.findLastIndex(({text}) => text !== ' ') + 1);
}

/** Of a very long line, only the two ends and what is around the match and the frozen fields can come into sight. */
export function cellsInReach(state: State, text: string, {from, to}: Stretch, points: readonly number[], room: number): Cell[] {
	const [end, reach] = [Math.min(to, text.length), 8 * (room + rulesOf(state).options.hscrollOff)];
	const centres = [from, ...points, end].map(point => Math.min(point, end)).sort((a, b) => a - b);
	const spans: Span[] = end - from <= 4 * reach ? [[from, end]] : centres.map(centre => [centre - reach, centre + reach]);
	let done = from;
	return spans.flatMap(([start, stop]) => {
		const first = Math.max(done, Math.min(start, end));
		done = Math.max(first, Math.min(stop, end));
		return cellsOf(text.slice(first, done), state.list.shown.list.display, first);
	});
}

/** `keepRight` holds for a word that no query has matched, even if its match is only the absence of a term. */
function keepsEnd({options: {keepRight}, list: {ranking, shown}}: State, {positions}: Word, place: number): boolean {
	const isMatch = (): boolean => !isBlankQuery(ranking.method, ranking.query) && ranking.matches?.has(shown.indexAt(place)) !== false;
	return keepRight === true && positions.length === 0 && !isMatch();
}

function cellsToShow(state: State, word: Word, place: number, stretch: Stretch, room: number): readonly Cell[] {
	const {list: {shown}, cursor: {pan = 0}} = state;
	const {text, positions} = word;
	const last = positions.findLast(position => position >= stretch.from && position < stretch.to);
	if (shown.list.hasCells(shown.indexAt(place))) {
		return cutCells(tableCells(state, text, last), room, {focus: 0}, cutRulesOf(state));
	}

	const focus = keepsEnd(state, word, place) ? Infinity : (last ?? -1) + 1;
	const frozen = stretch.cells ? undefined : frozenBounds(state, text, stretch.from, Math.min(stretch.to, text.length));
	const cells = stretch.cells ?? cellsInReach(state, text, {...stretch, from: stretch.from + pan}, [focus, ...frozen ?? []], room);
	return cutCells(cells, room, {focus, frozen}, cutRulesOf(state));
}

/** The look that the searched fields add, where they are not all of the text. */
function fieldLook(state: State, colors: Colors, text: string): ((look: Attribute, at: number) => Attribute) | undefined {
	const {nth, delimiter} = state.options;
	const {on, isRegular} = colors.tint('nth');
	const spans = on === undefined || nth === undefined ? undefined : searchedParts(nth, delimiter, true)?.(text);
	const marked = (look: Attribute): Attribute => ({...look, on: (isRegular ? look.on & ~(colors.tint('list-fg').on ?? 0) : look.on) | on!});
	return on === undefined ? undefined : (look, at) => (spans?.some(([start, end]) => at >= start && at < end) === false ? look : marked(look));
}

/** Most words need no look at each character, which is what a first frame would spend its time on. */
function isInOneLook(state: State, {text, positions}: Word, place: number, stretch: Stretch, room: number): boolean {
	const {list: {shown}, cursor: {pan}, options: {freezeLeft, freezeRight}} = state;
	const index = shown.indexAt(place);
	const isWhole = stretch.from === 0 && stretch.to >= text.length && !stretch.cells && !pan && text.length <= room && !(freezeLeft ?? freezeRight);
	return isWhole && positions.length === 0 && !shown.list.hasCells(index) && shown.list.colored(index) === undefined && isPrintableAscii(text);
}

export function addWord(row: Row, state: State, {hooks}: Style, colors: Colors, place: number, stretch: Stretch, room: number, looks: WordLooks): Row {
	const word = wordAt(state, colors, place);
	const {shown} = state.list;
	const given = shown.isSelectable(place) ? hooks.attributes(shown.list.word(shown.indexAt(place))) : undefined;
	const inField = fieldLook(state, colors, word.text);
	if (!inField && isInOneLook(state, word, place, stretch, room)) {
		return row.add(word.text, given && !looks.strips ? within(looks.base, given) : looks.base);
	}

	const lookAt = (at: number): Attribute => {
		const base = inField?.(looks.base, at) ?? looks.base;
		const own = looks.strips ? plain : (given ? within(word.lookAt(at), given) : word.lookAt(at));
		if (!word.lit.has(at)) {
			return within(base, own);
		}

		const {foreground, background, on} = looks.match;
		const keepsGround = own.background !== undefined && (foreground === undefined || background === undefined);
		const ofField = base.on & ~looks.base.on;
		return {...own, foreground: foreground ?? own.foreground, background: keepsGround ? own.background : background, on: ofField | own.on | on};
	};

	const end = row.width + room;
	addCells(row, cellsToShow(state, word, place, stretch, room), lookAt, rulesOf(state).options.tabstop);
	return fillTo(row, end, stretch.goesOn ? undefined : word.fillOf(stretch.from, stretch.to));
}
