// The words of smenu's layouts, several to a line.
import {type Rect} from '../../layout/boxes.js';
import {type PlacedWord, placeLine} from '../../layout/grid/placement.js';
import {jumpLabelOf} from '../../menu/cursor/jump.js';
import {unitsPerColumn} from '../../menu/list/rows.js';
import {litWord, tilesIn} from '../../menu/list/word-text.js';
import {type State} from '../../menu/state.js';
import {overlay, toggles} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {cutToWidth} from '../../text/width.js';
import {rulesOf} from '../../theme/rules.js';
import {brushFor} from '../brush.js';
import {segmentsFrom} from '../canvas.js';
import {Strip} from '../frame.js';
import {type Style} from '../style.js';
import {addTiles} from '../text.js';
import {lookOf} from '../word-look.js';

function drawCell(state: State, style: Style, {place, width}: PlacedWord): Strip {
	const {list: {shown}, screen: {layout: {cells}}} = state;
	const {colors} = style;
	const index = shown.indexAt(place);
	const look = lookOf(state, style, place, place === state.cursor.place ? 'bg+' : 'list-bg');
	const fieldWidth = cells.numbers.width(index);
	const cell = new Strip(width)
		.add(cells.numbers.label(index), colors.element('number'))
		.padTo(fieldWidth)
		.padTo(fieldWidth + cells.padding(index).before, look.field);
	const text = litWord(state, place).text.replaceAll('\t', ' ');
	const brush = brushFor(state, colors, place, look);
	const written = typeof brush === 'function' ? addTiles(cell, tilesIn(state, text.slice(0, unitsPerColumn * width)), brush, 1) : cell.add(text, brush);
	return written.padTo(width, look.field);
}

function drawLine(state: State, style: Style, line: number, limit: number): Strip {
	const {list: {shown}, screen: {layout}, cursor: {shift}, tags} = state;
	const {gutter, colors} = style;
	const {symbols, manner, markers: [marker = '']} = rulesOf(state);
	const placed = placeLine(layout, line, shift);
	const ofLabel = overlay(colors.look('pointer', 'list-bg'), {on: toggles.reverse});
	const row = new Strip(limit);
	if (layout.overflows) {
		row.add(shift > 0 ? symbols.left : ' ', colors.element('shift'));
	}

	for (const word of placed.words) {
		const {place, x, width} = word;
		const label = jumpLabelOf(state, place) ?? '';
		row.padTo(x).add(label, ofLabel).addSegments(segmentsFrom(drawCell(state, style, word).segments, label.length));
		if (x + width === placed.moreAt) {
			row.add(symbols.right, colors.element('shift'));
		} else if (manner.grid.hasMarkers && tags.words.has(shown.indexAt(place))) {
			row.add(cutToWidth(harmless(marker, shown.list.display), 1), colors.element('marker'));
		} else if (gutter.length > 0 && place !== shown.rows.last(shown.rows.of(place))) {
			row.add(gutter[Math.min(place - layout.lines.first(line), gutter.length - 1)] ?? '');
		}
	}

	return row;
}

export function drawGrid(state: State, style: Style, {columns, rows}: Rect): Strip[] {
	return Array.from({length: rows}, (_, y) => drawLine(state, style, state.cursor.top + y, columns));
}
