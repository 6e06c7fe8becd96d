// The header, the input's own header lines, and the footer. Their text lines up with that of the list.
import {type Rect} from '../../layout/boxes.js';
import {isUpward} from '../../state/concerns/list.js';
import {type State} from '../../state/state.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {Row} from '../../view/frame.js';
import {linesOf} from '../layout/sections.js';
import {type Cell, cellsOf} from '../list/cells.js';
import {cutCells} from '../list/cut.js';
import {barColumns, indentOf, listRect, textRoom} from '../list/lines.js';
import {type Colors} from '../rules/colors.js';
import {rulesOf} from '../rules/rules.js';
import {addCells, cutRulesOf, readColors, within} from './text.js';
import {tableCells} from './word.js';

export const textIndent = (state: State, {x}: Rect): number => Math.max(0, listRect(state).x + indentOf(state) - x);

function drawLine(state: State, rect: Rect, cells: readonly Cell[], lookAt: (at: number) => Attribute): Row {
	const indent = textIndent(state, rect);
	const room = Math.max(0, Math.min(textRoom(state), rect.columns - indent - barColumns(state)));
	const shown = cutCells(cells, room, state.options.keepRight ? Infinity : 0, cutRulesOf(state));
	return addCells(new Row(rect.columns).padTo(indent), shown, lookAt, rulesOf(state).options.tabstop);
}

/** Colours carry on from line to line. */
export function drawText(state: State, colors: Colors, rect: Rect, source: string | undefined, base: Attribute): Row[] {
	let inForce = plain;
	return linesOf(source).slice(0, rect.rows).map(line => {
		const {text, lookAt, last} = readColors(line, colors, inForce);
		inForce = last;
		return drawLine(state, rect, cellsOf(text.slice(0, 64 * rect.columns), state.list.shown.list.display), at => within(base, lookAt(at)));
	});
}

export function drawHeaderLines(state: State, colors: Colors, rect: Rect, base: Attribute): Row[] {
	const {headerLines, labels, display} = state.list.shown.list;
	const rows = Array.from({length: rect.rows}, (_, line) => {
		if (line >= headerLines.count) {
			return drawLine(state, rect, line === rect.rows - 1 && labels.header !== undefined ? tableCells(state, labels.header) : [], () => base);
		}

		const {text, colored} = headerLines.at(line);
		const {lookAt} = readColors(colored ?? '', colors);
		const end = (state.options.multiLine ? text.indexOf('\n') + 1 : 0) || 64 * rect.columns;
		return drawLine(state, rect, cellsOf(text.slice(0, end), display), at => within(base, lookAt(at)));
	});
	return isUpward(state) ? rows.toReversed() : rows;
}
