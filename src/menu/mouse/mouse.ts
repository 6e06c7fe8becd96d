// What the mouse does in each part of the menu. Clicks on a word and the wheel are keys, and can be bound.
import {boxAt, type PlacedBox, type Point, type Rect} from '../../layout/boxes.js';
import {placeLine} from '../../layout/grid/layout.js';
import {rulesOf} from '../../theme/rules.js';
import {bindingOf, schedule} from '../agenda/steps.js';
import {hasWord, putOn} from '../cursor/cursor.js';
import {type Key, type Mouse} from '../event.js';
import {listRect, listRows} from '../list/rows.js';
import {isList} from '../list/shape.js';
import {previewTop, scrollPreviewTo} from '../preview/scroll.js';
import {amend, type State} from '../state.js';
import {clickArrow, clickHorizontalBar, clickVerticalBar, dragListBar, dragPreviewBar, dragPreviewEdge, isOnInnerEdge} from './bars.js';
import {clickText, pressInput} from './texts.js';

function press(state: State, key: Key): State {
	return schedule(amend(state, 'events', {lastKey: key}), bindingOf(state, key), key.endsWith('click') ? 'aim' : undefined);
}

function modified({control, shift}: Mouse, key: Key): Key {
	if (control) {
		return `ctrl-${key}`;
	}

	return shift ? `shift-${key}` : key;
}

const relativeTo = ({x, y}: Point, rect: Rect): Point => ({x: x - rect.x, y: y - rect.y});

/** The word at a point, whether or not it can be picked. In a list, all of its row counts. */
function placeAt(state: State, point: Point): number | undefined {
	const {x, y} = relativeTo(point, listRect(state));
	if (isList(state)) {
		const row = listRows(state)[y];
		return row?.stretch && row.place;
	}

	const {words} = placeLine(state.screen.layout, state.cursor.top + y, state.cursor.shift);
	return words.find(word => x >= word.x && x < word.x + word.width)?.place;
}

function pressWord(state: State, mouse: Mouse): State {
	const isLeft = mouse.button === state.options.buttons.left;
	const place = placeAt(state, mouse);
	if (place === undefined) {
		return isLeft && hasWord(state) && !isList(state) ? clickArrow(state, relativeTo(mouse, listRect(state))) : state;
	}

	const {options: {clickOnRelease, multi}, pointing: {held}, cursor} = state;
	const isDouble = held?.isDouble === true && !clickOnRelease && place === cursor.place && !(multi && mouse.control);
	const key = isDouble ? 'double-click' : modified(mouse, isLeft ? 'left-click' : 'right-click');
	return state.list.shown.isSelectable(place) ? press(putOn(state, place), key) : state;
}

/** The part that a press takes hold of. */
function gripOf(state: State, box: PlacedBox, mouse: Mouse): string {
	const {part = '', inner} = box;
	if (part === 'words' && isList(state) && rulesOf(state).scrollbars[0] !== '' && mouse.x === inner.x + inner.columns - 1) {
		return 'listBar';
	}

	return part === 'previewBox' && isOnInnerEdge(state, box, mouse) ? 'previewEdge' : part;
}

/** What a press does to the part that it takes hold of, and so does each step of a drag. */
const whileHeld: Readonly<Record<string, (state: State, mouse: Mouse, from: Point) => State>> = {
	words: pressWord,
	listBar: dragListBar,
	input: pressInput,
	previewBar: dragPreviewBar,
	preview: (state, mouse, from) => scrollPreviewTo(state, previewTop(state) + from.y - mouse.y),
	previewEdge: (state, mouse, from) => (mouse.phase ? dragPreviewEdge(state, mouse, from) : state),
};

const onClick: Readonly<Record<string, (state: State, box: PlacedBox, mouse: Mouse) => State>> = {
	header: clickText,
	headerLines: clickText,
	footer: clickText,
	verticalBar: (state, {inner}, mouse) => clickVerticalBar(state, relativeTo(mouse, inner), mouse.control),
	horizontalBar: (state, {inner}, mouse) => clickHorizontalBar(state, relativeTo(mouse, inner)),
};

const moveHeld = (state: State, part: string, mouse: Mouse, from: Point): State => whileHeld[part]?.(state, mouse, from) ?? state;
const click = (state: State, box: PlacedBox, mouse: Mouse): State => onClick[box.part ?? '']?.(state, box, mouse) ?? state;

function pressButton(before: State, box: PlacedBox, mouse: Mouse): State {
	const {options: {buttons, delays, clickOnRelease}, pointing: {lastPress}, timers: {now}} = before;
	const {x, y, button} = mouse;
	const isLeft = button === buttons.left;
	const isQuick = lastPress !== undefined && delays.doubleClick > 0 && now - lastPress.at <= delays.doubleClick;
	const isDouble = isLeft && isQuick && (!clickOnRelease || (lastPress.x === x && lastPress.y === y));
	const part = gripOf(before, box, mouse);
	const mayBeFirst = isLeft && /^(?:words|verticalBar|horizontalBar)$/.test(part);
	const state = amend(before, 'pointing', {held: {x, y, part, isDouble}, lastPress: mayBeFirst ? {x, y, at: now} : lastPress});
	return moveHeld(isLeft && !clickOnRelease ? click(state, box, mouse) : state, part, mouse, mouse);
}

function release(before: State, box: PlacedBox | undefined, mouse: Mouse): State {
	const {held} = before.pointing;
	const state = amend(before, 'pointing', {held: undefined});
	if (!state.options.clickOnRelease || !box || held?.part !== box.part) {
		return state;
	}

	const place = held?.isDouble && box.part === 'words' ? placeAt(state, mouse) : undefined;
	return place === state.cursor.place ? press(amend(state, 'pointing', {lastPress: undefined}), 'double-click') : click(state, box, mouse);
}

function turnWheel(state: State, part: string, mouse: Mouse): State {
	const key = mouse.button === 'wheelUp' ? 'scroll-up' : 'scroll-down';
	if (part.startsWith('preview')) {
		return press(state, `preview-${key}`);
	}

	return /^(?:menu|outerBox|area|title|)$/.test(part) ? state : press(state, modified(mouse, key));
}

export function useMouse(state: State, mouse: Mouse): State {
	const {screen: {boxes}, pointing: {held}, events: {capture}, options: {buttons, narrow, mouse: isOn}} = state;
	const {button, phase, x, y} = mouse;
	const box = boxAt(boxes, mouse);
	// smenu leaves Shift and dragging to the terminal.
	if (!isOn || (!narrow && (mouse.shift ?? phase === 'drag'))) {
		return state;
	}

	if (capture) {
		return phase ? state : capture(amend(state, 'events', {capture: undefined}), '');
	}

	if (button === 'wheelUp' || button === 'wheelDown') {
		return turnWheel(state, box?.part ?? '', mouse);
	}

	if (phase === 'release' || button === 'none') {
		return release(state, box, mouse);
	}

	if (phase === 'drag') {
		return held ? moveHeld(amend(state, 'pointing', {held: {...held, x, y, isDouble: false}}), held.part, mouse, held) : state;
	}

	return box && (button === buttons.left || button === buttons.right) ? pressButton(state, box, mouse) : state;
}
