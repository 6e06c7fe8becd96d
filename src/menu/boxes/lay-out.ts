import {placeBoxes, rectOf, type Size} from '../../layout/boxes.js';
import {Cells} from '../../layout/grid/cells.js';
import {Layout} from '../../layout/grid/layout.js';
import {placeLine} from '../../layout/grid/placement.js';
import {cursorLine, hasWord, putOn, recentre, revealHeading} from '../cursor/cursor.js';
import {heldWord} from '../list/kept.js';
import {action, type Actions, amend, emit, type Screen, type State} from '../state.js';

/** It has no layout and no boxes until `layOut` has seen the rest of the state. */
export const firstScreen = (size: Size): Screen => ({size, wasResized: false, hasBarRow: false} as Screen);

const flashTime = 200;

export function showsHorizontalBar(state: State): boolean {
	const {screen: {layout, boxes}, cursor: {shift}, options} = state;
	return Boolean(rectOf(boxes, 'horizontalBar')?.rows) && hasWord(state)
		&& (options.horizontalBar === 'always' || shift > 0 || placeLine(layout, cursorLine(state), shift).moreAt !== undefined);
}

export function showsVerticalBar({options, screen}: State): boolean {
	return options.scrollBars && screen.layout.lines.count > screen.height;
}

/** The rows for what is said under the list. */
export function noteRows(state: State, withHints: boolean): number {
	const {behaviour, objection, options, outcome} = state;
	return [heldWord(state), behaviour.hasDescription, objection !== undefined, withHints && options.hints && !outcome].filter(Boolean).length;
}

/** Works out the boxes for the state as it is. */
function arrange(state: State): State {
	const boxes = placeBoxes(state.arrangement.arrange(state), {x: 0, y: 0, ...state.screen.size});
	return amend(state, 'screen', {boxes, height: rectOf(boxes, 'words')!.rows});
}

/** As `arrange`, once the cursor has come to rest. */
export function settleScreen(state: State): State {
	const arranged = arrange(state.screen.hasBarRow || !showsHorizontalBar(state) ? state : amend(state, 'screen', {hasBarRow: true}));
	return (state.arrangement.scroll ?? revealHeading)(arranged);
}

/** Deals the words on show into lines. Their cells are measured again only if the list has changed. */
export function layOut(state: State, cells: Cells | false = state.screen.layout.cells): State {
	const {list: {shown}, arrangement, behaviour} = state;
	const columns = arrangement.listColumns(state);
	const isMeasured = cells && cells.words === shown.list && cells.count === shown.list.count && cells.header === shown.list.labels.header;
	return arrange(amend(state, 'screen', {layout: new Layout(shown, isMeasured ? cells : new Cells(shown.list, behaviour.layout, columns), columns)}));
}

/** For a change in the room that the list has. */
export function layOutAgain(state: State): State {
	return recentre(putOn(amend(layOut(amend(state, 'screen', {hasBarRow: false})), 'cursor', {shift: 0, pan: undefined}), state.cursor.place));
}

export function resize(state: State, size: Size): State {
	return layOutAgain(amend(state, 'screen', {size, wasResized: true}));
}

export function ring(state: State): State {
	return state.options.visualBell ? amend(state, 'screen', {flashEndsAt: state.timers.now + flashTime}) : emit(state, {type: 'ring'});
}

export const screenActions: Actions = {
	'clear-screen': action('redraw', state => emit(state, {type: 'repaint'})),
};
