// A frame, and what the parts of the screen draw it with.
import {type Point, type Rect} from '../layout/boxes.js';
import {type Hooks} from '../plugin/hooks.js';
import {type Context} from '../plugin/types.js';
import {type Piece} from '../text/ansi.js';
import {type Attribute, plain} from '../text/attribute.js';
import {cutToWidth, glyphsWithin, widthOf} from '../text/width.js';
import {type Colors} from '../theme/colors.js';

export type Segment = Piece & {readonly width: number};

/** Bytes that draw a picture from a point, which are the terminal's business alone. */
export type Picture = Rect & {readonly bytes: string};

/** All that the selector shows at one moment. */
export type Frame = {
	readonly rows: ReadonlyArray<readonly Segment[]>;
	/** Where the terminal's own cursor shows, if it does. */
	readonly caret?: Point | undefined;
	readonly pictures?: readonly Picture[];
};

/** Builds a row from left to right, and cuts whatever would pass its limit. */
export class Strip {
	readonly segments: Segment[] = [];
	#width = 0;
	#isFull = false;

	constructor(readonly limit: number) {}

	get width(): number {
		return this.#width;
	}

	add(wanted: string, attribute: Attribute = plain): this {
		const text = this.#isFull ? '' : cutToWidth(wanted, this.limit - this.#width);
		this.#isFull ||= text !== wanted;
		if (text !== '') {
			const width = widthOf(text);
			this.segments.push({text, width, attribute});
			this.#width += width;
		}

		return this;
	}

	addSegments(segments: readonly Piece[]): this {
		for (const {text, attribute} of segments) {
			this.add(text, attribute);
		}

		return this;
	}

	padTo(x: number, attribute: Attribute = plain): this {
		this.#isFull = false;
		return this.add(' '.repeat(Math.max(0, Math.min(x, this.limit) - this.#width)), attribute);
	}
}

/** What is left of some segments from a column on. Half a wide glyph becomes a blank. */
export function segmentsFrom(segments: readonly Segment[], column: number): Segment[] {
	let x = 0;
	return segments.flatMap(segment => {
		const hidden = column - x;
		x += segment.width;
		if (hidden <= 0 || x <= column) {
			return hidden <= 0 ? [segment] : [];
		}

		let at = 0;
		const text = glyphsWithin(segment.text, Infinity)
			.map(glyph => ((at += glyph.width) - glyph.width >= hidden ? glyph.text : ' '.repeat(Math.max(0, at - hidden))));
		return [{...segment, text: text.join(''), width: segment.width - hidden}];
	});
}

export type Surface = Pick<Canvas, 'draw'>;

/** Lets through only what is drawn on the rows from `top` to before `bottom`. */
export function clipped(surface: Surface, top: number, bottom: number): Surface {
	return {
		draw(point, row) {
			if (point.y >= top && point.y < bottom) {
				surface.draw(point, row);
			}
		},
	};
}

/** The rows of a frame, as the parts of the screen are drawn onto it. It is as tall as the lowest of them. */
export class Canvas {
	readonly #rows: Strip[] = [];

	constructor(readonly columns: number) {}

	get rows(): Segment[][] {
		return Array.from(this.#rows, (row: Strip | undefined) => row?.segments ?? []);
	}

	/** Puts a row at a point, in the place of all that was in its `limit` columns. */
	draw({x, y}: Point, row: Strip): void {
		const under = this.#rows[y] ?? new Strip(this.columns);
		if (under.width <= x) {
			this.#rows[y] = row.width === 0 ? under : under.padTo(x).addSegments(row.segments);
			return;
		}

		const after = segmentsFrom(under.segments, x + row.limit);
		const drawn = new Strip(this.columns)
			.addSegments(new Strip(x).addSegments(under.segments).segments)
			.padTo(row.width + after.length > 0 ? x : 0)
			.addSegments(row.segments);
		this.#rows[y] = after.length > 0 ? drawn.padTo(x + row.limit).addSegments(after) : drawn;
	}
}

/** The rows of a part from its top, and where in it the terminal's own cursor shows. A part leaves alone the rows that it does not give. */
export type Drawing = readonly Strip[] & {readonly caret?: Point | undefined; readonly pictures?: readonly Picture[] | undefined};

/** What drawing needs beside the state. */
export type Style = {
	readonly colors: Colors;
	/** The character after each word of a line, the last one repeating. Empty for blanks. */
	readonly gutter: readonly string[];
	readonly hooks: Hooks;
	readonly context: () => Context;
};
