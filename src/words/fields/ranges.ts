import {fail} from '../../errors.js';
import {type Span} from './delimiter.js';

/** Fields by number, both ends included: from 1 at the start, or from -1 at the end. */
export type Range = {readonly from: number; readonly to: number};

function parseRange(text: string): Range | undefined {
	const [whole, first, dots, last] = /^(-?\d+)?(?:(\.\.)(-?\d+)?)?$/.exec(text) ?? [];
	const from = Number(first ?? 1);
	const to = dots ? Number(last ?? -1) : from;
	return !whole || from === 0 || to === 0 || (from < 0 && to > 0) ? undefined : {from, to};
}

/** Reads a list such as `1,3..5,-2..`, or gives nothing if it is none. */
export function parseRanges(text: string): Range[] | undefined {
	const ranges = text.split(',').map(part => parseRange(part));
	return ranges.every(range => range !== undefined) ? ranges : undefined;
}

export function rangesOf(text: string): Range[] {
	return parseRanges(text) ?? fail(`invalid fields '${text}': they are numbers other than 0, or ranges, as in 1,3..5,-2..`);
}

/** Where a range lies among a text's cuts. Missing fields count for nothing. */
export function spanOf({from, to}: Range, cuts: readonly number[]): Span {
	const first = Math.max(1, from < 0 ? cuts.length + from : from);
	const last = Math.min(cuts.length - 1, to < 0 ? cuts.length + to : to);
	return first <= last ? [cuts[first - 1]!, cuts[last]!] : [0, 0];
}
