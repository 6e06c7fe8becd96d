import {type Rect} from '../layout/boxes.js';
import {type WindowPart} from '../layout/window.js';
import {helpLines, helpTop} from '../menu/keys/help.js';
import {type State} from '../menu/state.js';
import {type Attribute, plain, toggles} from '../text/attribute.js';
import {drawBorder} from './border.js';
import {Row} from './frame.js';
import {drawHorizontalBar, drawVerticalBar} from './grid/tracks.js';
import {drawHeader, drawWords} from './grid/words.js';
import {drawNotes} from './parts/notes.js';
import {drawPreview} from './parts/preview.js';
import {drawPrompt} from './parts/prompt.js';
import {drawTitle} from './parts/title.js';
import {type Draw, type Style, type View} from './style.js';

const helpKey: Attribute = {on: toggles.bold};

function drawHelp(state: State, _: Style, {columns, rows}: Rect): Row[] {
	return helpLines(state).slice(helpTop(state)).slice(0, rows).map(words => {
		const line = words.reduce((row, {text, isKey}) => row.add(text, isKey ? helpKey : plain).add(' '), new Row(state.screen.size.columns - 1));
		return new Row(columns).addRuns(line.runs);
	});
}

export const windowParts: Readonly<Record<WindowPart, Draw>> = {
	title: drawTitle,
	prompt: drawPrompt,
	header: drawHeader,
	words: drawWords,
	verticalBar: drawVerticalBar,
	horizontalBar: drawHorizontalBar,
	notes: drawNotes,
	preview: drawPreview,
	help: drawHelp,
};

export const windowView: View = {
	parts: windowParts,
	dress(canvas, {border, outer}, state, {theme: {attributes: {info}}, symbols: {ellipsis}}) {
		const {list: {shown}, cursor: {place}} = state;
		if (border) {
			const name = border.edges.length === 4 && place >= 0 ? shown.shown(place).slice(0, outer.columns).replaceAll('\t', ' ').trim() : '';
			const label = name === '' ? undefined : {text: ` ${name} `, position: 1};
			drawBorder(canvas, {...border, label}, outer, {line: info, label: plain, display: shown.list.display, ellipsis, labelMargin: 2});
		}
	},
};
