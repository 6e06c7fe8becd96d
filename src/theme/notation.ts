// The small notations of the panel's options.
import {TsmenuError} from '../errors.js';
import {type Border, type Edge, type Label, type LineStyle} from '../layout/boxes.js';
import {type BorderShape, borderShapes} from '../options/topics/panel.js';

export type Length = {readonly size: number; readonly isPercent: boolean};

export type Shape = Exclude<BorderShape, boolean>;

export function refuse(what: string, given: string | number, form: string): never {
	throw new TsmenuError(`invalid ${what} '${given}': ${form}`);
}

function parseLength(text: string, mostPercent: number): Length | undefined {
	const [, percent, cells] = /^(?:(\d+\.?\d*|\.\d+)%|(\d+))$/.exec(text) ?? [];
	return Number(percent) > mostPercent || (percent ?? cells) === undefined ? undefined : {size: Number(percent ?? cells), isPercent: percent !== undefined};
}

export const extentOf = ({size, isPercent}: Length, whole: number): number => (isPercent ? Math.floor(whole * size / 100) : size);

export function parseInsets(what: string, given: string | number): Record<Edge, Length> {
	const parts = given === 0 ? [{size: 0, isPercent: false}] : String(given).split(',').map(part => parseLength(part, 49));
	const [top, right = top, bottom = top, left = right] = parts;
	return top && right && bottom && left && parts.length <= 4 && !parts.includes(undefined)
		? {top, right, bottom, left}
		: refuse(what, given, 'it is one to four sizes, each a number or a percentage under 50');
}

export type Height = Length & {readonly fitsList: boolean; readonly isInverse: boolean};

export function parseHeight(given: string | number): Height {
	const [, fits, inverse, rest = ''] = /^(~?)(-?)(.*)$/s.exec(String(given))!;
	const length = parseLength(rest, 100) ?? refuse('height', given, 'the forms are 20, 40%, -1 and ~10');
	return {...length, fitsList: fits === '~', isInverse: inverse === '-'};
}

export function parseMinHeight(given: string | number): {rows: number; isOfList: boolean} {
	const [, rows, plus] = /^(\d+)(\+?)$/.exec(String(given)) ?? refuse('least height', given, 'it is a number, perhaps with a +');
	return {rows: Number(rows), isOfList: plus === '+'};
}

export function parseLabel(text: string | undefined, given?: string | number): Label | undefined {
	const parts = given === undefined ? [] : String(given).toLowerCase().split(/[,:]/).filter(Boolean);
	if (parts.some(part => !/^(?:center|top|bottom|[-+]?\d+)$/.test(part))) {
		refuse('label position', String(given), 'the form is COLUMN or COLUMN:bottom');
	}

	const position = Number(parts.findLast(part => part !== 'top' && part !== 'bottom')) || 0;
	return text ? {text, position, isAtBottom: parts.findLast(part => part === 'top' || part === 'bottom') === 'bottom'} : undefined;
}

const partialShapes: Partial<Record<Shape, readonly Edge[]>> = {
	horizontal: ['top', 'bottom'], vertical: ['left', 'right'],
	top: ['top'], up: ['top'], bottom: ['bottom'], down: ['bottom'], left: ['left'], right: ['right'],
};

/** A `line` is drawn at the edge that is `facing` the list. */
export function borderOf(shape: Shape | undefined, facing: Edge | undefined, label?: Label): Border | undefined {
	const isLine = shape === 'line' || shape === 'inline';
	if (shape === undefined || shape === 'none' || (isLine && !facing)) {
		return undefined;
	}

	const edges = isLine ? [facing!] : partialShapes[shape];
	return {style: edges ? 'sharp' : shape as LineStyle, edges: edges ?? ['top', 'right', 'bottom', 'left'], label};
}

export const hasEdge = (border: Border | undefined, edge: Edge): boolean => border?.edges.includes(edge) ?? false;
export const rowsOf = (border: Border | undefined): number => Number(hasEdge(border, 'top')) + Number(hasEdge(border, 'bottom'));
export const columnsOf = (border: Border | undefined): number => 2 * (Number(hasEdge(border, 'left')) + Number(hasEdge(border, 'right')));

