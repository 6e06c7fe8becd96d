import {type Point} from '../layout/boxes.js';
import {glyphsWithin} from '../text/width.js';
import {Row, type Run} from './frame.js';

/** What is left of some runs from a column on. Half a wide glyph becomes a blank. */
export function runsFrom(runs: readonly Run[], column: number): Run[] {
	let x = 0;
	return runs.flatMap(run => {
		const hidden = column - x;
		x += run.width;
		if (hidden <= 0 || x <= column) {
			return hidden <= 0 ? [run] : [];
		}

		let at = 0;
		const text = glyphsWithin(run.text, Infinity).map(glyph => ((at += glyph.width) - glyph.width >= hidden ? glyph.text : ' '.repeat(Math.max(0, at - hidden))));
		return [{...run, text: text.join(''), width: run.width - hidden}];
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
	readonly #rows: Row[] = [];

	constructor(readonly columns: number) {}

	get rows(): Run[][] {
		return Array.from(this.#rows, (row: Row | undefined) => row?.runs ?? []);
	}

	/** Puts a row at a point, in the place of all that was in its `limit` columns. */
	draw({x, y}: Point, row: Row): void {
		const under = this.#rows[y] ?? new Row(this.columns);
		if (under.width <= x) {
			this.#rows[y] = row.width === 0 ? under : under.padTo(x).addRuns(row.runs);
			return;
		}

		const after = runsFrom(under.runs, x + row.limit);
		const drawn = new Row(this.columns).addRuns(new Row(x).addRuns(under.runs).runs).padTo(row.width + after.length > 0 ? x : 0).addRuns(row.runs);
		this.#rows[y] = after.length > 0 ? drawn.padTo(x + row.limit).addRuns(after) : drawn;
	}
}
