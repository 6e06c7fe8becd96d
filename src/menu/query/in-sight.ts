// The part of a long query that is in sight.
import {rectOf} from '../../layout/boxes.js';
import {type Cell, cellsOf, countFitting, widthOfCells} from '../../layout/tiles.js';
import {coloredPieces} from '../../text/ansi.js';
import {plain} from '../../text/attribute.js';
import {rulesOf} from '../../theme/compile.js';
import {clamp, type State} from '../state.js';

export function promptWidth(state: State): number {
	const {prompt, tabstop} = rulesOf(state).options;
	return widthOfCells(cellsOf(coloredPieces(prompt.split('\n', 1)[0]!, plain).map(({text}) => text).join(''), state.list.shown.list.display), tabstop);
}

/** It keeps its `offset` for as long as the caret is in sight, and not far from the right edge. */
export function queryInSight(state: State): {offset: number; before: Cell[]; after: Cell[]} {
	const {query: {text, caret}, list: {shown}, screen, panel} = state;
	const room = Math.max(1, (rectOf(screen.boxes, 'input')?.columns ?? 0) - promptWidth(state) - 1);
	const cells = cellsOf(text, shown.list.display);
	const at = cells.filter(cell => cell.at < caret).length;
	const least = at - countFitting(cells.slice(0, at).toReversed(), room, 1);
	const offset = clamp(panel.queryOffset, least, least + Math.floor(Math.min(at, room) / 2));
	const shownCells = cells.slice(offset, offset + countFitting(cells, room, 1, offset));
	return {offset, before: shownCells.slice(0, at - offset), after: shownCells.slice(at - offset)};
}
