import {type Frame, type Picture, type Segment} from '../screen/frame.js';
import {type Attribute, plain, trueColor, underlineStyles} from '../text/attribute.js';
import {toLinkSequence} from '../text/link.js';
import {toSgr} from '../text/sgr.js';
import {isPrintableAscii} from '../text/width.js';
import {type Palette} from '../theme/colors.js';
import {
	cursorUp, dropKittyPictures, eraseBelow, eraseRight, hideCursor, plainText, restoreCursor, saveCursor, showCursor, toColumn, wrapOff,
	wrapOn,
} from './sequences.js';

const classicOrder = [0, 4, 2, 6, 1, 5, 3, 7];

/**
Turns frames into the bytes that bring the screen up to date.

All moves are relative, so nothing depends on knowing where the selector is. Between frames the cursor rests in the query or
on the first row: a terminal that re-wraps its lines on a resize keeps track of the cursor, and all else is then below it.
*/
export class Painter {
	/** What each row holds, as the bytes that drew it. */
	#rows: Array<string | undefined> = [];
	#widths: number[] = [];
	#pictures: readonly Picture[] = [];
	#y = 0;
	#reach = 0;

	constructor(readonly palette: Palette, readonly classicColors: boolean) {}

	/** The most rows that a frame has had, which is how far the screen may have scrolled. */
	get reach(): number {
		return this.#reach;
	}

	/** The row of the frame on which the cursor rests. */
	get restingRow(): number {
		return this.#y;
	}

	paint({rows, caret, pictures = []}: Frame): string {
		const next = rows.map(runs => this.#encode(runs));
		// Erasing a row takes a picture's part of it too, so a picture is drawn again with any of its rows.
		const isSame = (picture: Picture, at: number): boolean => JSON.stringify({...picture, bytes: 0}) === JSON.stringify({...this.#pictures[at], bytes: 0})
			&& picture.bytes === this.#pictures[at]!.bytes
			&& next.slice(picture.y, picture.y + picture.rows).every((row, y) => row === this.#rows[picture.y + y]);
		const keepsPictures = pictures.length === this.#pictures.length && pictures.every((picture, at) => isSame(picture, at));
		let bytes = keepsPictures ? '' : this.#dropPictures();
		for (let y = 0; y < Math.max(next.length, this.#rows.length); y++) {
			bytes += next[y] === this.#rows[y] ? '' : this.#moveTo(y) + eraseRight + (next[y] ?? '');
		}

		for (const picture of keepsPictures ? [] : pictures) {
			bytes += this.#moveTo(picture.y) + toColumn(picture.x) + saveCursor + picture.bytes + restoreCursor;
		}

		this.#pictures = pictures;
		this.#rows = next;
		this.#reach = Math.max(this.#reach, next.length);
		this.#widths = rows.map(runs => runs.reduce((width, run) => width + run.width, 0));
		// With wrapping off, a glyph that is wider than expected cannot push a row onto the next.
		return hideCursor + plainText + wrapOff + bytes + wrapOn + this.#moveTo(caret?.y ?? 0) + (caret ? toColumn(caret.x) + showCursor : '');
	}

	/** Makes the next frame paint every row. */
	invalidate(): void {
		this.#rows.fill(undefined);
	}

	/** The widths of the frame's rows. */
	get widths(): readonly number[] {
		return this.#widths;
	}

	/** Erases from the first row down, after a resize that has moved the cursor `drift` rows too far. */
	restart(drift: number): string {
		this.#rows = [];
		this.#widths = [];
		this.#reach = 0;
		this.#y += drift;
		return this.#moveTo(0) + eraseBelow;
	}

	/** Leaves the cursor under the frame, or where that began. */
	leave(erase: boolean, atTop: boolean): string {
		return (erase ? this.paint({rows: []}) : this.#moveTo(atTop ? 0 : this.#rows.length)) + showCursor;
	}

	#dropPictures(): string {
		for (const {y, rows} of this.#pictures) {
			this.#rows.fill(undefined, y, y + rows);
		}

		return this.#pictures.some(({bytes}) => bytes.includes('\u001B_G')) ? dropKittyPictures : '';
	}

	/** A line feed, unlike a cursor move, scrolls when it has to. */
	#moveTo(y: number): string {
		const distance = y - this.#y;
		this.#y = y;
		return '\r' + (distance < 0 ? cursorUp(-distance) : '\n'.repeat(distance));
	}

	#encode(runs: readonly Segment[]): string {
		let bytes = '';
		let inForce = plainText;
		let link: string | undefined;
		let x = 0;
		let isSure = true;
		for (const {text, width, attribute} of runs) {
			const sgr = attribute === plain ? plainText : toSgr(this.#adapt(attribute));
			bytes += attribute.link === link ? '' : toLinkSequence(attribute.link);
			({link} = attribute);
			// Terminals differ on some widths beyond ASCII. Naming the column keeps the rest of the row aligned.
			bytes += (isSure ? '' : toColumn(x)) + (sgr === inForce ? '' : sgr) + text;
			inForce = sgr;
			x += width;
			isSure = isPrintableAscii(text);
		}

		return bytes + (link === undefined ? '' : toLinkSequence()) + (inForce === plainText ? '' : plainText);
	}

	#adapt({foreground, background, underlineColor, on}: Attribute): Attribute {
		// Terminfo seldom lists the styles of underline, so they go to any terminal that has 256 colours.
		const isModern = this.palette.colors >= 256;
		return {
			foreground: this.#adaptColor(foreground),
			background: this.#adaptColor(background),
			underlineColor: isModern ? underlineColor : undefined,
			on: on & (this.palette.toggles | (isModern ? underlineStyles : 0)),
		};
	}

	#adaptColor(color: number | undefined): number | undefined {
		if (color === undefined || (color >= trueColor ? 255 : color) >= this.palette.colors) {
			return undefined;
		}

		return this.classicColors ? classicOrder[color] ?? color : color;
	}
}
