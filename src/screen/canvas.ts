import {type Point} from '../layout/boxes.js';
import {glyphsWithin} from '../text/width.js';
import {type Segment, Strip} from './frame.js';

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
		const text = glyphsWithin(segment.text, Infinity).map(glyph => ((at += glyph.width) - glyph.width >= hidden ? glyph.text : ' '.repeat(Math.max(0, at - hidden))));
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
		const drawn = new Strip(this.columns).addSegments(new Strip(x).addSegments(under.segments).segments).padTo(row.width + after.length > 0 ? x : 0).addSegments(row.segments);
		this.#rows[y] = after.length > 0 ? drawn.padTo(x + row.limit).addSegments(after) : drawn;
	}
}
