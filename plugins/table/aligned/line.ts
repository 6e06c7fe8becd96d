import {widthOf} from 'tsmenu';

/** Some columns of the screen. `end` is the first after them. */
export type Span = {readonly start: number; readonly end: number};

/** A run of characters without a blank. `at` is its index in the line. */
export type Token = Span & {readonly text: string; readonly at: number};

export type Rows = ReadonlyArray<readonly Token[]>;

export type Line = {readonly text: string; readonly number: number; readonly followsBlank: boolean};

/** How many columns a program takes a text to fill. */
export type Measure = (text: string) => number;

/** Programs pad by the width on screen, by characters or by bytes. */
export const measures: readonly Measure[] = [widthOf, text => [...text].length, text => Buffer.byteLength(text)];

/** A row's cells. Those in `doubts` could as well have been cut in another way. */
export type Cut = {readonly cells: readonly string[]; readonly doubts: readonly number[]; readonly shown?: readonly string[]};

/** One way to read the rows of a table. `guess` tells of a choice that the rows did not settle. */
export type Reading = {
	readonly headings: readonly string[] | undefined;
	readonly width: number;
	readonly cut: (text: string) => Cut;
	readonly guess?: string | undefined;
};

const tab = 9;
const tabStop = 8;
/** What `lsblk` and its like draw before a name. */
const branch = /^(?:[ │|]*[├└|`][─-]|[ │]*│(?= |$))/;
const notAscii = /[^\t -~]/;
export const withoutBranch = (cell: string): string => cell.replace(branch, '');
export const isRule = (text: string): boolean => /^[\s=+|:\u2500-\u257F-]+$/.test(text) && /[=─━═-]{3}|^[-=]{2}(?: +[-=]{2,})+ *$/.test(text);

/** A number, a size, a time or an address. */
export const isNumeric = (text: string): boolean => /^[-+]?\d[\d.,:/-]*(?:%|[kKMGTP]?i?B?)$/.test(text);

/** Output that was copied from a web page is padded with no-break spaces. */
const isBlank = (code: number): boolean => code === 0x20 || code === tab || code === 0xA0;

/** The tokens of a line, up to the first that starts beyond `limit`. */
export function tokensOf(text: string, measure: Measure, limit = Infinity): Token[] {
	const tokens: Token[] = [];
	const isAscii = !notAscii.test(text);
	let lead = branch.exec(text)?.[0].length ?? 0;
	for (let at = 0, column = 0, start = 0; at < text.length && start <= limit;) {
		if (lead === 0 && isBlank(text.charCodeAt(at))) {
			column += text.charCodeAt(at++) === tab ? tabStop - (column % tabStop) : 1;
			continue;
		}

		let end = at + lead;
		while (end < text.length && !isBlank(text.charCodeAt(end))) {
			end++;
		}

		const word = text.slice(at, end);
		start = column;
		column += isAscii ? word.length : Math.max(1, measure(word));
		tokens.push({text: word, at, start, end: column});
		at = end;
		lead = 0;
	}

	return tokens;
}

/** The place of the first token that ends after a column. */
export function placeAfter(tokens: readonly Span[], column: number): number {
	let low = 0;
	for (let high = tokens.length; low < high;) {
		const middle = (low + high) >>> 1;
		if (tokens[middle]!.end > column) {
			high = middle;
		} else {
			low = middle + 1;
		}
	}

	return low;
}

/** The tokens that lie in a span, wholly or in part. */
export function tokensIn(tokens: readonly Token[], {start, end}: Span): Token[] {
	const found: Token[] = [];
	for (let place = placeAfter(tokens, start); place < tokens.length && tokens[place]!.start < end; place++) {
		found.push(tokens[place]!);
	}

	return found;
}

export const covers = (tokens: readonly Token[], column: number): boolean => (tokens[placeAfter(tokens, column)]?.start ?? Infinity) <= column;

/** How many of the first tokens each stand under the span of the same place, or as far to its right as an overflow has pushed them. */
export function countInStep(tokens: readonly Token[], spans: readonly Span[]): number {
	let push = 0;
	const stray = spans.findIndex(({start, end}, place) => {
		const token = tokens[place];
		if (!token || token.end <= start || (token.start >= end && token.start > start + push && token.end > end + push)) {
			return true;
		}

		push = Math.max(push, isNumeric(token.text) || token.end >= (spans[place + 1]?.start ?? Infinity) ? token.end - end : 0);
		return false;
	});
	return stray === -1 ? spans.length : stray;
}
