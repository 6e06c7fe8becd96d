// The prompt and the query, with the count on their row or on one of its own.
import {type Rect} from '../../layout/boxes.js';
import {hintPlace} from '../../menu/boxes/rows.js';
import {fittingHints} from '../../menu/help/hints.js';
import {barColumns, listRect} from '../../menu/list/rows.js';
import {hasQuietCount, promptWidth, queryInSight} from '../../menu/query/in-sight.js';
import {type State} from '../../menu/state.js';
import {stripEscapes} from '../../text/ansi.js';
import {toggles} from '../../text/attribute.js';
import {widthOf} from '../../text/width.js';
import {type Part} from '../../theme/color-notation.js';
import {type Colors} from '../../theme/colors.js';
import {hasEdge} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {Strip} from '../frame.js';
import {type Drawing, type Style} from '../style.js';
import {addColored, addTiles} from '../text.js';
import {countOf, InfoWriter} from './count.js';
import {addHints} from './notes.js';

/** The query is no wider than the list, with that list's left border where it has none of its own. */
function widestInput(state: State): number {
	const {boxes} = state.screen;
	const hasLeft = (name: string): boolean => hasEdge(boxes.find(({part}) => part === name)?.border, 'left');
	return listRect(state).columns + (hasLeft('listBox') && !hasLeft('inputBox') ? 2 : 0);
}

/** `kept` columns at the end are left alone. */
function drawQuery(state: State, colors: Colors, columns: number, kept: number, ground: Part): {row: Strip; caret: number} {
	const {prompt, ghost, disabled, tabstop} = state.options;
	const {before, after} = queryInSight(state, kept);
	const ofPrompt = colors.look('prompt', ground);
	const ofQuery = colors.look(disabled ? 'disabled' : 'query', ground);
	const ofBlanks = colors.isColored('prompt') ? {...ofPrompt, on: ofPrompt.on & ~toggles.bold} : ofPrompt;
	const sign = addColored(new Strip(Math.max(0, columns - 2)), state, colors, prompt.replace(/ +$/, ''), ofPrompt);
	const row = new Strip(columns).addSegments(sign.segments).padTo(Math.min(promptWidth(state), columns - 2), ofBlanks);
	const caret = addTiles(row, before, () => ofQuery, tabstop).width;
	if (state.query.text === '' && ghost) {
		return {row: addColored(row, state, colors, ghost, colors.look('ghost', ground)), caret};
	}

	return {row: addTiles(row, after, () => ofQuery, tabstop).add(kept > 0 ? '' : ' '), caret};
}

/** Room for a short query, after which a count that is `near` stands still while that is typed. */
const nearColumn = 24;
const hintGap = 3;

/** The count is `near` the query, perhaps with hints after it, or at the `edge` of the list. It goes if it would take half the row. */
function drawOneRow(state: State, style: Style, {columns}: Rect, ground: Part): Drawing {
	const {colors} = style;
	const count = countOf(state, style);
	const width = widthOf(stripEscapes(count));
	const kept = width + 2 <= columns / 2 ? width + 2 : 0;
	const {row, caret} = drawQuery(state, colors, columns, kept, ground);
	const wanted = rulesOf(state).info.style === 'near' ? nearColumn : widestInput(state) - barColumns(state) - width;
	const x = Math.min(columns - width, Math.max(wanted, row.width + 2));
	if (kept > 0) {
		const hints = addHints(new Strip(columns), colors, hintPlace(state) === 'prompt' ? fittingHints(state, columns - x - width - hintGap) : []);
		addColored(row.padTo(x), state, colors, count, colors.element('info', ground));
		row.padTo(hints.width > 0 ? columns - hints.width : 0).addSegments(hints.segments);
	}

	return Object.assign([row], {caret: {x: Math.min(columns - 1, caret), y: 0}});
}

export function drawPrompt(state: State, style: Style, rect: Rect, ground: Part): Drawing {
	if (hasQuietCount(state)) {
		return drawOneRow(state, style, rect, ground);
	}

	const {info: {style: kind}, inputRows} = rulesOf(state);
	const {colors} = style;
	const columns = Math.min(rect.columns, widestInput(state));
	const {row, caret} = drawQuery(state, colors, columns, 0, ground);
	const info = new InfoWriter(state, countOf(state, style), colors, part => colors.look(part, ground));
	if (kind === 'inline' || kind === 'inline-right') {
		info[kind === 'inline' ? 'inline' : 'inlineRight'](row);
	}

	const second = inputRows === 2 && rect.rows > 1 ? [info[kind === 'default' || kind === 'right' ? kind : 'hidden'](new Strip(columns))] : [];
	const isOnTop = state.options.panelLayout === 'reverse';
	return Object.assign(isOnTop ? [row, ...second] : [...second, row], {caret: {x: Math.min(caret, columns - 1), y: isOnTop ? 0 : second.length}});
}
