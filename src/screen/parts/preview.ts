import {type Rect} from '../../layout/boxes.js';
import {type State} from '../../menu/state.js';
import {coloredPieces} from '../../text/ansi.js';
import {plain} from '../../text/attribute.js';
import {withTabStops} from '../../text/display.js';
import {Row} from '../frame.js';
import {type Style} from '../style.js';

/** The lines of the preview that are in sight. Colours carry on from line to line, and no other sequence passes. */
export function drawPreview({preview: {lines, top = 0}, list: {shown: {list: {display}}}}: State, _: Style, pane: Rect): Row[] {
	let attribute = coloredPieces(lines.slice(0, top).join('\n'), plain).at(-1)!.attribute;
	return Array.from({length: pane.rows}, (_, y) => {
		const row = new Row(pane.columns);
		for (const piece of coloredPieces(lines[top + y] ?? '', attribute)) {
			({attribute} = piece);
			// A column holds a few code units at most, so the rest of a very long line need not be looked at.
			row.add(withTabStops(piece.text.slice(0, 8 * pane.columns), display, row.width), attribute);
		}

		return row;
	});
}
