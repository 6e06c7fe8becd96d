// A long line that is scrolled sideways by columns.
import {type Tile, widthOfTiles} from './tiles.js';

/** The columns of context kept after a match that had to be scrolled to. */
const lookAhead = 6;

/** How far a line of this width must scroll to show the last column of its match, without losing the first if both fit. */
export function panToMatch(first: number, last: number, width: number, room: number): number {
	return last + 3 <= room ? 0 : Math.max(0, last + 3 - room, Math.min(last + lookAhead - room, first - 1, width - room));
}

/** What shows in `room` columns from the column `pan` on, with an ellipsis wherever it is cut. Padding at the end is nothing to scroll to. */
export function panTiles(tiles: readonly Tile[], pan: number, room: number, ellipsis: string): Tile[] {
	const reach = tiles.findLastIndex(({text, at}) => at >= 0 || text !== ' ') + 1;
	const isCut = widthOfTiles(tiles.slice(0, reach), 1) > pan + room;
	const covered = ({at}: Tile, width: number): Tile => ({text: ellipsis.padEnd(width), width, at});
	const shown: Tile[] = [];
	let x = -pan;
	for (const tile of tiles) {
		const end = x + tile.width;
		if (end > room || (isCut && end === room)) {
			return isCut ? [...shown, covered(tile, room - Math.max(0, x))] : shown;
		}

		if (end > 0) {
			shown.push(pan > 0 && x <= 0 ? covered(tile, end) : tile);
		}

		x = end;
	}

	return shown;
}
