import {type PlacedBox, type Rect} from '../../layout/boxes.js';
import {type State} from '../../state/state.js';
import {type BorderLook, drawBorder, drawDivider} from '../../view/border.js';
import {type Canvas} from '../../view/canvas.js';
import {Row} from '../../view/frame.js';
import {type Draw, type Drawing, type View} from '../../view/style.js';
import {windowParts} from '../../view/window.js';
import {listBorderOf} from '../layout/sections.js';
import {type Colors, type Part} from '../rules/colors.js';
import {rulesOf} from '../rules/rules.js';
import {drawHeaderLines, drawText} from './headers.js';
import {drawInput} from './input.js';
import {drawList} from './list.js';
import {drawPreview, drawPreviewBar} from './preview.js';

/** For each box the parts that give its line, its label and what is behind them. */
const dresses: Readonly<Record<string, readonly [Part, Part, Part]>> = {
	outerBox: ['border', 'label', 'bg'],
	listBox: ['list-border', 'list-label', 'list-bg'],
	divider: ['list-border', 'header-label', 'list-bg'],
	inputBox: ['input-border', 'input-label', 'input-bg'],
	headerBox: ['header-border', 'header-label', 'header-bg'],
	footerBox: ['footer-border', 'footer-label', 'footer-bg'],
	notesBox: ['list-border', 'list-label', 'list-bg'],
	previewBox: ['preview-border', 'preview-label', 'preview-bg'],
};

/** The query and the headers have a background of their own only within a border. */
function groundOf({part = '', border}: PlacedBox): Part {
	return !border && (part === 'inputBox' || part === 'headerBox') ? 'list-bg' : dresses[part]![2];
}

function groundAt({screen: {boxes}}: State, rect: Rect): Part {
	return groundOf(boxes.slice(0, boxes.findIndex(({inner}) => inner === rect)).findLast(({part = ''}) => part.endsWith('Box'))!);
}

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

	function dress(canvas: Canvas, box: PlacedBox, state: State): void {
		const {part: name = '', border, label, outer} = box;
		if (!Object.hasOwn(dresses, name)) {
			return;
		}

		const [[line, title], ground, {unicode, ellipsis = ''}] = [dresses[name]!, groundOf(box), rulesOf(state).options];
		const {display} = state.list.shown.list;
		const look: BorderLook = {line: colors.look(line, ground), label: colors.look(title, ground), display, ellipsis, isAscii: !unicode};
		for (let y = 0; y < outer.rows && (colors.of(ground) ?? colors.of('bg')) !== undefined; y++) {
			canvas.draw({x: outer.x, y: outer.y + y}, new Row(outer.columns).padTo(outer.columns, {on: 0, background: colors.of(ground)}));
		}

		if (border) {
			drawBorder(canvas, border, outer, look);
		} else if (name === 'divider' && outer.rows > 0) {
			drawDivider(canvas, {...listBorderOf(state)!, label}, outer, look);
		}
	}

	return {
		dress,
		parts: {
			panel: (_, __, {columns, rows}) => Array.from({length: rows}, () => new Row(columns)),
			words: part((state, style, rect) => (state.options.layout === 'list' ? drawList(state, style, colors, rect) : windowParts.words(state, style, rect))),
			input: part((state, style, rect, ground) => drawInput(state, style, colors, rect, ground)),
			header: part((state, _, rect, ground) => drawText(state, colors, rect, state.options.headerText, colors.look('header', ground))),
			headerLines: part((state, _, rect, ground) => drawHeaderLines(state, colors, rect, colors.look('header', ground))),
			footer: part((state, _, rect, ground) => drawText(state, colors, rect, state.options.footer, colors.look('footer', ground))),
			preview: part((state, _, rect) => drawPreview(state, colors, rect)),
			previewBar: part((state, _, rect) => drawPreviewBar(state, colors, rect)),
			notes: part(windowParts.notes),
			help: part(windowParts.help),
		},
	};
}
