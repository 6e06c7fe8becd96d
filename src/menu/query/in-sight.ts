// The part of a long query that is in sight.
import {rectOf} from '../../layout/boxes.js';
import {countFitting, type Tile, widthOfTiles} from '../../layout/tiles.js';
import {stripEscapes} from '../../text/ansi.js';
import {rulesOf} from '../../theme/rules.js';
import {tilesIn} from '../list/word-text.js';
import {clamp, type Condition, type State} from '../state.js';

/** Whether the count shares the query's row, makes no fuss while it loads, and is kept clear of a long query. */
export const hasQuietCount: Condition = state => ['near', 'edge'].includes(rulesOf(state).info.style);

export function promptWidth(state: State): number {
	const {prompt, tabstop} = state.options;
	const [line = ''] = prompt.split('\n', 1);
	return widthOfTiles(tilesIn(state, stripEscapes(line)), tabstop);
}

/** `kept` columns are for the count. Without those, it keeps its `offset` for as long as the caret is in sight, and not far from the right edge. */
export function queryInSight(state: State, kept = 0): {offset: number; before: Tile[]; after: Tile[]} {
	const {query: {text, caret, offset: last}, screen} = state;
	const columns = (rectOf(screen.boxes, 'input')?.columns ?? 0) - promptWidth(state) - kept;
	const room = Math.max(1, columns - 1);
	const tiles = tilesIn(state, text);
	const at = tiles.filter(tile => tile.at < caret).length;
	const least = at - countFitting(tiles.slice(0, at).toReversed(), room, 1);
	const isQuiet = hasQuietCount(state);
	const offset = isQuiet ? least : clamp(last, least, least + Math.floor(Math.min(at, room) / 2));
	const shown = tiles.slice(offset, offset + countFitting(tiles, isQuiet ? columns : room, 1, offset));
	return {offset, before: shown.slice(0, at - offset), after: shown.slice(at - offset)};
}
