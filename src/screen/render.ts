// From a state to a frame: each box is dressed, and then has its part drawn into it.
import {type Rect} from '../layout/boxes.js';
import {listRect} from '../menu/list/rows.js';
import {isList} from '../menu/list/shape.js';
import {type State} from '../menu/state.js';
import {type Part} from '../theme/color-notation.js';
import {dressBox, groundAt} from './boxes.js';
import {Canvas, type Drawing, type Frame, type Picture, Strip, type Style} from './frame.js';
import {drawGrid, drawHorizontalBar, drawVerticalBar} from './grid.js';
import {drawList} from './list/rows.js';
import {drawFooter, drawHeader, drawHeaderLines} from './parts/headers.js';
import {drawHelp, drawHints, drawNotes} from './parts/notes.js';
import {drawPreview, drawPreviewBar} from './parts/preview-pane.js';
import {drawPrompt} from './parts/prompt.js';
import {drawTitle} from './parts/title.js';

/** `ground` is the part whose colour is behind it. */
const parts: Readonly<Record<string, (state: State, style: Style, rect: Rect, ground: Part) => Drawing>> = {
	menu: (_state, _style, {columns, rows}) => Array.from({length: rows}, () => new Strip(columns)),
	title: drawTitle,
	input: drawPrompt,
	header: drawHeader,
	headerLines: drawHeaderLines,
	words: (state, style, rect) => (isList(state) ? drawList : drawGrid)(state, style, rect),
	verticalBar: drawVerticalBar,
	horizontalBar: drawHorizontalBar,
	notes: drawNotes,
	footer: drawFooter,
	preview: drawPreview,
	previewBar: drawPreviewBar,
	help: drawHelp,
	hints: drawHints,
};

/** Gives a colour to all that has none behind it, up to the end of the row. */
function onGround(row: Strip, background: number): Strip {
	return new Strip(row.limit)
		.addSegments(row.segments.map(segment => ({...segment, attribute: {...segment.attribute, background: segment.attribute.background ?? background}})))
		.padTo(row.limit, {on: 0, background});
}

export function render(state: State, style: Style): Frame {
	const {screen: {size, boxes, flashEndsAt}, outcome} = state;
	const canvas = new Canvas(size.columns);
	const pictures: Picture[] = [];
	let caret = flashEndsAt === undefined ? undefined : {x: 0, y: listRect(state).y};
	for (const box of boxes) {
		const {part = '', inner} = box;
		dressBox(canvas, style, box, state);
		const draw = parts[part];
		if (!draw || inner.rows === 0 || inner.columns === 0) {
			continue;
		}

		const ground = groundAt(state, box);
		const background = ground && style.colors.of(ground);
		const drawing = draw(state, style, inner, ground ?? 'bg');
		for (const [y, row] of drawing.slice(0, inner.rows).entries()) {
			canvas.draw({x: inner.x, y: inner.y + y}, background === undefined ? row : onGround(row, background));
		}

		pictures.push(...drawing.pictures ?? []);
		caret = drawing.caret && !outcome ? {x: inner.x + drawing.caret.x, y: inner.y + drawing.caret.y} : caret;
	}

	return {rows: canvas.rows, caret, pictures};
}
