import {verticalBarColumn} from '../layout/placement.js';
import {helpHeight, helpLines, type HelpWord} from '../state/help.js';
import {showsHorizontalBar} from '../state/scroll.js';
import {currentIndex, modeOf, type State} from '../state/state.js';
import {type Attribute, plain, toggles} from '../text/attribute.js';
import {harmless} from '../text/display.js';
import {horizontalBar, verticalBar} from './bars.js';
import {type Frame, Row} from './frame.js';
import {drawHeader, drawLine} from './line.js';
import {drawPreview} from './pane.js';
import {drawPrompt} from './prompt.js';
import {type Style} from './style.js';
import {drawTitle} from './title.js';

const helpKey: Attribute = {on: toggles.bold};

function drawHelpLine(words: readonly HelpWord[], limit: number): Row {
	return words.reduce((row, {text, isKey}) => row.add(text, isKey ? helpKey : plain).add(' '), new Row(limit));
}

function drawWindow(state: State, style: Style): Row[] {
	const {window, layout, top, size: {columns}} = state;
	const {symbols, theme: {attributes}} = style;
	const help = modeOf(state) === 'help' ? helpLines(state).slice(state.help.top, state.help.top + helpHeight(state)) : [];
	const beside = window.pane?.side === 'right' ? drawPreview(state, window.pane) : [];
	const barColumn = verticalBarColumn(layout);
	return Array.from({length: Math.max(window.rows, help.length)}, (_, y) => {
		// The help covers the bar too, unless that is in the screen's last column.
		const hasBar = window.hasVerticalBar && y < window.height && (!help[y] || barColumn === columns - 1);
		const row = new Row(columns);
		if (help[y]) {
			row.addRuns(drawHelpLine(help[y], columns - 1).runs);
		} else if (y < window.height) {
			row.addRuns(drawLine(state, style, top + y, hasBar ? barColumn : layout.columns).runs);
		}

		if (hasBar) {
			row.padTo(barColumn).add(verticalBar(state, symbols, y), attributes.bar);
		}

		return beside[y] && !help[y] ? row.padTo(layout.columns).add(symbols.verticalTrack, attributes.info).add(' ').addRuns(beside[y].runs) : row;
	});
}

function drawBarRow(state: State, {symbols, theme: {attributes: {bar}}}: Style): Row {
	const row = new Row(state.layout.columns);
	return showsHorizontalBar(state) ? row.add(horizontalBar(state, symbols), bar).padTo(row.limit, {on: 0, background: bar.background}) : row;
}

function drawFooter(state: State, {hooks, theme}: Style): Row {
	const {words: {list}, layout} = state;
	const index = currentIndex(state);
	const description = index === undefined ? undefined : hooks.describe(list.word(index));
	return new Row(state.size.columns).padTo(layout.indent(layout.longestLine)).add(harmless(description ?? '', list.display), theme.attributes.info);
}

function drawUnderList(state: State, style: Style): Row[] {
	const {pane, hasFooter, mayHaveHorizontalBar} = state.window;
	const border = (columns: number): Row => new Row(columns).add(style.symbols.horizontalTrack.repeat(columns), style.theme.attributes.info);
	return [
		...state.hasBarRow && mayHaveHorizontalBar ? [drawBarRow(state, style)] : [],
		...hasFooter ? [drawFooter(state, style)] : [],
		...pane?.side === 'below' ? [border(pane.columns), ...drawPreview(state, pane)] : [],
	];
}

export function render(state: State, style: Style): Frame {
	const {window} = state;
	const title = drawTitle(state, style);
	const prompt = window.hasPrompt ? drawPrompt(state, style) : undefined;
	const rows = [
		...title,
		...prompt ? [prompt.row] : [],
		...window.hasHeader ? [drawHeader(state, style)] : [],
		...drawWindow(state, style),
		...drawUnderList(state, style),
	];
	const flash = state.flashEndsAt === undefined ? undefined : {x: 0, y: window.offset};
	return {rows: rows.map(row => row.runs), caret: prompt && !state.outcome ? {x: prompt.caret, y: title.length} : flash};
}
