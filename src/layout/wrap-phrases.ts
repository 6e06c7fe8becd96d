// How a line of the preview wraps. Unlike in the list, the blank at a break is dropped, and a word that was split ends its row.
import {type Cell, widthAt, wrapCells, type Wrapping} from './tiles.js';

/** `breaksAt` tells how the row before it ended, if that was of the same line. */
export type PreviewRow = {readonly cells: readonly Cell[]; readonly breaksAt?: Wrapping['mode'] | undefined};

/** Runs of whole words, each of which fits a row unless it is a single word. */
function phrasesOf(cells: readonly Cell[], {room, signWidth, tabstop}: Wrapping, most: number): Cell[][] {
	const phrases: Cell[][] = [];
	let [first, blank, width, widthToBlank] = [0, -1, 0, 0];
	for (let at = 0; at < cells.length && phrases.length < most; at++) {
		const cell = cells[at]!;
		width += widthAt(cell, width, tabstop);
		if (cell.text === ' ' || cell.text === '\t') {
			[blank, widthToBlank] = [at, width];
		}

		if (blank >= first && width > room - (phrases.length > 0 ? signWidth : 0)) {
			phrases.push(cells.slice(first, blank));
			[first, width] = [blank + 1, width - widthToBlank];
		}
	}

	return [...phrases, cells.slice(first)];
}

/** Each tab as single blanks, which can wrap. The cells start in column `x`. */
function withTabsSpread(cells: readonly Cell[], x: number, tabstop: number): Cell[] {
	let end = x;
	return cells.flatMap(cell => {
		const width = widthAt(cell, end, tabstop);
		end += width;
		return cell.text === '\t' ? Array.from({length: width}, () => ({...cell, text: ' ', width: 1})) : cell;
	});
}

/** At least `most` rows, if the line has that many. */
export function wrapPreviewLine(cells: readonly Cell[], wrapping: Wrapping, most: number): PreviewRow[] {
	const phrases = wrapping.mode === 'word' ? phrasesOf(cells, wrapping, most) : [cells];
	return phrases.flatMap((phrase, order) => {
		const isFirst = order === 0;
		const rest = isFirst ? {} : {room: wrapping.room - wrapping.signWidth, signWidth: 0};
		const opening = isFirst ? undefined : 'word';
		const spread = withTabsSpread(phrase, isFirst ? 0 : wrapping.signWidth, wrapping.tabstop);
		return wrapCells(spread, {...wrapping, ...rest, mode: 'char'}, most)
			.map((row, at): PreviewRow => ({cells: row, breaksAt: at > 0 ? 'char' : opening}));
	});
}
