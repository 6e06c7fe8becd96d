// A line laid out glyph by glyph, with tabs, newlines and wrapping.
import {type DisplayRules, harmless} from '../text/display.js';
import {glyphsWithin, isPrintableAscii, widthOf} from '../text/width.js';

/** `at` is its index in the text. A tab's width depends on where it stands. A sign stands for a character that cannot be shown. */
export type Tile = {readonly text: string; readonly width: number; readonly at: number; readonly isSign?: boolean};

const signs: Readonly<Record<string, string>> = {'\r': '␍', '\n': '␊'};
const unseen = /^[\0-\x1F\x7F-\x9F\uDC80-\uDCFF]/u;

/** The text starts at `from` in its word. A control character is spelled out, or else is a sign or nothing. */
export function tilesOf(text: string, display: DisplayRules, spellsControls: boolean, from = 0): Tile[] {
	if (isPrintableAscii(text)) {
		return Array.from(text, (character, at) => ({text: character, width: 1, at: from + at}));
	}

	return glyphsWithin(text, Infinity).flatMap(({text: glyph, index}): Tile | Tile[] => {
		const at = from + index;
		if (glyph.startsWith('\t')) {
			return {text: '\t', width: widthOf('\t'), at};
		}

		if (spellsControls && unseen.test(glyph)) {
			return glyphsWithin(harmless(glyph, display), Infinity).map(spelled => ({text: spelled.text, width: spelled.width, at}));
		}

		const sign = signs[glyph.charAt(0)];
		const shown = harmless(sign ?? (unseen.test(glyph) ? '' : glyph), display);
		return {text: shown, width: widthOf(shown), at, isSign: sign !== undefined};
	});
}

const widthAt = ({text, width}: Tile, x: number, tabstop: number): number => (text === '\t' ? tabstop - (x % tabstop) : width);

/** The columns that tiles take when they start at `x`. */
export function widthOfTiles(tiles: readonly Tile[], tabstop: number, x = 0): number {
	return tiles.reduce((end, tile) => end + widthAt(tile, end, tabstop), x) - x;
}

/** How many of the tiles from `first` on fit in `room`. */
export function countFitting(tiles: readonly Tile[], room: number, tabstop: number, first = 0, start = 0): number {
	let count = 0;
	for (let x = start; first + count < tiles.length; count++) {
		x += widthAt(tiles[first + count]!, x, tabstop);
		if (x - start > room) {
			break;
		}
	}

	return count;
}

export type Wrapping = {readonly mode: 'char' | 'word'; readonly room: number; readonly signWidth: number; readonly tabstop: number};

/** Up to `most` rows. Each after the first loses the width of the sign before it. */
export function wrapTiles(tiles: readonly Tile[], {mode, room, signWidth, tabstop}: Wrapping, most: number): Tile[][] {
	const rows: Tile[][] = [];
	for (let first = 0; rows.length < most && (first < tiles.length || rows.length === 0);) {
		const fitting = Math.max(1, countFitting(tiles, room - (rows.length > 0 ? signWidth : 0), tabstop, first));
		const row = tiles.slice(first, first + fitting);
		const blankAt = mode === 'word' && first + fitting < tiles.length ? row.findLastIndex(({text}) => text === ' ' || text === '\t') : -1;
		rows.push(blankAt < 0 ? row : row.slice(0, blankAt + 1));
		first += rows.at(-1)!.length;
	}

	return rows;
}

/** Turns tabs into blanks. The tiles begin in column `start`. */
export function withBlanks(tiles: readonly Tile[], tabstop: number, start = 0): Tile[] {
	let x = start;
	return tiles.map(tile => {
		const width = widthAt(tile, x, tabstop);
		x += width;
		return tile.text === '\t' ? {text: ' '.repeat(width), width, at: tile.at} : tile;
	});
}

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

/** At least `most` rows, if it has that many. Unlike in the list, the blank at a break is dropped, and a word that was split ends its row. */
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
