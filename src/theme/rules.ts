// The options of the look, checked and compiled. Actions change options, so that happens again for each new set of them.
import {type Edge, type Label} from '../layout/boxes.js';
import {type Resolved} from '../options/options.js';
import {type BorderShape} from '../options/topics/panel.js';
import {remembering} from '../text/remember.js';
import {glyphsWithin, widthOf} from '../text/width.js';
import {type Themed} from './apply.js';
import {
	defaultPreviewWindow, type Height, type Length, parseHeight, parseInsets, parseLabel, parseMinHeight, parsePreviewWindow,
	type PreviewWindow, refuse, type Shape,
	shapeOfStyle,
} from './notation.js';
import {asciiSymbols, type Symbols, unicodeSymbols} from './presets.js';

/** Options with all their defaults, and those of their theme. */
export type MenuOptions = Resolved & Themed & {readonly pointer: string};

type Framed = 'border' | 'list' | 'input' | 'header' | 'footer';

export type Rules = {
	readonly options: MenuOptions;
	readonly symbols: Symbols;
	readonly height: Height | undefined;
	readonly minHeight: ReturnType<typeof parseMinHeight>;
	readonly margin: Record<Edge, Length>;
	readonly padding: Record<Edge, Length>;
	readonly ownShape: Shape;
	readonly shapes: Readonly<Record<Framed | 'headerLines', Shape | undefined>>;
	readonly labels: Readonly<Record<Framed | 'preview', Label | undefined>>;
	readonly info: {readonly style: string; readonly prefix: string};
	readonly inputRows: number;
	readonly preview: PreviewWindow;
	/** The thumbs of the list and of the preview. */
	readonly scrollbars: readonly [string, string];
	/** For a word on one row, and for the first, middle and last of several. All are as wide. */
	readonly markers: readonly string[];
};

function parseInfo(info = 'default'): Rules['info'] {
	const [, plain, inline, prefix] = /^(?:(near|edge|default|right|hidden)|(inline|inline-right)(?::(.*))?)$/s.exec(info)
		?? refuse('info style', info, 'it is near, edge, default, right, hidden, inline[:PREFIX] or inline-right[:PREFIX]');
	return {style: plain ?? inline ?? info, prefix: prefix?.replaceAll('\n', ' ') ?? (inline === 'inline' ? ' < ' : '')};
}

function markersOf({marker = '', multiLineMarker = '', multi, manner}: MenuOptions): string[] {
	const width = widthOf(multiLineMarker) / 3;
	if (width !== 0 && width !== 1 && width !== 2) {
		refuse('marker for several rows', multiLineMarker, 'it must be 3 or 6 columns wide');
	}

	const glyphs = glyphsWithin(multiLineMarker, Infinity);
	const parts = [0, 1, 2].map(third => glyphs
		.filter(({index}) => Math.floor(widthOf(multiLineMarker.slice(0, index)) / width) === third)
		.map(({text}) => text)
		.join(''));
	const markers = [marker, ...parts].map(text => text + ' '.repeat(Math.max(width, widthOf(marker)) - widthOf(text)));
	return multi || manner.reservesSigns ? markers : markers.map(() => '');
}

function checkWidths({pointer, marker = '', pointerGutter = '', rawGutter = '', scrollbar = '', jumpLabels}: MenuOptions): void {
	const widths = [
		['pointer', pointer, 0, 2], ['marker', marker, 0, 2],
		['gutter', pointerGutter, 1, 1], ['gutter', rawGutter, 1, 1], ['scroll bar', scrollbar, 0, 2],
	] as const;
	for (const [what, text, least, most] of widths) {
		if (widthOf(text) < least || widthOf(text) > most || (what === 'scroll bar' && widthOf(text) !== [...text].length)) {
			refuse(what, text, least === most ? 'it must be one column wide' : 'it must be at most two columns wide');
		}
	}

	if (!/^[ -~]+$/.test(jumpLabels)) {
		refuse('jump labels', jumpLabels, 'they must be printable ASCII');
	}
}

function inputRowsOf({narrow, hideInput, infoSeparator}: MenuOptions, {style}: Rules['info']): number {
	if (hideInput === true || !narrow) {
		return 0;
	}

	const isBare = infoSeparator === '' && (style === 'hidden' || style === 'inline-right');
	return isBare || ['near', 'edge', 'inline'].includes(style) ? 1 : 2;
}

function firstPreviewWindow({style = '', framed, manner, previewWindow = ''}: MenuOptions, ownShape: Shape): PreviewWindow {
	const {findsRoom} = manner.preview;
	const isMinimal = /^minimal/i.test(style);
	const hasLine = isMinimal || (findsRoom && !framed);
	const usual = defaultPreviewWindow(hasLine ? 'line' : ownShape, !isMinimal && !findsRoom);
	return parsePreviewWindow(previewWindow, findsRoom ? {...usual, position: 'auto'} : usual, ownShape);
}

function compile(options: MenuOptions): Rules {
	const {style, boxHeight, margin, padding, unicode, scrollBars, scrollbar = ''} = options;
	const ownShape = shapeOfStyle(style);
	const shapeOf = (shape: BorderShape | undefined): Shape | undefined => (typeof shape === 'boolean' ? (shape && ownShape) || 'none' : shape);
	const info = parseInfo(options.info);
	const [bar = '', previewBar = bar] = scrollBars ? scrollbar : '';
	const rules: Rules = {
		options,
		symbols: unicode ? unicodeSymbols : asciiSymbols,
		height: boxHeight === undefined ? undefined : parseHeight(boxHeight),
		minHeight: parseMinHeight(options.minHeight),
		margin: parseInsets('margin', margin),
		padding: parseInsets('padding', padding),
		ownShape,
		shapes: {
			border: shapeOf(options.border),
			list: shapeOf(options.listBorder),
			input: shapeOf(options.inputBorder),
			header: shapeOf(options.headerBorder),
			headerLines: shapeOf(options.headerLinesBorder),
			footer: shapeOf(options.footerBorder),
		},
		labels: Object.fromEntries((['border', 'list', 'input', 'header', 'footer', 'preview'] as const)
			.map(part => [part, parseLabel(options[`${part}Label`], options[`${part}LabelPos`])])) as Rules['labels'],
		info,
		inputRows: inputRowsOf(options, info),
		preview: firstPreviewWindow(options, ownShape),
		scrollbars: [bar, previewBar],
		markers: markersOf(options),
	};
	checkWidths(options);
	checkCompany(rules);
	return rules;
}

function checkCompany({height, margin, padding, shapes, options}: Rules): void {
	if (height?.fitsList && [margin.top, margin.bottom, padding.top, padding.bottom].some(({isPercent}) => isPercent)) {
		refuse('height', options.boxHeight ?? '', 'one that fits the list cannot have a percentage as its top or bottom margin or padding');
	}

	if (shapes.list === 'line' || [shapes.border, shapes.list, shapes.input].includes('inline')) {
		refuse('border', shapes.list === 'line' ? 'line' : 'inline', 'the list cannot have a line, and only headers and the footer can be inline');
	}
}

const compiled = remembering(compile, new WeakMap());

export const rulesOf = ({options}: {readonly options: MenuOptions}): Rules => compiled(options);
