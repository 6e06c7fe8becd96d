import {type Point, type Rect} from '../../layout/boxes.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {tagCount} from '../../menu/list/kept.js';
import {type State} from '../../menu/state.js';
import {harmless} from '../../text/display.js';
import {glyphsWithin, widthOf} from '../../text/width.js';
import {Row} from '../frame.js';
import {type Style} from '../style.js';
import {fittingHints} from './notes.js';

const sign = '> ';
/** Room for a short query, after which the count stands still while it is typed. */
const countColumn = 24;

function countOf(state: State, {symbols}: Style): string {
	const {counts, showsTaggedOnly} = state.list;
	const tags = tagCount(state);
	return [
		`${counts.matches}/${counts.total}`,
		tags > 0 ? `(${tags} tagged${showsTaggedOnly ? ', shown alone' : ''})` : '',
		isLoading(state) ? symbols.ellipsis : '',
	].filter(Boolean).join(' ');
}

const hintGap = 3;

/** The query and the count of matches. A long query scrolls to keep the caret in sight. */
export function drawPrompt(state: State, style: Style, {columns}: Rect): Row[] & {caret: Point} {
	const {query: {text, caret}, list: {shown: {list: {display}}}} = state;
	const {attributes} = style.theme;
	const count = countOf(state, style);
	const countRoom = count.length + 2 <= columns / 2 ? count.length + 2 : 0;
	const room = Math.max(0, columns - sign.length - countRoom - 1);

	const glyphs = glyphsWithin(harmless(text.slice(0, caret), display), Infinity);
	let width = glyphs.reduce((total, glyph) => total + glyph.width, 0);
	while (width > room) {
		width -= glyphs.shift()!.width;
	}

	const shown = glyphs.map(glyph => glyph.text).join('') + harmless(text.slice(caret), display);
	const query = new Row(columns - countRoom).add(sign, attributes.prompt).add(shown);
	const at = Math.min(columns - count.length, Math.max(countColumn, sign.length + widthOf(shown) + 2));
	const row = new Row(columns).addRuns(query.runs);
	if (countRoom > 0) {
		const hints = fittingHints(state, columns - at - count.length - hintGap);
		row.padTo(at).add(count, attributes.info).padTo(hints === '' ? 0 : columns - hints.length).add(hints, attributes.info);
	}

	return Object.assign([row], {caret: {x: Math.min(columns - 1, sign.length + width), y: 0}});
}
