// The small notations of the panel's options.
import {TsmenuError} from '../errors.js';
import {type Border, type Edge, type Label, type LineStyle} from '../layout/boxes.js';
import {type BorderShape, borderShapes} from '../options/topics/panel.js';

export type Length = {readonly size: number; readonly isPercent: boolean};

export type Shape = Exclude<BorderShape, boolean>;

export function refuse(what: string, given: string | number, form: string): never {
	throw new TsmenuError(`invalid ${what} '${given}': ${form}`);
}

export function parseLength(text: string, mostPercent: number): Length | undefined {
	const [, percent, cells] = /^(?:(\d+\.?\d*|\.\d+)%|(\d+))$/.exec(text) ?? [];
	return Number(percent) > mostPercent || (percent ?? cells) === undefined ? undefined : {size: Number(percent ?? cells), isPercent: percent !== undefined};
}

export const extentOf = ({size, isPercent}: Length, whole: number): number => (isPercent ? Math.floor(whole * size / 100) : size);

export function parseInsets(what: string, given: string | number): Record<Edge, Length> {
	const parts = String(given).split(',').map(part => parseLength(part, 49));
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

export function parseLabel(text: string | undefined, given: string | number = 0): Label | undefined {
	const parts = String(given).toLowerCase().split(/[,:]/).filter(Boolean);
	if (parts.some(part => !/^(?:center|top|bottom|[-+]?\d+)$/.test(part))) {
		refuse('label position', given, 'the form is COLUMN or COLUMN:bottom');
	}

	const position = Number(parts.findLast(part => part !== 'top' && part !== 'bottom')) || 0;
	return text ? {text, position, isAtBottom: parts.findLast(part => part === 'top' || part === 'bottom') === 'bottom'} : undefined;
}

const partialShapes: Partial<Record<Shape, readonly Edge[]>> = {
	horizontal: ['top', 'bottom'], vertical: ['left', 'right'], top: ['top'], up: ['top'], bottom: ['bottom'], down: ['bottom'], left: ['left'], right: ['right'],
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
