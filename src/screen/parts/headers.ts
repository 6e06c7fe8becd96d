// The header, the input's own header lines, and the footer. Their text lines up with that of the list.
import {type Rect} from '../../layout/boxes.js';
import {cutCells, type Interest} from '../../layout/cut.js';
import {type Cell} from '../../layout/tiles.js';
import {linesOf} from '../../menu/boxes/sections.js';
import {barColumns, indentOf, listRect, textRoom} from '../../menu/list/rows.js';
import {isUpward} from '../../menu/list/show.js';
import {type State} from '../../menu/state.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {type Colors} from '../../theme/colors.js';
import {rulesOf} from '../../theme/compile.js';
import {Row} from '../frame.js';
import {frozenBounds} from '../list/frozen.js';
import {cellsInReach, tableCells} from '../list/word.js';
import {addCells, type Colored, cutRulesOf, readColors, within} from '../text.js';

export const textIndent = (state: State, {x}: Rect): number => Math.max(0, listRect(state).x + indentOf(state) - x);

function drawCells(state: State, rect: Rect, cells: readonly Cell[], lookAt: Colored['lookAt'], frozen?: Interest['frozen']): Row {
	const indent = textIndent(state, rect);
	const room = Math.max(0, Math.min(textRoom(state), rect.columns - indent - barColumns(state)));
	const shown = cutCells(cells, room, {frozen, focus: state.options.keepRight ? Infinity : 0}, cutRulesOf(state));
	return addCells(new Row(rect.columns).padTo(indent), shown, lookAt, rulesOf(state).options.tabstop);
}

function drawLine(state: State, rect: Rect, {text, lookAt}: Pick<Colored, 'text' | 'lookAt'>, base: Attribute): Row {
	const frozen = frozenBounds(state, text);
	const cells = cellsInReach(state, text, {from: 0, to: text.length}, frozen ?? [], rect.columns);
	return drawCells(state, rect, cells, at => within(base, lookAt(at)), frozen);
}

/** Colours carry on from line to line. */
export function drawText(state: State, colors: Colors, rect: Rect, source: string | undefined, base: Attribute): Row[] {
	let inForce = plain;
	return linesOf(source).slice(0, rect.rows).map(line => {
		const colored = readColors(line, colors, inForce);
		inForce = colored.last;
		return drawLine(state, rect, colored, base);
	});
}

export function drawHeaderLines(state: State, colors: Colors, rect: Rect, base: Attribute): Row[] {
	const {headerLines, labels} = state.list.shown.list;
	const rows = Array.from({length: rect.rows}, (_, line) => {
		if (line >= headerLines.count) {
			return drawCells(state, rect, line === rect.rows - 1 && labels.header !== undefined ? tableCells(state, labels.header) : [], () => base);
		}

		const {text, colored} = headerLines.at(line);
		const {lookAt} = readColors(colored ?? '', colors);
		const end = (state.options.multiLine ? text.indexOf('\n') + 1 : 0) || text.length;
		return drawLine(state, rect, {text: text.slice(0, end), lookAt}, base);
	});
	return isUpward(state) ? rows.toReversed() : rows;
}
