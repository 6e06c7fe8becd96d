import {type PlacedWord, placeLine} from '../layout/placement.js';
import {highlightOf} from '../search/matches.js';
import {type State} from '../state/state.js';
import {glyphsWithin} from '../text/width.js';
import {Row} from './frame.js';
import {type Look, lookOf} from './look.js';
import {type Style} from './style.js';

function addHighlighted(cell: Row, text: string, positions: readonly number[], look: Look): void {
	const lit = new Set(positions);
	const pieces: Array<{text: string; isLit: boolean}> = [];
	for (const glyph of glyphsWithin(text, cell.limit)) {
		const isLit = glyph.text.split('').some((_, offset) => lit.has(glyph.index + offset));
		const last = pieces.at(-1);
		if (last?.isLit === isLit) {
			last.text += glyph.text;
		} else {
			pieces.push({text: glyph.text, isLit});
		}
	}

	for (const piece of pieces) {
		cell.add(piece.text, piece.isLit ? look.matched : look.field);
	}
}

function drawCell(state: State, style: Style, {index, width}: PlacedWord): Row {
	const {words, layout: {cells}, search} = state;
	const positions = highlightOf(words, search.matches, index);
	const look = lookOf(state, style, index, positions !== undefined);
	const fieldWidth = cells.numbers.width(index);
	const cell = new Row(width)
		.add(cells.numbers.label(index), style.theme.attributes.number)
		.padTo(fieldWidth)
		.padTo(fieldWidth + cells.padding(index).before, look.field);
	addHighlighted(cell, words.shown(index), positions ?? [], look);
	return cell.padTo(width, look.field);
}

/** A line of the list, without the scroll bar. */
export function drawLine(state: State, style: Style, line: number, limit: number): Row {
	const {words, layout, shift} = state;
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
		} else if (gutter.length > 0 && word.index !== words.rows.last(words.rows.of(word.index))) {
			row.add(gutter[word.index - layout.lines.first(line)] ?? gutter.at(-1)!);
		}
	}

	return row;
}