/** The shape that a border has unless it is given one. */
export function shapeOfStyle(style = 'default'): Shape {
	const [whole, shape = 'rounded'] = /^(?:default|minimal|full(?::(.+))?)$/.exec(style.toLowerCase()) ?? [];
	return (whole && borderShapes.find(name => name === shape)) || refuse('style', style, 'it is default, minimal, full or full:SHAPE');
}

export type PreviewWindow = {
	/** `next` is between the query and the list, and `auto` beside the words or under them. */
	readonly position: 'up' | 'down' | 'left' | 'right' | 'next' | 'auto';
	readonly size: Length;
	readonly shape: Shape;
	readonly isHidden: boolean;
	readonly wrap: 'char' | 'word' | undefined;
	readonly follows: boolean;
	readonly cycles: boolean;
	readonly showsOffset: boolean;
	/** The line to start at: a sum of numbers and fields, perhaps over a share of the height. */
	readonly scroll: string;
	readonly pinnedLines: number;
	/** What takes its place where its size is under the threshold. */
	readonly alternative?: {readonly threshold: number; readonly window: PreviewWindow} | undefined;
};

const switches: Readonly<Record<string, Partial<PreviewWindow>>> = {
	'up': {position: 'up'}, 'top': {position: 'up'}, 'down': {position: 'down'}, 'bottom': {position: 'down'},
	'left': {position: 'left'}, 'right': {position: 'right'}, 'next': {position: 'next'},
	'hidden': {isHidden: true}, 'nohidden': {isHidden: false},
	'wrap': {wrap: 'char'}, 'wrap-word': {wrap: 'word'}, 'nowrap': {wrap: undefined},
	'follow': {follows: true}, 'nofollow': {follows: false},
	'cycle': {cycles: true}, 'nocycle': {cycles: false},
	'info': {showsOffset: true}, 'noinfo': {showsOffset: false},
	'rounded': {shape: 'rounded'}, 'sharp': {shape: 'sharp'}, 'noborder': {shape: 'none'},
};

export function defaultPreviewWindow(shape: Shape, showsOffset: boolean): PreviewWindow {
	return {
		position: 'right', size: {size: 50, isPercent: true}, shape, showsOffset,
		isHidden: false, wrap: undefined, follows: false, cycles: false, scroll: '', pinnedLines: 0,
	};
}

function changeFor(flag: string, ownShape: Shape): Partial<PreviewWindow> {
	const shape = flag === 'border' ? ownShape : borderShapes.find(name => flag === `border-${name}` && name !== 'inline');
	const size = parseLength(flag, 99);
	const change = (shape && {shape}) ?? (size && {size}) ?? (Object.hasOwn(switches, flag) ? switches[flag] : undefined);
	if (change) {
		return change;
	}

	if (/^~\d+$/.test(flag)) {
		return {pinnedLines: Number(flag.slice(1))};
	}

	return /^(?:\+\{(?:-?\d+|n)\})?(?:[+-]\d+)*(?:-?\/[1-9]\d*)?$/.test(flag)
		? {scroll: flag}
		: refuse('preview window flag', flag, 'it is a side, a size, border-SHAPE, wrap, follow, cycle, hidden, noinfo, +LINE, ~LINES or <SIZE(FLAGS)');
}

/** Lays flags over a window. The alternative has all of the result but `hidden`, under its own flags. */
export function parsePreviewWindow(notation: string, before: PreviewWindow, ownShape: Shape): PreviewWindow {
	let window = before;
	let other: {threshold: number; flags: string} | undefined;
	for (const [flag, threshold, flags = ''] of notation === '' ? [] : notation.matchAll(/<([1-9]\d*)\(([^)<]*)\)|[^,:]+/g)) {
		if (threshold !== undefined) {
			other = {threshold: Number(threshold), flags};
		} else if (flag === 'default') {
			[window, other] = [defaultPreviewWindow(ownShape, true), undefined];
		} else {
			window = {...window, ...changeFor(flag, ownShape)};
		}
	}

	const inherited = {...window, isHidden: false, alternative: undefined};
	return other ? {...window, alternative: {threshold: other.threshold, window: parsePreviewWindow(other.flags, inherited, ownShape)}} : window;
}
