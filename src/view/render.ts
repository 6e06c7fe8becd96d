import {verticalBarColumn} from '../layout/placement.js';
import {helpLines, type HelpWord} from '../state/help.js';
import {showsHorizontalBar, windowLines} from '../state/scroll.js';
import {modeOf, type State} from '../state/state.js';
import {type Attribute, plain, toggles} from '../text/attribute.js';
import {horizontalBar, verticalBar} from './bars.js';
import {type Frame, Row} from './frame.js';
import {drawLine} from './line.js';
import {type Style} from './style.js';
import {drawTitle} from './title.js';

const helpKey: Attribute = {on: toggles.bold};

function drawHelpLine(words: readonly HelpWord[], limit: number): Row {
	return words.reduce((row, {text, isKey}) => row.add(text, isKey ? helpKey : plain).add(' '), new Row(limit));
}

function drawWindow(state: State, style: Style): Row[] {
	const {window, layout, size: {columns}} = state;
	const help = modeOf(state) === 'help' ? helpLines(state).slice(state.help.top) : [];
	const barColumn = verticalBarColumn(layout);
	return windowLines(state).map((line, y) => {
		// The help covers the bar too, unless that is in the screen's last column.
		const hasBar = window.hasVerticalBar && (!help[y] || barColumn === columns - 1);
		const content = help[y] ? drawHelpLine(help[y], columns - 1) : drawLine(state, style, line, hasBar ? barColumn : columns);
		const row = new Row(columns).addRuns(content.runs);
		return hasBar ? row.padTo(barColumn).add(verticalBar(state, style.symbols, y), style.theme.attributes.bar) : row;
	});
}

function drawBarRow(state: State, {symbols, theme: {attributes: {bar}}}: Style): Row {
	const row = new Row(state.size.columns);
	return showsHorizontalBar(state) ? row.add(horizontalBar(state, symbols), bar).padTo(row.limit, {on: 0, background: bar.background}) : row;
}

export function render(state: State, style: Style): Frame {
	const rows = [...drawTitle(state, style), ...drawWindow(state, style), ...state.hasBarRow ? [drawBarRow(state, style)] : []];
	return {rows: rows.map(row => row.runs), caret: state.flashEndsAt === undefined ? undefined : {x: 0, y: state.window.offset}};
}
