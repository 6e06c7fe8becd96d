import {placeBoxes, type PlacedBox, rectOf, type Size} from '../../layout/boxes.js';
import {Cells} from '../../layout/cells.js';
import {Layout} from '../../layout/layout.js';
import {placeLine} from '../../layout/placement.js';
import {type LayoutRules} from '../../layout/rules.js';
import {arrangeWindow, listColumns, type WindowRules} from '../../layout/window.js';
import {type WordView} from '../../words/word-view.js';
import {action, type Actions, amend, modeOf, type State} from '../state.js';
import {cursorLine, hasWord, putOn, recentre} from './cursor.js';
import {helpLines} from './help.js';

type Screen = {
	readonly size: Size;
	readonly wasResized: boolean;
	readonly layout: Layout;
	readonly boxes: readonly PlacedBox[];
	/** The lines of the list that are shown. */
	readonly height: number;
	/** Whether the horizontal bar has ever shown. From then on it keeps its row. */
	readonly hasBarRow: boolean;
	/** Set while the visual bell shows. */
	readonly flashEndsAt?: number | undefined;
	/** How often the bell, and a full repaint, were asked for. The terminal acts when they grow. */
	readonly bells: number;
	readonly repaints: number;
};

declare module '../state.js' {
	interface State {readonly screen: Screen}
}

/** It has no boxes until `arrange` has seen the rest of the state. */
export function firstScreen(size: Size, words: WordView, rules: LayoutRules, hasPreview: boolean): Screen {
	const columns = listColumns(hasPreview, size);
	const layout = new Layout(words, new Cells(words.list, rules, columns), columns);
	return {size, wasResized: false, layout, boxes: [], height: 0, hasBarRow: false, bells: 0, repaints: 0};
}

const flashTime = 200;

const showsPreview = ({behaviour, preview}: State): boolean => behaviour.hasPreview && !preview.isHidden;

function windowRules(state: State): WindowRules {
	const {options: {height, narrow, title, timeout, scrollBars, horizontalBar}, behaviour, screen: {layout, hasBarRow, wasResized}} = state;
	const titleLines = (title?.split('\n').length ?? 0) + (timeout && !timeout.hidden ? 1 : 0);
	const rows = {
		title: titleLines > 0 ? titleLines + 1 : 0,
		prompt: Number(narrow),
		header: Number(layout.words.list.labels.header !== undefined),
		horizontalBar: Number(layout.overflows && scrollBars && horizontalBar !== 'never'),
		description: Number(behaviour.hasDescription),
		help: modeOf(state) === 'help' ? helpLines(state).length : 0,
	};
	// A list that narrows, or that has a preview beside it, is no use in five lines.
	return {height: height ?? (behaviour.hasPreview ? 15 : (narrow ? 10 : 5)), rows, hasPreview: showsPreview(state), hasBarRow, wasResized};
}

export function showsHorizontalBar(state: State): boolean {
	const {screen: {layout, boxes}, cursor: {shift}, options} = state;
	return Boolean(rectOf(boxes, 'horizontalBar')?.rows) && hasWord(state)
		&& (options.horizontalBar === 'always' || shift > 0 || placeLine(layout, cursorLine(state), shift).moreAt !== undefined);
}

export function showsVerticalBar({options, screen}: State): boolean {
	return options.scrollBars && screen.layout.lines.count > screen.height;
}

/** Works out the boxes for the state as it is. */
export function arrange(state: State): State {
	const {layout, size} = state.screen;
	const boxes = placeBoxes(arrangeWindow(windowRules(state), layout, size), {x: 0, y: 0, ...size});
	return amend(state, 'screen', {boxes, height: rectOf(boxes, 'words')!.rows});
}

/** As `arrange`, once the cursor has come to rest. */
export function settleScreen(state: State): State {
	return arrange(state.screen.hasBarRow || !showsHorizontalBar(state) ? state : amend(state, 'screen', {hasBarRow: true}));
}

/** Deals the words on show into lines. Their cells are measured again only if the list has changed. */
export function layOut(state: State): State {
	const {list: {shown}, screen: {size, layout: {cells}}} = state;
	const columns = listColumns(showsPreview(state), size);
	const isMeasured = cells.words === shown.list && cells.count === shown.list.count;
	return arrange(amend(state, 'screen', {layout: new Layout(shown, isMeasured ? cells : new Cells(shown.list, cells.rules, columns), columns)}));
}

/** For a change in the room that the list has. */
export function layOutAgain(state: State): State {
	return recentre(putOn(amend(layOut(amend(state, 'screen', {hasBarRow: false})), 'cursor', {shift: 0, pan: undefined}), state.cursor.place));
}

export function resize(state: State, size: Size): State {
	return layOutAgain(amend(state, 'screen', {size, wasResized: true}));
}

export function ring(state: State): State {
	return amend(state, 'screen', state.options.visualBell ? {flashEndsAt: state.timers.now + flashTime} : {bells: state.screen.bells + 1});
}

export const screenActions: Actions = {
	'clear-screen': action('redraw', state => amend(state, 'screen', {repaints: state.screen.repaints + 1})),
};
