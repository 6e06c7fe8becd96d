// What is said under the list, and the help over it.
import {type Rect} from '../../layout/boxes.js';
import {hintPlace} from '../../menu/boxes/rows.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {helpLines, helpTop} from '../../menu/help/help.js';
import {fittingHints, type Hint} from '../../menu/help/hints.js';
import {heldWord} from '../../menu/list/kept.js';
import {indentOf} from '../../menu/list/rows.js';
import {isList} from '../../menu/list/shape.js';
import {type State} from '../../menu/state.js';
import {type Element} from '../../options/topics/looks.js';
import {plain} from '../../text/attribute.js';
import {harmless} from '../../text/display.js';
import {cutToWidth, widthOf} from '../../text/width.js';
import {type Colors} from '../../theme/colors.js';
import {Strip, type Style} from '../frame.js';

export function addHints(row: Strip, colors: Colors, hints: readonly Hint[], ofKeys: Element = 'info'): Strip {
	const quiet = colors.element('info');
	for (const [at, [key, meaning]] of hints.entries()) {
		row.add(at > 0 ? '  ' : '', quiet).add(key, colors.element(ofKeys)).add(` ${meaning}`, quiet);
	}

	return row;
}

export function drawHints(state: State, {colors}: Style, {columns}: Rect): Strip[] {
	const indent = isList(state) ? widthOf(state.options.pointer) : 0;
	return [addHints(new Strip(columns).padTo(indent), colors, fittingHints(state, columns - indent), 'key')];
}

const heldNote = '  has not come again yet';

/** The cursor's word while a reload lacks it, its description, an objection to the last pick, and the hints if this is their place. */
export function drawNotes(state: State, {hooks, colors}: Style, {columns}: Rect): Strip[] {
	const {list: {shown: {list}}, screen: {layout}, behaviour, objection, options} = state;
	const index = currentIndex(state);
	const held = heldWord(state);
	const indented = (): Strip => new Strip(columns).padTo(options.manner.hints === 'bottom' ? indentOf(state) : layout.indent(layout.longestLine));
	const note = (text: string | undefined, element: Element): Strip => indented().add(harmless(text ?? '', list.display), colors.element(element));
	const heldText = held && cutToWidth(held.list.shown(held.index).replaceAll('\t', ' '), Math.max(columns / 2, columns - heldNote.length));
	return [
		held && note(heldText, 'cursor').add(heldNote, colors.element('info')),
		behaviour.hasDescription && note(index === undefined ? '' : hooks.describe(list.word(index)), 'info'),
		objection !== undefined && note(objection, 'objection'),
		hintPlace(state) === 'notes' && addHints(indented(), colors, fittingHints(state, columns)),
	].filter(row => row !== false && row !== undefined);
}

export function drawHelp(state: State, {colors}: Style, {columns, rows}: Rect): Strip[] {
	const looks = {heading: colors.element('heading'), key: colors.element('key'), text: plain};
	const lines = helpLines(state).slice(helpTop(state));
	return Array.from({length: state.options.manner.help === 'table' ? rows : lines.length}, (_, y) => {
		const line = (lines[y] ?? []).reduce((row, {text, role}) => row.add(text, looks[role]).add(' '), new Strip(state.screen.size.columns - 1));
		return new Strip(columns).addSegments(line.segments);
	});
}
