// The rows of the list: pointer, marker, number, text and thumb.
import {type Rect} from '../../layout/boxes.js';
import {jumpLabelOf} from '../../menu/cursor/jump.js';
import {meanHeight, thumbOf} from '../../menu/cursor/scroll.js';
import {indentOf, listRows, type RowInSight, rowRoom, signColumns, type Stretch} from '../../menu/list/rows.js';
import {isUpward} from '../../menu/list/shape.js';
import {litWord} from '../../menu/list/word-text.js';
import {type State} from '../../menu/state.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {isPrintableAscii, widthOf} from '../../text/width.js';
import {type Part} from '../../theme/color-notation.js';
import {type Colors} from '../../theme/colors.js';
import {rulesOf} from '../../theme/rules.js';
import {brushFor, inputColors} from '../brush.js';
import {Strip, type Style} from '../frame.js';
import {addColored, addRepeated, addTiles, dimmed, fillTo} from '../text.js';
import {lookOf, type WordLook} from '../word-look.js';
import {wordTiles} from './line.js';

function addGutter(row: Strip, state: State, colors: Colors, isStripe: boolean): Strip {
	const {pointer, pointerGutter = '', rawGutter = '', raw, unicode} = state.options;
	const [part, sign] = [isStripe ? 'alt-gutter' : 'gutter', raw ? rawGutter : pointerGutter] as const;
	const look = sign === ' ' && !unicode ? {on: 0, background: colors.of(part)} : {...colors.look(part, 'list-bg'), background: colors.of('list-bg')};
	const isBare = sign === ' ' && !colors.isColored(part);
	const end = row.width + widthOf(pointer);
	return isBare || pointer === '' ? row.padTo(end) : row.add(harmless(sign, state.list.shown.list.display), look).padTo(end, look);
}

/** The part whose colour is behind a word. The rows that have a label for `jump` have stripes. */
function groundOf(state: State, colors: Colors, {place, order}: RowInSight, isTagged: boolean): Part {
	const hasStripes = colors.tint('alt-bg').color !== undefined;
	const hasLabel = jumpLabelOf(state, place) !== undefined;
	if (place === state.cursor.place || (hasLabel && !hasStripes && order % 2 === 0)) {
		return 'bg+';
	}

	if (isTagged && colors.of('selected-bg') !== colors.of('list-bg')) {
		return 'selected-bg';
	}

	return hasStripes && order % 2 === 1 ? 'alt-bg' : 'list-bg';
}

/** Adds the pointer or a label for `jump`, and the marker. A `bar` takes them in. */
function addSigns(row: Strip, state: State, colors: Colors, listRow: RowInSight, isTagged: boolean, bar: Attribute | undefined): Strip {
	const {options: {pointer}, markers} = rulesOf(state);
	const {place, order, marker = 0} = listRow;
	const {display} = state.list.shown.list;
	const isCurrent = place === state.cursor.place;
	const sign = jumpLabelOf(state, place) ?? (isCurrent ? pointer : undefined);
	if (sign === undefined) {
		addGutter(row, state, colors, order % 2 === 1);
	} else {
		const look = bar ?? colors.look('pointer', isCurrent ? 'bg+' : 'gutter');
		const end = row.width + widthOf(pointer);
		row.add(harmless(sign, display), look).padTo(end, look);
	}

	// A label that has no pointer's column to take pushes its row to the right.
	const end = row.width + widthOf(markers[0] ?? '');
	const ofMarker = bar ?? colors.element('marker', isCurrent ? 'bg+' : 'selected-bg');
	const ofBlank = isCurrent ? bar ?? {on: 0, background: colors.of('bg+')} : plain;
	return row.add(isTagged ? harmless(markers[marker] ?? '', display) : '', ofMarker).padTo(end, ofBlank);
}

function addText(row: Strip, state: State, colors: Colors, place: number, stretch: Stretch, end: number, look: WordLook): Strip {
	const {list: {shown}, cursor: {pan}, options: {freezeLeft, freezeRight, tabstop}} = state;
	const {text} = litWord(state, place);
	const brush = brushFor(state, colors, place, look);
	const room = Math.max(0, end - row.width);
	const isWhole = stretch.from === 0 && stretch.to >= text.length && !stretch.tiles && !pan && text.length <= room && !(freezeLeft ?? freezeRight);
	if (isWhole && typeof brush !== 'function' && isPrintableAscii(text) && !shown.list.hasCells(shown.indexAt(place))) {
		row.add(text, brush);
	} else {
		addTiles(row, wordTiles(state, place, stretch, room), typeof brush === 'function' ? brush : () => brush, tabstop);
	}

	return fillTo(row, end, stretch.goesOn ? undefined : inputColors(state, colors, place).fillOf(stretch.from, stretch.to));
}

function drawRow(state: State, style: Style, listRow: RowInSight, columns: number): Strip {
	const {options: {wrapSign = '', gapLine = '', highlightLine}, list: {shown}, screen: {layout}, tags, cursor} = state;
	const {colors} = style;
	const {place, stretch, marker = 0, hasGapLine} = listRow;
	const indent = indentOf(state);
	const row = new Strip(columns).padTo(indent - signColumns(state));
	if (!stretch) {
		addGutter(row, state, colors, false).padTo(indent);
		return hasGapLine ? addRepeated(row, state, colors, gapLine, columns - indent - 1, colors.look('gap-line', 'list-bg')) : row;
	}

	const index = shown.indexAt(place);
	const isTagged = tags.words.has(index);
	const ground = groundOf(state, colors, listRow, isTagged);
	const look = lookOf(state, style, place, ground);
	const isLit = highlightLine === true && (place === cursor.place || (ground !== 'list-bg' && colors.isColored(ground)));
	const bar = isLit && place === cursor.place && !colors.isColored('fg+') ? look.field : undefined;
	addSigns(row, state, colors, listRow, isTagged, bar);
	const {numbers} = layout.cells;
	const start = row.width + numbers.width(index);
	const end = row.width + rowRoom(state);
	row.add(marker < 2 ? numbers.label(index) : '', bar ?? colors.element('number', ground)).padTo(start, bar);
	addColored(row, state, colors, stretch.isWrapped ? wrapSign : '', dimmed(look.field));
	addText(row, state, colors, place, stretch, end, look);
	return isLit ? row.padTo(signColumns(state) + rowRoom(state), look.field) : row;
}

export function drawList(state: State, style: Style, {columns, rows}: Rect): Strip[] {
	const [bar] = rulesOf(state).scrollbars;
	const thumb = bar === '' ? undefined : thumbOf(state.list.shown.count, state.cursor.top, rows, meanHeight(state));
	return listRows(state).map((listRow, y) => {
		const row = listRow ? drawRow(state, style, listRow, columns) : new Strip(columns);
		const along = (isUpward(state) ? rows - 1 - y : y) - (thumb?.start ?? 0);
		return thumb && along >= 0 && along < thumb.length ? row.padTo(columns - 1).add(bar, style.colors.look('scrollbar', 'list-bg')) : row;
	});
}
