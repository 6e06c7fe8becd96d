// The header, the input's own header lines, and the footer. Their text lines up with that of the list.
import {type Rect} from '../../layout/boxes.js';
import {cutTiles} from '../../layout/cut.js';
import {countFitting, type Tile} from '../../layout/tiles.js';
import {linesOf} from '../../menu/boxes/rows.js';
import {barColumns, listRect, textIndent, textRoom} from '../../menu/list/rows.js';
import {isUpward} from '../../menu/list/shape.js';
import {type State} from '../../menu/state.js';
import {type Attribute, plain} from '../../text/attribute.js';
import {type Part} from '../../theme/color-notation.js';
import {type Colors} from '../../theme/colors.js';
import {Strip, type Style} from '../frame.js';
import {cutRulesOf, frozenBounds, pans, tableTiles, tilesInReach} from '../list/line.js';
import {addTiles, type Brush, type Colored, readColors, within} from '../text.js';

function roomIn(state: State, rect: Rect): number {
	return Math.max(0, Math.min(textRoom(state), rect.columns - textIndent(state, rect) - barColumns(state)));
}

function drawTiles(state: State, rect: Rect, tiles: readonly Tile[], brush: Brush): Strip {
	return addTiles(new Strip(rect.columns).padTo(textIndent(state, rect)), tiles, brush, state.options.tabstop);
}

function drawLine(state: State, rect: Rect, {text, lookAt}: Pick<Colored, 'text' | 'lookAt'>, base: Attribute): Strip {
	const frozen = frozenBounds(state, text);
	const tiles = tilesInReach(state, text, {from: 0, to: text.length}, frozen ?? [], rect.columns);
	const shown = pans(state)
		? tiles.slice(0, countFitting(tiles, listRect(state).columns - textIndent(state, rect), state.options.tabstop))
		: cutTiles(tiles, roomIn(state, rect), {frozen, focus: state.options.keepRight ? Infinity : 0}, cutRulesOf(state));
	return drawTiles(state, rect, shown, at => within(base, lookAt(at)));
}

/** Colours carry on from line to line. */
function drawText(state: State, colors: Colors, rect: Rect, source: string | undefined, base: Attribute): Strip[] {
	let inForce = plain;
	return linesOf(source).slice(0, rect.rows).map(line => {
		const colored = readColors(line, colors, inForce);
		inForce = colored.last;
		return drawLine(state, rect, colored, base);
	});
}

/** In the list's box, `header-bg` is behind the header's text alone. */
const headerGround = (colors: Colors, ground: Part): Part => (colors.isGiven('header-bg') ? 'header-bg' : ground);

export function drawHeader(state: State, {colors}: Style, rect: Rect, ground: Part): Strip[] {
	return drawText(state, colors, rect, state.options.headerText, colors.look('header', headerGround(colors, ground)));
}

export function drawFooter(state: State, {colors}: Style, rect: Rect, ground: Part): Strip[] {
	return drawText(state, colors, rect, state.options.footer, colors.look('footer', ground));
}

/** The last of them has the headings of a table, which scroll sideways with its rows. */
export function drawHeaderLines(state: State, {colors}: Style, rect: Rect, ground: Part): Strip[] {
	const {headerLines, labels: {header}} = state.list.shown.list;
	const base = colors.element('header', headerGround(colors, ground));
	const rows = Array.from({length: rect.rows}, (_, line) => {
		if (line >= headerLines.count) {
			return drawTiles(state, rect, line === rect.rows - 1 && header !== undefined ? tableTiles(state, header, roomIn(state, rect)) : [], () => base);
		}

		const {text, colored} = headerLines.at(line);
		const {lookAt} = readColors(colored ?? '', colors);
		const end = (state.options.multiLine ? text.indexOf('\n') + 1 : 0) || text.length;
		return drawLine(state, rect, {text: text.slice(0, end), lookAt}, base);
	});
	return isUpward(state) ? rows.toReversed() : rows;
}
