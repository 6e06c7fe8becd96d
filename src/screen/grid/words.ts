import {type Rect} from '../../layout/boxes.js';
import {type PlacedWord, placeLine} from '../../layout/grid/placement.js';
import {drawListEntry} from '../../layout/pan.js';
import {litWord} from '../../menu/list/word-text.js';
import {type State} from '../../menu/state.js';
import {withTabStops} from '../../text/display.js';
import {lookOf} from '../brush.js';
import {Row} from '../frame.js';
import {brushFor, styledPieces} from '../glyphs.js';
import {type Style} from '../style.js';

function drawCell(state: State, style: Style, {place, width}: PlacedWord): Row {
	const {list: {shown: words}, screen: {layout: {cells, room}}} = state;
	const {list} = words;
	const index = words.indexAt(place);
	const word = litWord(state, place);
	const {text, positions} = word;
	const look = lookOf(state, style, place, word);
	const brush = brushFor(list, index, look, word);
	const fieldWidth = cells.numbers.width(index);
	const cell = new Row(width).add(cells.numbers.label(index), style.theme.attributes.number).padTo(fieldWidth);
	if (cells.rules.name === 'list') {
		return cell.addRuns(drawListEntry(state, style, {text, hasCells: list.hasCells(index), brush, positions}, room - fieldWidth));
	}

	return cell.padTo(fieldWidth + cells.padding(index).before, look.field).addRuns(styledPieces(text, brush, width)).padTo(width, look.field);
}

function drawLine(state: State, style: Style, line: number, limit: number): Row {
	const {list: {shown: words}, screen: {layout}, cursor: {shift}} = state;
	const {gutter, symbols, theme: {attributes}} = style;
	const placed = placeLine(layout, line, shift);
	const row = new Row(limit);
	if (layout.overflows) {
		row.add(shift > 0 ? symbols.left : ' ', attributes.shift);
	}

	for (const word of placed.words) {
		row.padTo(word.x).addRuns(drawCell(state, style, word).runs);
		if (word.x + word.width === placed.moreAt) {
			row.add(symbols.right, attributes.shift);
		} else if (gutter.length > 0 && word.place !== words.rows.last(words.rows.of(word.place))) {
			row.add(gutter[word.place - layout.lines.first(line)] ?? gutter.at(-1)!);
		}
	}

	return row;
}

export function drawWords(state: State, style: Style, {columns, rows}: Rect): Row[] {
	return Array.from({length: rows}, (_, y) => drawLine(state, style, state.cursor.top + y, columns));
}

/** The input's own header lines, and the headings of a table, which scroll sideways with its rows. */
export function drawHeader(state: State, style: Style, {columns}: Rect): Row[] {
	const {screen: {layout}, list: {shown: {list}}} = state;
	const attribute = style.theme.attributes.header;
	const fieldWidth = layout.cells.numbers.width(0);
	const entry = {text: list.labels.header ?? '', hasCells: true, brush: attribute, positions: []};
	const indented = (): Row => new Row(columns).padTo(layout.indent(layout.longestLine) + fieldWidth);
	return [
		...Array.from({length: list.headerLines.count}, (_, line) => indented().add(withTabStops(list.headerLines.at(line).text, list.display), attribute)),
		...list.labels.header === undefined ? [] : [indented().addRuns(drawListEntry(state, style, entry, layout.room - fieldWidth))],
	];
}
