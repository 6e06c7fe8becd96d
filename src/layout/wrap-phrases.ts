// How a line of the preview wraps. Unlike in the list, the blank at a break is dropped, and a word that was split ends its row.
import {type Tile, widthAt, withBlanks, type Wrapping, wrapTiles} from './tiles.js';

/** `breaksAt` tells how the row before it ended, if that was of the same line. */
export type PreviewRow = {readonly tiles: readonly Tile[]; readonly breaksAt?: Wrapping['mode'] | undefined};

/** Runs of whole words, each of which fits a row unless it is a single word. */
function phrasesOf(tiles: readonly Tile[], {room, signWidth, tabstop}: Wrapping, most: number): Tile[][] {
	const phrases: Tile[][] = [];
	let [first, blank, width, widthToBlank] = [0, -1, 0, 0];
	for (let at = 0; at < tiles.length && phrases.length < most; at++) {
		const tile = tiles[at]!;
		width += widthAt(tile, width, tabstop);
		if (tile.text === ' ' || tile.text === '\t') {
			[blank, widthToBlank] = [at, width];
		}

		if (blank >= first && width > room - (phrases.length > 0 ? signWidth : 0)) {
			phrases.push(tiles.slice(first, blank));
			[first, width] = [blank + 1, width - widthToBlank];
		}
	}

	return [...phrases, tiles.slice(first)];
}

/** Each tab as single blanks, which can wrap. The tiles start in column `x`. */
function withTabsSpread(tiles: readonly Tile[], x: number, tabstop: number): Tile[] {
	return withBlanks(tiles, tabstop, x).flatMap(tile => (/^ +$/.test(tile.text) ? Array.from(tile.text, text => ({...tile, text, width: 1})) : tile));
}

/** At least `most` rows, if the line has that many. */
export function wrapPreviewLine(tiles: readonly Tile[], wrapping: Wrapping, most: number): PreviewRow[] {
	const phrases = wrapping.mode === 'word' ? phrasesOf(tiles, wrapping, most) : [tiles];
	return phrases.flatMap((phrase, order) => {
		const isFirst = order === 0;
		const rest = isFirst ? {} : {room: wrapping.room - wrapping.signWidth, signWidth: 0};
		const opening = isFirst ? undefined : 'word';
		const spread = withTabsSpread(phrase, isFirst ? 0 : wrapping.signWidth, wrapping.tabstop);
		return wrapTiles(spread, {...wrapping, ...rest, mode: 'char'}, most)
			.map((row, at): PreviewRow => ({tiles: row, breaksAt: at > 0 ? 'char' : opening}));
	});
}
