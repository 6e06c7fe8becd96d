// The rows of the list: pointer, marker, text and scroll bar.
import {type Rect} from '../../layout/boxes.js';
import {meanHeight, thumbOf} from '../../menu/cursor/scroll.js';
import {indentOf, type ListRow, listRows, textRoom} from '../../menu/list/rows.js';
import {isUpward} from '../../menu/list/show.js';
import {type State} from '../../menu/state.js';
import {type Attribute, plain, toggles} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {type Colors, type Part} from '../../theme/colors.js';
import {rulesOf} from '../../theme/compile.js';
import {Row} from '../frame.js';
import {type Style} from '../style.js';
import {addColored, dimmed, readColors} from '../text.js';
import {addWord, type WordLooks} from './word.js';

/** Fills columns with a text, over and over. */
export function addRepeated(row: Row, state: State, colors: Colors, source: string, columns: number, look: Attribute): Row {
	const width = widthOf(readColors(source, colors).text);
	const filled = new Row(Math.max(0, columns));
	return row.addRuns(addColored(filled, state, colors, width > 0 ? source.repeat(Math.ceil(filled.limit / width)) : '', look).runs);
}

function addGutter(row: Row, state: State, colors: Colors, isStripe: boolean): Row {
	const {pointer, pointerGutter = '', rawGutter = '', raw, unicode} = rulesOf(state).options;
	const [part, sign] = [isStripe ? 'alt-gutter' : 'gutter', raw ? rawGutter : pointerGutter] as const;
	const look = sign === ' ' && !unicode ? {on: 0, background: colors.of(part)} : {...colors.look(part, 'list-bg'), background: colors.of('list-bg')};
	return row.add(pointer === '' ? '' : harmless(sign, state.list.shown.list.display), look).padTo(widthOf(pointer), look);
}

function jumpLabelOf(state: State, {place, order}: ListRow): string | undefined {
	return state.panel.isJumping && state.list.shown.isSelectable(place) ? rulesOf(state).options.jumpLabels[order] : undefined;
}

/** The part whose colour is behind a word. The rows that have a label for `jump` have stripes. */
function groundOf(state: State, colors: Colors, listRow: ListRow, isTagged: boolean): Part {
	const {place, order} = listRow;
	const hasStripes = colors.tint('alt-bg').color !== undefined;
	const hasLabel = jumpLabelOf(state, listRow) !== undefined;
	if (place === state.cursor.place || (hasLabel && !hasStripes && order % 2 === 0)) {
		return 'bg+';
	}

	if (isTagged && colors.of('selected-bg') !== colors.of('list-bg')) {
		return 'selected-bg';
	}

	return hasStripes && order % 2 === 1 ? 'alt-bg' : 'list-bg';
}

function looksOf(state: State, colors: Colors, place: number, isTagged: boolean, ground: Part): WordLooks {
	const {list: {shown, ranking: {matches}}, cursor, options: {raw}} = state;
	if (shown.isHeading(place)) {
		const header = colors.look('header', ground);
		const look = {...header, on: header.on | toggles.bold};
		return {base: look, match: look, strips: false};
	}

	const [text, match] = place === cursor.place ? ['fg+', 'hl+'] as const : (isTagged ? ['selected-fg', 'selected-hl'] as const : ['list-fg', 'hl'] as const);
	const base = colors.look(text, ground);
	const {color, on = 0, strips} = (raw && matches?.has(shown.indexAt(place)) === false) || !shown.isSelectable(place) ? colors.tint('nomatch') : {};
	return {
		base: {...base, foreground: color === undefined ? base.foreground : colors.of('nomatch'), on: base.on | on},
		match: colors.look(match, ground),
		strips: strips ?? colors.tint(text).strips ?? false,
	};
}

function drawRow(state: State, style: Style, colors: Colors, listRow: ListRow, columns: number): Row {
	const {options: {pointer, wrapSign = '', gapLine = '', highlightLine}, markers} = rulesOf(state);
	const {place, order, stretch, marker = 0, hasGapLine} = listRow;
	const {list: {shown}, tags, cursor} = state;
	const [row, indent, room] = [new Row(columns), indentOf(state), textRoom(state)];
	if (!stretch) {
		addGutter(row, state, colors, false).padTo(indent);
		return hasGapLine ? addRepeated(row, state, colors, gapLine, columns - indent - 1, colors.look('gap-line', 'list-bg')) : row;
	}

	const isTagged = tags.words.has(shown.indexAt(place));
	const isCurrent = place === cursor.place;
	const ground = groundOf(state, colors, listRow, isTagged);
	const sign = jumpLabelOf(state, listRow) ?? (isCurrent ? pointer : undefined);
	if (sign === undefined) {
		addGutter(row, state, colors, order % 2 === 1);
	} else {
		const look = colors.look('pointer', isCurrent ? 'bg+' : 'gutter');
		row.add(harmless(sign, shown.list.display), look).padTo(widthOf(pointer), look);
	}

	// A label that has no pointer's column to take pushes its row to the right.
	const start = indent + row.width - widthOf(pointer);
	const markerLook = colors.look('marker', isCurrent ? 'bg+' : (isTagged ? 'selected-bg' : 'list-bg'));
	row.add(isTagged ? harmless(markers[marker]!, shown.list.display) : '', markerLook).padTo(start, isCurrent ? {on: 0, background: colors.of('bg+')} : plain);
	const looks = looksOf(state, colors, place, isTagged, ground);
	addColored(row, state, colors, stretch.isWrapped ? wrapSign : '', dimmed(looks.base));
	addWord(row, state, style, colors, place, stretch, room - (row.width - start), looks);
	return highlightLine && (isCurrent || ground !== 'list-bg') ? row.padTo(indent + room, looks.base) : row;
}

export function drawList(state: State, style: Style, colors: Colors, {columns, rows}: Rect): Row[] {
	const [bar] = rulesOf(state).scrollbars;
	const thumb = bar === '' ? undefined : thumbOf(state.list.shown.count, state.cursor.top, rows, meanHeight(state));
	return listRows(state).map((listRow, y) => {
		const row = listRow ? drawRow(state, style, colors, listRow, columns) : new Row(columns);
		const along = (isUpward(state) ? rows - 1 - y : y) - (thumb?.start ?? 0);
		return thumb && along >= 0 && along < thumb.length ? row.padTo(columns - 1).add(bar, colors.look('scrollbar', 'list-bg')) : row;
	});
}
