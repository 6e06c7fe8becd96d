import {type Attribute} from '../text/attribute.js';
import {type Colors, type Part} from '../theme/colors.js';
import {dressBox, groundAt} from './boxes.js';
import {Row} from './frame.js';
import {drawList} from './list/rows.js';
import {drawHeaderLines, drawText} from './parts/headers.js';
import {drawInput} from './parts/input.js';
import {drawPreview, drawPreviewBar} from './parts/preview-pane.js';
import {type Draw, type Drawing, type View} from './style.js';
import {windowParts} from './window.js';

/** Gives a colour to all that has none behind it, up to the end of each row. */
function onGround(drawing: Drawing, background: number | undefined): Drawing {
	const filled = (row: Row): Row => new Row(row.limit)
		.addRuns(row.runs.map(run => ({...run, attribute: {...run.attribute, background: run.attribute.background ?? background}})))
		.padTo(row.limit, {on: 0, background});
	return background === undefined ? drawing : Object.assign(drawing.map(row => filled(row)), {caret: drawing.caret, pictures: drawing.pictures});
}

export function panelView(colors: Colors): View {
	const part = (draw: (...given: [...Parameters<Draw>, Part]) => Drawing): Draw => (state, style, rect) => {
		const ground = groundAt(state, rect);
		return onGround(draw(state, style, rect, ground), colors.of(ground));
	};

	// In the list's box, `header-bg` is behind the header's text alone.
	const headerLook = (ground: Part): Attribute => colors.look('header', colors.isGiven('header-bg') ? 'header-bg' : ground);

	return {
		dress: (canvas, box, state) => dressBox(canvas, colors, box, state),
		parts: {
			panel: (_, __, {columns, rows}) => Array.from({length: rows}, () => new Row(columns)),
			words: part((state, style, rect) => (state.options.layout === 'list' ? drawList(state, style, colors, rect) : windowParts.words(state, style, rect))),
			input: part((state, style, rect, ground) => drawInput(state, style, colors, rect, ground)),
			header: part((state, _, rect, ground) => drawText(state, colors, rect, state.options.headerText, headerLook(ground))),
			headerLines: part((state, _, rect, ground) => drawHeaderLines(state, colors, rect, headerLook(ground))),
			footer: part((state, _, rect, ground) => drawText(state, colors, rect, state.options.footer, colors.look('footer', ground))),
			preview: part((state, _, rect) => drawPreview(state, colors, rect)),
			previewBar: part((state, _, rect) => drawPreviewBar(state, colors, rect)),
			notes: part(windowParts.notes),
			help: part(windowParts.help),
		},
	};
}
