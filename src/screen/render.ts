import {rectOf} from '../layout/boxes.js';
import {type State} from '../menu/state.js';
import {Canvas} from './canvas.js';
import {type Frame, type Picture} from './frame.js';
import {type Drawing, type Style} from './style.js';

export function render(state: State, style: Style): Frame {
	const {screen: {size, boxes, flashEndsAt}, outcome} = state;
	const canvas = new Canvas(size.columns);
	const pictures: Picture[] = [];
	let caret = flashEndsAt === undefined ? undefined : {x: 0, y: rectOf(boxes, 'words')!.y};
	for (const box of boxes) {
		const {part = '', inner} = box;
		style.view.dress(canvas, box, state, style);
		const drawing: Drawing = inner.rows > 0 && inner.columns > 0 ? style.view.parts[part]?.(state, style, inner) ?? [] : [];
		for (const [y, row] of drawing.slice(0, inner.rows).entries()) {
			canvas.draw({x: inner.x, y: inner.y + y}, row);
		}

		pictures.push(...drawing.pictures ?? []);
		caret = drawing.caret && !outcome ? {x: inner.x + drawing.caret.x, y: inner.y + drawing.caret.y} : caret;
	}

	return {rows: canvas.rows, caret, pictures};
}
