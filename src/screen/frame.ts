import {type Point, type Rect} from '../layout/boxes.js';
import {type Piece} from '../text/ansi.js';
import {type Attribute, plain} from '../text/attribute.js';
import {cutToWidth, widthOf} from '../text/width.js';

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
