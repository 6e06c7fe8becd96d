import {widthOf} from '../text/width.js';

/** The rows that a text takes under the cursor's own, when it starts in column `x`. */
export function rowsUnderCursor(text: string, x: number, columns: number): number {
	const widths = text.split('\n').map((line, index) => widthOf(line) + (index === 0 ? x : 0));
	return widths.reduce((rows, width) => rows + Math.max(1, Math.ceil(width / columns)), 0) - 1;
}
