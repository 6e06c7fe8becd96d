// What shows of a line that is too long for its row: cut around a focus, or scrolled sideways by columns.
import {widthOf} from '../text/width.js';
import {countFitting, type Tile, widthOfTiles} from './tiles.js';

export type CutRules = {
	readonly ellipsis: readonly Tile[];
	readonly tabstop: number;
	readonly hscroll: boolean;
	readonly hscrollOff: number;
};

/** What decides which part of a line shows. */
export type Interest = {
	/** The index in the text after the last character that has to be in sight; `Infinity` to keep the end, and 0 the start. */
	readonly focus: number;
	/** The fields before the first index, and from the second on, stay in sight. */
	readonly frozen?: readonly [left: number, right: number] | undefined;
};

/** An ellipsis takes the looks of the tiles that it covers, and past those of the text that follows. */
function over(ellipsis: readonly Tile[], covered: readonly Tile[]): Tile[] {
	const first = covered[0]?.at;
	return ellipsis.map((tile, place) => ({...tile, at: covered[place]?.at ?? (first === undefined ? -1 : first + place)}));
}

function keepEnd(tiles: readonly Tile[], room: number, ellipsis: readonly Tile[], tabstop: number): Tile[] {
	const lead = widthOfTiles(ellipsis, tabstop);
	// Tabs aside, no tile before this one can fit.
	let first = tiles.length;
	for (let width = lead; first > 0 && width + tiles[first - 1]!.width <= room; first--) {
		width += tiles[first - 1]!.width;
	}

	while (first < tiles.length && lead + widthOfTiles(tiles.slice(first), tabstop, lead) > room) {
		first++;
	}

	return [...over(ellipsis, tiles.slice(Math.max(0, first - ellipsis.length))), ...tiles.slice(first)];
}

/** The tiles up to the focus, and `margin` code points past it. A combining mark is one of those, so the last tile may lose some. */
function upToMargin(tiles: readonly Tile[], focus: number, margin: number): Tile[] {
	const focused = tiles.findLastIndex(({at}) => at < focus) + 1;
	const kept = tiles.slice(0, Math.max(0, focused + Math.min(0, margin)));
	const marksOfLast = [...kept.at(-1)?.text ?? ''].slice(1).length;
	for (let left = margin - marksOfLast; left > 0 && kept.length < tiles.length;) {
		const tile = tiles[kept.length]!;
		const points = [...tile.text];
		const text = points.slice(0, left).join('');
		kept.push(text === tile.text ? tile : {...tile, text, width: widthOf(text)});
		left -= Math.max(1, points.length);
	}

	return kept;
}

/** Puts in an ellipsis, whether or not the tiles would fit without. */
function shorten(tiles: readonly Tile[], room: number, focus: number, rules: CutRules): Tile[] {
	const {tabstop, hscroll, hscrollOff} = rules;
	const ellipsis = rules.ellipsis.slice(0, countFitting(rules.ellipsis, room, tabstop));
	const width = widthOfTiles(ellipsis, tabstop);
	const fitting = countFitting(tiles, room - width, tabstop);
	if (hscroll && focus === Infinity) {
		return keepEnd(tiles, room, ellipsis, tabstop);
	}

	const kept = upToMargin(tiles, focus, Math.min(hscrollOff, Math.floor(room / 2) - width));
	if (!hscroll || kept.length <= fitting) {
		return [...tiles.slice(0, fitting), ...over(ellipsis, tiles.slice(fitting))];
	}

	const rest = tiles.slice(kept.length);
	const isRestLonger = countFitting(rest, width, tabstop) < rest.length;
	return keepEnd(isRestLonger ? [...kept, ...over(ellipsis, rest)] : tiles, room, ellipsis, tabstop);
}

/** The frozen start is served first, then the frozen end, and what is between scrolls in the rest. */
export function cutTiles(tiles: readonly Tile[], room: number, interest: Interest, rules: CutRules): readonly Tile[] {
	const {tabstop, ellipsis} = rules;
	let spare = room;
	const take = (part: readonly Tile[], focus: number, keptFree: number): readonly Tile[] => {
		const fits = countFitting(part, spare - keptFree, tabstop) === part.length;
		const shown = fits ? part : shorten(part, spare, focus, rules);
		spare -= widthOfTiles(shown, tabstop);
		return shown;
	};

	if (!interest.frozen) {
		return take(tiles, interest.focus, 0);
	}

	const [left, right] = interest.frozen;
	const forEllipsis = widthOfTiles(ellipsis, tabstop);
	const start = take(tiles.filter(({at}) => at < left), 0, forEllipsis);
	const end = take(tiles.filter(({at}) => at >= right), Infinity, forEllipsis);
	return [...start, ...take(tiles.filter(({at}) => at >= left && at < right), interest.focus, 0), ...end];
}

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
