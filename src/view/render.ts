import {type Point, type Rect, rectOf} from '../layout/boxes.js';
import {type WindowPart} from '../layout/window.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {helpLines, helpTop} from '../state/concerns/help.js';
import {type State} from '../state/state.js';
import {type Attribute, plain, toggles} from '../text/attribute.js';
import {harmless} from '../text/display.js';
import {drawBorder} from './border.js';
import {Canvas} from './canvas.js';
import {type Frame, Row} from './frame.js';
import {drawHorizontalBar, drawVerticalBar} from './parts/bars.js';
import {drawPreview} from './parts/preview.js';
import {drawPrompt} from './parts/prompt.js';
import {drawTitle} from './parts/title.js';
import {drawHeader, drawWords} from './parts/words.js';
import {type Style} from './style.js';

/** The rows of a part from its top, and where in it the terminal's own cursor shows. A part leaves alone the rows that it does not give. */
type Drawing = readonly Row[] & {readonly caret?: Point};

const helpKey: Attribute = {on: toggles.bold};

function drawHelp(state: State, _: Style, {columns, rows}: Rect): Row[] {
	return helpLines(state).slice(helpTop(state)).slice(0, rows).map(words => {
		const line = words.reduce((row, {text, isKey}) => row.add(text, isKey ? helpKey : plain).add(' '), new Row(state.screen.size.columns - 1));
		return new Row(columns).addRuns(line.runs);
	});
}

function drawDescription(state: State, {hooks, theme}: Style, {columns}: Rect): Row[] {
	const {list: {shown: {list}}, screen: {layout}} = state;
	const index = currentIndex(state);
	const description = index === undefined ? undefined : hooks.describe(list.word(index));
	return [new Row(columns).padTo(layout.indent(layout.longestLine)).add(harmless(description ?? '', list.display), theme.attributes.info)];
}

const parts: Readonly<Record<WindowPart, (state: State, style: Style, rect: Rect) => Drawing>> = {
	title: drawTitle,
	prompt: drawPrompt,
	header: drawHeader,
	words: drawWords,
	verticalBar: drawVerticalBar,
	horizontalBar: drawHorizontalBar,
	description: drawDescription,
	preview: drawPreview,
	help: drawHelp,
};

export function render(state: State, style: Style): Frame {
	const {screen: {size, boxes, flashEndsAt}, list: {shown: {list: {display}}}, outcome} = state;
	const {theme: {attributes: {info}}, symbols: {ellipsis}} = style;
	const canvas = new Canvas(size.columns);
	let caret = flashEndsAt === undefined ? undefined : {x: 0, y: rectOf(boxes, 'words')!.y};
	for (const {part, border, outer, inner} of boxes) {
		if (border) {
			drawBorder(canvas, border, outer, {line: info, label: info, display, ellipsis});
		}

		const drawing: Drawing = part === undefined || inner.rows === 0 ? [] : parts[part as WindowPart](state, style, inner);
		for (const [y, row] of drawing.entries()) {
			canvas.draw({x: inner.x, y: inner.y + y}, row);
		}

		caret = drawing.caret && !outcome ? {x: inner.x + drawing.caret.x, y: inner.y + drawing.caret.y} : caret;
	}

	return {rows: canvas.rows, caret};
}
