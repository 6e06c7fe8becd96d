// The panel's options, checked and compiled. Actions change options, so that happens again for each new set of them.
import {type Edge, type Label} from '../layout/boxes.js';
import {panelDeclarations} from '../options/all.js';
import {type Defaulted, defaultsOf} from '../options/declaration.js';
import {type CommandOptions} from '../options/options.js';
import {type Resolved} from '../options/resolve.js';
import {type BorderShape, borderShapes} from '../options/topics/panel.js';
import {glyphsWithin, widthOf} from '../text/width.js';
import {type Height, type Length, parseHeight, parseInsets, parseLabel, parseMinHeight, refuse, type Shape} from './notation.js';
import {defaultPreviewWindow, parsePreviewWindow, type PreviewWindow} from './preview-window.js';

export type PanelResolved = Resolved & Required<Pick<CommandOptions, Defaulted<typeof panelDeclarations> | 'pointer'>>;

type Framed = 'border' | 'list' | 'input' | 'header' | 'footer';

const unicodeSigns = {
	pointer: '▌', pointerGutter: '▌', rawGutter: '▖', marker: '┃', multiLineMarker: '╻┃╹', scrollbar: '│', ellipsis: '··', wrapSign: '↳ ', gapLine: '┈', infoSeparator: '─',
};

const asciiSigns: typeof unicodeSigns = {
	pointer: '>', pointerGutter: ' ', rawGutter: ':', marker: '>', multiLineMarker: '.|\'', scrollbar: '|', ellipsis: '..', wrapSign: '> ', gapLine: '-', infoSeparator: '-',
};

/** The shape that a border has unless it is given one. */
function shapeOfStyle(style = 'default'): Shape {
	const [whole, shape = 'rounded'] = /^(?:default|minimal|full(?::(.+))?)$/.exec(style.toLowerCase()) ?? [];
	return (whole && borderShapes.find(name => name === shape)) || refuse('style', style, 'it is default, minimal, full or full:SHAPE');
}

function preset(style = 'default'): CommandOptions {
	const shape = shapeOfStyle(style);
	if (/^full/i.test(style)) {
		const outer: CommandOptions = shape === 'line' ? {border: shape} : {listBorder: shape};
		return {...outer, inputBorder: shape, headerBorder: shape, footerBorder: shape, info: 'inline-right', highlightLine: true};
	}

	return /^minimal/i.test(style) ? {infoSeparator: '', scrollbar: '', pointerGutter: ' '} : {};
}

/** Fills in all that is not given. */
export function withPanelDefaults(options: CommandOptions, utf8: boolean): CommandOptions {
	const given: CommandOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
	const chosen = {footerBorder: 'line', headerText: options.title, ...preset(options.style), ...given} as const;
	const signs = utf8 && options.unicode !== false ? unicodeSigns : asciiSigns;
	const hasInputBorder = Boolean(chosen.inputBorder) && chosen.inputBorder !== 'none';
	return {
		...defaultsOf(panelDeclarations),
		...signs,
		...hasInputBorder && {infoSeparator: ''},
		...given.marker === '' && {multiLineMarker: ''},
		multiLine: options.read0 === true,
		...chosen,
		...!utf8 && {unicode: false},
	};
}

export type Rules = {
	readonly options: PanelResolved;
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
	/** For the list, and for the preview. */
	readonly scrollbars: readonly [string, string];
	/** For a word on one row, and for the first, middle and last of several. All are as wide. */
	readonly markers: readonly string[];
};

function parseInfo(info = 'default'): Rules['info'] {
	const [, plain, inline, prefix] = /^(?:(default|right|hidden)|(inline|inline-right)(?::(.*))?)$/s.exec(info)
		?? refuse('info style', info, 'it is default, right, hidden, inline[:PREFIX] or inline-right[:PREFIX]');
	return {style: plain ?? inline!, prefix: prefix?.replaceAll('\n', ' ') ?? (inline === 'inline' ? ' < ' : '')};
}

function markersOf({marker = '', multiLineMarker = ''}: PanelResolved): string[] {
	const width = widthOf(multiLineMarker) / 3;
	if (width !== 0 && width !== 1 && width !== 2) {
		refuse('marker for several rows', multiLineMarker, 'it must be 3 or 6 columns wide');
	}

	const glyphs = glyphsWithin(multiLineMarker, Infinity);
	const parts = [0, 1, 2].map(third => glyphs.filter(({index}) => Math.floor(widthOf(multiLineMarker.slice(0, index)) / width) === third).map(({text}) => text).join(''));
	return [marker, ...parts].map(text => text + ' '.repeat(Math.max(width, widthOf(marker)) - widthOf(text)));
}

function checkWidths({pointer, marker = '', pointerGutter = '', rawGutter = '', scrollbar = '', jumpLabels}: PanelResolved): void {
	const widths = [['pointer', pointer, 0, 2], ['marker', marker, 0, 2], ['gutter', pointerGutter, 1, 1], ['gutter', rawGutter, 1, 1], ['scroll bar', scrollbar, 0, 2]] as const;
	for (const [what, text, least, most] of widths) {
		if (widthOf(text) < least || widthOf(text) > most || (what === 'scroll bar' && widthOf(text) !== [...text].length)) {
			refuse(what, text, least === most ? 'it must be one column wide' : 'it must be at most two columns wide');
		}
	}

	if (!/^[ -~]+$/.test(jumpLabels)) {
		refuse('jump labels', jumpLabels, 'they must be printable ASCII');
	}
}

function compile(options: PanelResolved): Rules {
	const {style, boxHeight, margin, padding, narrow, hideInput, infoSeparator, scrollbar = ''} = options;
	const ownShape = shapeOfStyle(style);
	const shapeOf = (shape: BorderShape | undefined): Shape | undefined => (shape === true ? ownShape : (shape === false ? 'none' : shape));
	const isMinimal = /^minimal/i.test(style ?? '');
	const info = parseInfo(options.info);
	const isOneRow = info.style === 'inline' || (infoSeparator === '' && (info.style === 'hidden' || info.style === 'inline-right'));
	const [bar = '', previewBar = bar] = scrollbar;
	const rules: Rules = {
		options,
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
		inputRows: hideInput === true || !narrow ? 0 : (isOneRow ? 1 : 2),
		preview: parsePreviewWindow(options.previewWindow ?? '', defaultPreviewWindow(isMinimal ? 'line' : ownShape, !isMinimal), ownShape),
		scrollbars: [bar, previewBar],
		markers: markersOf(options),
	};
	checkWidths(options);
	checkCompany(rules);
	return rules;
}

function checkCompany({height, margin, padding, shapes, options}: Rules): void {
	if (height?.fitsList && [margin.top, margin.bottom, padding.top, padding.bottom].some(({isPercent}) => isPercent)) {
		refuse('height', options.boxHeight!, 'one that fits the list cannot have a percentage as its top or bottom margin or padding');
	}

	if (shapes.list === 'line' || [shapes.border, shapes.list, shapes.input].includes('inline')) {
		refuse('border', shapes.list === 'line' ? 'line' : 'inline', 'the list cannot have a line, and only headers and the footer can be inline');
	}
}

const known = new WeakMap<Resolved, Rules>();

export function rulesOf({options}: {readonly options: Resolved}): Rules {
	return known.get(options) ?? known.set(options, compile(options as PanelResolved)).get(options)!;
}
