import {borderShapes} from '../options/topics/panel.js';
import {type Length, parseLength, refuse, type Shape} from './notation.js';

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
	for (const [flag, threshold, flags = ''] of notation.matchAll(/<([1-9]\d*)\(([^)<]*)\)|[^,:]+/g)) {
		if (threshold !== undefined) {
			other = {threshold: Number(threshold), flags};
		} else if (flag === 'default') {
			[window, other] = [{...defaultPreviewWindow(ownShape, true)}, undefined];
		} else {
			window = {...window, ...changeFor(flag, ownShape)};
		}
	}

	const inherited = {...window, isHidden: false, alternative: undefined};
	return other ? {...window, alternative: {threshold: other.threshold, window: parsePreviewWindow(other.flags, inherited, ownShape)}} : window;
}
