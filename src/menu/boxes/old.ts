import {arrangeWindow, listColumns, type WindowRules} from '../../layout/window.js';
import {helpLines} from '../keys/help.js';
import {useMouse} from '../mouse/tracks.js';
import {hasPreview} from '../preview/content.js';
import {type Arrangement, modeOf, type State} from '../state.js';
import {noteRows} from './lay-out.js';

const showsPreview = (state: State): boolean => hasPreview(state) && !state.preview.isHidden;

function windowRules(state: State): WindowRules {
	const {options: {height, narrow, title, timeout, scrollBars, horizontalBar}, screen: {layout, hasBarRow, wasResized}} = state;
	const {list} = layout.words;
	const titleLines = (title?.split('\n').length ?? 0) + (timeout && !timeout.hidden ? 1 : 0);
	const rows = {
		title: titleLines > 0 ? titleLines + 1 : 0,
		prompt: Number(narrow),
		header: Number(list.labels.header !== undefined) + list.headerLines.count,
		horizontalBar: Number(layout.overflows && scrollBars && horizontalBar !== 'never'),
		notes: noteRows(state, !narrow),
		help: modeOf(state) === 'help' ? helpLines(state).length : 0,
	};
	// A list that narrows, or that has a preview beside it, is no use in five lines.
	const lines = height ?? (hasPreview(state) ? 15 : (narrow ? 10 : 5));
	return {height: lines, rows, hasPreview: showsPreview(state), hasBarRow, wasResized, isFramed: state.options.framed === true};
}

export const windowArrangement: Arrangement = {
	listColumns: state => listColumns(showsPreview(state), state.screen.size),
	arrange: state => arrangeWindow(windowRules(state), state.screen.layout, state.screen.size),
	useMouse,
	preview: {mostBytes: 256 * 1024, followsSize: true, mayClear: false},
};
