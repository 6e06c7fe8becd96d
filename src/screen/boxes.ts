// What is around and behind each box: its border, its label and its background.
import {type Border, type Edge, type Label, type LineStyle, type PlacedBox, type Rect} from '../layout/boxes.js';
import {currentWord} from '../menu/list/kept.js';
import {type State} from '../menu/state.js';
import {linkedPieces, type Piece} from '../text/ansi.js';
import {type Attribute} from '../text/attribute.js';
import {type DisplayRules, harmless} from '../text/display.js';
import {widthOf} from '../text/width.js';
import {type Part} from '../theme/color-notation.js';
import {type Colors} from '../theme/colors.js';
import {clipped, Strip, type Style, type Surface} from './frame.js';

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

type BorderLook = {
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
	canvas.draw({x: x + (position === 0 ? Math.floor(spare / 2) : fromEnd), y}, row);
}

const charactersOf = (style: LineStyle, {display, isAscii}: BorderLook): string[] => [...lines[display.utf8 && !isAscii ? style : 'ascii']];

/** A line across a box, which joins the sides of its border. */
function drawDivider(canvas: Surface, {style, edges, label}: Border, row: Omit<Rect, 'rows'>, look: BorderLook): void {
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
		const {margin = 0, isAtBottom} = label;
		const isBelow = !has('top') || (isAtBottom === true && has('bottom'));
		drawLabel(canvas, {x: x + margin, y: isBelow ? y + rows - 1 : y, columns: Math.max(0, columns - (2 * margin))}, label, look);
	}
}

type Dress = {readonly line: Part; readonly label: Part; readonly ground: Part};

const dressFor = (name: 'list' | 'input' | 'header' | 'footer' | 'preview'): Dress =>
	({line: `${name}-border`, label: `${name}-label`, ground: `${name}-bg`});

const dresses: Readonly<Record<string, Dress>> = {
	outerBox: {line: 'border', label: 'label', ground: 'bg'},
	listBox: dressFor('list'),
	notesBox: dressFor('list'),
	inputBox: dressFor('input'),
	previewBox: dressFor('preview'),
	headerBox: dressFor('header'),
	headerInlineBox: dressFor('header'),
	headerDivider: dressFor('header'),
	footerBox: dressFor('footer'),
	footerInlineBox: dressFor('footer'),
	footerDivider: dressFor('footer'),
};

const isInline = (part: string): boolean => part.endsWith('InlineBox') || part.endsWith('Divider');

const listBoxOf = ({screen}: State): PlacedBox | undefined => screen.boxes.find(({part}) => part === 'listBox');

const spansRow = ({outer}: PlacedBox, y: number): boolean => y >= outer.y && y < outer.y + outer.rows;

/** The query has a background of its own only within a border, and a header only outside the list's box. */
function groundOf(state: State, box: PlacedBox): Part {
	const {part = '', border, outer} = box;
	const list = listBoxOf(state);
	const isInList = list !== undefined && spansRow(list, outer.y);
	return (part === 'inputBox' && !border) || (part === 'headerBox' && isInList) ? 'list-bg' : dresses[part]!.ground;
}

/** The background of the innermost box around a part. */
export function groundAt(state: State, box: PlacedBox): Part | undefined {
	const {boxes} = state.screen;
	const around = boxes.slice(0, boxes.indexOf(box)).findLast(other => Object.hasOwn(dresses, other.part ?? '') && spansRow(other, box.inner.y));
	return around && groundOf(state, around);
}

/** What the cursor's word prints, or else its row, for the frame of the preview. */
function previewName(state: State, {hooks}: Style, room: number): Label | undefined {
	const {manner: {preview: {name}}, value, wordField = value} = state.options;
	const word = name === 'nothing' ? undefined : currentWord(state);
	const field = word && name === 'value' && wordField !== undefined ? hooks.field(word.list.word(word.index), wordField) : undefined;
	const text = (field ?? word?.list.shown(word.index) ?? '').slice(0, room).replaceAll('\t', ' ').trim();
	return text === '' ? undefined : {text: ` ${harmless(text, state.list.shown.list.display)} `, position: 1, margin: 2};
}

function drawFrame(surface: Surface, colors: Colors, {outer, border}: PlacedBox, ground: Part, look: BorderLook): void {
	const background = colors.of(ground);
	// The terminal's own background has to be drawn only where it covers another.
	const covers = (background ?? colors.of('bg') ?? colors.of('list-bg')) !== undefined;
	for (let y = 0; y < outer.rows && covers; y++) {
		surface.draw({x: outer.x, y: outer.y + y}, new Strip(outer.columns).padTo(outer.columns, {on: 0, background}));
	}

	if (border) {
		drawBorder(surface, border, outer, look);
	}
}

/** An inline section takes over its rows of the list's frame, and the top or the bottom if it touches that. */
function rowsOfFrame({y, rows}: Rect, {inner}: PlacedBox): [top: number, bottom: number] {
	return [y - Number(y === inner.y), y + rows + Number(y + rows === inner.y + inner.rows)];
}

export function dressBox(surface: Surface, style: Style, box: PlacedBox, state: State): void {
	const {colors} = style;
	const {part = '', label, outer, border} = box;
	const dress = dresses[part];
	if (!dress || outer.rows === 0) {
		return;
	}

	const {unicode, ellipsis = ''} = state.options;
	const ground = groundOf(state, box);
	const line = isInline(part) && !colors.isGiven(dress.line) ? 'list-border' : dress.line;
	const title = part.endsWith('InlineBox') ? 'list-label' : dress.label;
	const {display} = state.list.shown.list;
	const look = {line: colors.look(line, ground), label: colors.look(title, ground), display, ellipsis, isAscii: !unicode};
	const list = listBoxOf(state);
	if (part === 'previewBox' && border?.edges.length === 4 && !border.label) {
		drawFrame(surface, colors, {...box, border: {...border, label: previewName(state, style, outer.columns)}}, ground, look);
	} else if (!isInline(part) || !list?.border) {
		drawFrame(surface, colors, box, ground, look);
	} else if (part.endsWith('Divider')) {
		drawDivider(surface, {...list.border, label}, outer, look);
	} else {
		drawFrame(clipped(surface, ...rowsOfFrame(outer, list)), colors, list, ground, look);
	}
}
