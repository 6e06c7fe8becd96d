import {type Border, type Edge, type Label, type LineStyle, type Rect} from '../layout/boxes.js';
import {linkedPieces, type Piece} from '../text/ansi.js';
import {type Attribute} from '../text/attribute.js';
import {type DisplayRules, harmless} from '../text/display.js';
import {widthOf} from '../text/width.js';
import {type Surface} from './canvas.js';
import {Strip} from './frame.js';

/** From the top left corner, row by row; and then the two ends of a line across. */
const lines: Readonly<Record<LineStyle | 'ascii', string>> = {
	rounded: '╭─╮││╰─╯├┤',
	sharp: '┌─┐││└─┘├┤',
	bold: '┏━┓┃┃┗━┛┣┫',
	double: '╔═╗║║╚═╝╠╣',
	dashed: '╭╶╮┆┆╰╶╯├┤',
	block: '▛▀▜▌▐▙▄▟▌▐',
	thinblock: '🭽▔🭾▏▕🭼▁🭿▏▕',
	ascii: '+-+||+-+++',
};

export type BorderLook = {
	readonly line: Attribute;
	readonly label: Attribute;
	readonly display: DisplayRules;
	readonly ellipsis: string;
	readonly isAscii?: boolean;
};

function labelPieces(text: string, room: number, {label, display, ellipsis}: BorderLook): Strip {
	const pieces = linkedPieces(text.split('\n', 1)[0]!, label).map((piece): Piece => ({...piece, text: harmless(piece.text, display)}));
	const isCut = pieces.length === 1 && widthOf(pieces[0]!.text) > room;
	const kept = new Strip(isCut ? Math.max(0, room - widthOf(ellipsis)) : room).addSegments(pieces);
	return new Strip(isCut ? Math.min(room, kept.width + widthOf(ellipsis)) : kept.width).addSegments(kept.segments).add(isCut ? ellipsis : '', label);
}

/** Writes a label over a row of this width. */
function drawLabel(canvas: Surface, {x, y, columns}: Omit<Rect, 'rows'>, {text, position = 0}: Label, look: BorderLook): void {
	const row = labelPieces(text, columns, look);
	const spare = columns - row.width;
	const fromEnd = position > 0 ? Math.min(position - 1, spare) : Math.max(0, spare + position + 1);
	const offset = position === 0 ? Math.floor(spare / 2) : fromEnd;
	canvas.draw({x: x + offset, y}, row);
}

const charactersOf = (style: LineStyle, {display, isAscii}: BorderLook): string[] => [...lines[display.utf8 && !isAscii ? style : 'ascii']];

/** A line across a box, which joins the sides of its border. */
export function drawDivider(canvas: Surface, {style, edges, label}: Border, row: Omit<Rect, 'rows'>, look: BorderLook): void {
	const [, across = '', , , , , , , left, right] = charactersOf(style, look);
	const text = edges.includes('left') ? `${left}${across.repeat(Math.max(0, row.columns - 2))}${right}` : across.repeat(row.columns);
	canvas.draw(row, new Strip(row.columns).add(text, look.line));
	if (label) {
		drawLabel(canvas, row, label, look);
	}
}

export function drawBorder(canvas: Surface, {style, edges, label}: Border, {x, y, columns, rows}: Rect, look: BorderLook): void {
	const characters = charactersOf(style, look);
	const has = (edge: Edge): boolean => edges.includes(edge);
	const put = (column: number, row: number, text: string): void => canvas.draw({x: x + column, y: y + row}, new Strip(widthOf(text)).add(text, look.line));
	for (let row = 0; row < rows && columns > 0; row++) {
		const isBottom = row === rows - 1 && has('bottom');
		const first = isBottom ? 5 : 0;
		const [left = '', across, right = ''] = isBottom || (row === 0 && has('top')) ? characters.slice(first) : [characters[3], undefined, characters[4]];
		put(0, row, across?.repeat(columns) ?? '');
		put(0, row, has('left') ? left : '');
		put(columns - 1, row, has('right') ? right : '');
	}

	if (label && rows > 0 && (has('top') || has('bottom'))) {
		const {margin: labelMargin = 0} = label;
		const isBelow = label.isAtBottom === true && has('bottom');
		drawLabel(canvas, {x: x + labelMargin, y: isBelow || !has('top') ? y + rows - 1 : y, columns: Math.max(0, columns - (2 * labelMargin))}, label, look);
	}
}
