// What shows of a line that may be too long for its row: a word, a row of a table or a header.
import {alignCells} from '../../layout/cell-columns.js';
import {type CutRules, cutTiles, type Interest, panTiles, panToMatch} from '../../layout/cut.js';
import {countFitting, type Tile, widthOfTiles, withBlanks} from '../../layout/tiles.js';
import {tablePan} from '../../menu/cursor/sideways.js';
import {type Stretch, unitsPerColumn} from '../../menu/list/rows.js';
import {type LitWord, litWord, tilesIn} from '../../menu/list/word-text.js';
import {type State} from '../../menu/state.js';
import {declarations} from '../../options/options.js';
import {isBlankQuery} from '../../search/entries.js';
import {widthOf} from '../../text/width.js';
import {rulesOf} from '../../theme/rules.js';
import {parseDelimiter, type Span, trimmedLength} from '../../words/fields/delimiter.js';

/** The fields that stay in sight in the line from `from` to `to`. They count over the whole text, so an edge may lie in another line. */
export function frozenBounds({options}: State, text: string, from = 0, to = text.length): Interest['frozen'] {
	const {freezeLeft = 0, freezeRight = 0} = options;
	if (options.hscroll === false || (freezeLeft === 0 && freezeRight === 0)) {
		return undefined;
	}

	const delimiter = parseDelimiter(options.delimiter);
	const cuts = delimiter.cuts(text);
	const count = cuts.length - 1;
	const firstFields = (fields: number): string => text.slice(0, fields > 0 ? cuts[Math.min(fields, count)] : 0);
	const left = trimmedLength(firstFields(freezeLeft));

	// The frozen end has the delimiter before it, but not the blanks with which that starts.
	const others = firstFields(count - freezeRight);
	const edge = others.slice(delimiter.strippedLength(others)).trimStart();
	const right = count - freezeRight > freezeLeft ? others.length - edge.length : left;
	return [left > from && left < to ? left : from, freezeRight > 0 && right >= from ? right : Infinity];
}

export function cutRulesOf(state: State): CutRules {
	const {ellipsis = '', tabstop, hscroll, hscrollOff} = state.options;
	return {ellipsis: tilesIn(state, ellipsis), tabstop, hscroll, hscrollOff};
}

/** A theme's way of scrolling gives way to the options that only the other way has. */
export function pans({options}: State): boolean {
	const {manner, keepRight, freezeLeft, freezeRight, hscroll, hscrollOff, ellipsis = ''} = options;
	const isUsual = !keepRight && !freezeLeft && !freezeRight && hscroll && hscrollOff === declarations.hscrollOff.default;
	return manner.longLines === 'pans' && isUsual && widthOf(ellipsis) === 1;
}

/** A row of a table, scrolled as all the others are. The character at `focus` is not cut away. */
export function tableTiles(state: State, label: string, room: number, focus?: number): readonly Tile[] {
	const pan = tablePan(state);
	const {ellipsis = ''} = pans(state) ? state.options : rulesOf(state).symbols;
	const tiles = alignCells(label, state.list.shown.list.labels, ellipsis, focus).flatMap(({text, from}) =>
		tilesIn(state, text.slice(0, unitsPerColumn * (pan + room)), from).map(tile => (from === undefined ? {...tile, at: -1} : tile)));
	if (pans(state)) {
		return panTiles(tiles, pan, room, ellipsis);
	}

	const inSight = tiles.slice(countFitting(tiles, pan, 1), tiles.findLastIndex(({text}) => text !== ' ') + 1);
	return cutTiles(inSight, room, {focus: 0}, cutRulesOf(state));
}

/** Of a very long line, only the two ends and what is around the match and the frozen fields can come into sight. */
export function tilesInReach(state: State, text: string, {from, to}: Stretch, points: readonly number[], room: number): Tile[] {
	const end = Math.min(to, text.length);
	const reach = unitsPerColumn * (room + state.options.hscrollOff);
	const centres = [from, ...points, end].map(point => Math.min(point, end)).sort((a, b) => a - b);
	const spans: Span[] = end - from <= 4 * reach ? [[from, end]] : centres.map(centre => [centre - reach, centre + reach]);
	let done = from;
	return spans.flatMap(([start, stop]) => {
		const first = Math.max(done, Math.min(start, end));
		done = Math.max(first, Math.min(stop, end));
		return tilesIn(state, text.slice(first, done), first);
	});
}

/** Further along a line than this, a column is taken to be a character. */
const farthestMeasured = 2048;

/** Scrolled by hand, or else to its match. */
function pannedTiles(state: State, text: string, {from, to}: Stretch, positions: readonly number[], room: number): Tile[] {
	const {cursor: {pan = 0}, options: {ellipsis = '', tabstop}} = state;
	const focus = pan > 0 ? from + pan : positions.at(-1) ?? from;
	const start = Math.max(from, focus - farthestMeasured);
	const end = Math.min(to, focus + (pan > 0 ? focus - start : 0) + (unitsPerColumn * room));
	const tiles = withBlanks(tilesIn(state, text.slice(start, end).toWellFormed(), start), tabstop);
	const columnOf = (position = 0): number => widthOfTiles(tiles.filter(({at}) => at < position), 1);
	const shift = pan > 0 ? focus - start : panToMatch(columnOf(positions[0]), columnOf(positions.at(-1)), columnOf(Infinity), room);
	return panTiles(tiles, shift, room, ellipsis);
}

/** `keepRight` holds for a word that no query has matched, even if its match is only the absence of a term. */
function keepsEnd({options: {keepRight}, list: {ranking, shown}}: State, {positions}: LitWord, place: number): boolean {
	const isMatch = (): boolean => !isBlankQuery(ranking.method, ranking.query) && ranking.matches?.has(shown.indexAt(place)) !== false;
	return keepRight === true && positions.length === 0 && !isMatch();
}

export function wordTiles(state: State, place: number, stretch: Stretch, room: number): readonly Tile[] {
	const {list: {shown}, cursor: {pan = 0}} = state;
	const word = litWord(state, place);
	const {text} = word;
	const positions = word.positions.filter(position => position >= stretch.from && position < stretch.to);
	if (shown.list.hasCells(shown.indexAt(place))) {
		return tableTiles(state, text, room, positions.at(-1));
	}

	if (pans(state) && !stretch.tiles) {
		return pannedTiles(state, text, stretch, positions, room);
	}

	const focus = keepsEnd(state, word, place) ? Infinity : (positions.at(-1) ?? -1) + 1;
	const frozen = stretch.tiles ? undefined : frozenBounds(state, text, stretch.from, Math.min(stretch.to, text.length));
	const tiles = stretch.tiles ?? tilesInReach(state, text, {...stretch, from: stretch.from + pan}, [focus, ...frozen ?? []], room);
	return cutTiles(tiles, room, {focus, frozen}, cutRulesOf(state));
}
