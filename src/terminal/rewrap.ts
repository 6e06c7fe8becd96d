/*
When xterm.js, the emulator of VS Code, narrows, it moves the cursor down for each row that it wraps, even one below the cursor.
The way back to the menu's first row is then longer, by the drift. But it wraps nothing on its other screen, or where its host
has turned that off, and there a longer way would end among the user's lines. So a drift counts only on evidence.
*/
import {type Position} from './decoder.js';
import {cursorDown, restoreCursor, saveCursor, stepBack} from './sequences.js';

export const xtermJs = '0;276;0';

export type Narrowing = {
	/** For each row of the frame, how many more it takes if it is wrapped. */
	readonly added: readonly number[];
	readonly restingRow: number;
	/** The lowest that the cursor can be on the screen if nothing was wrapped. */
	readonly lowestY: number;
};

export const mayDrift = ({added, restingRow}: Narrowing): boolean => added.some((rows, row) => rows > 0 && row !== restingRow);

/** It goes from the last row up, and spares the one that has the cursor's number just then. That number stands still once the scrollback is full. */
function expectedDrift({added, restingRow}: Narrowing, isScrollbackFull: boolean): number {
	return added.reduceRight((drift, rows, row) => (row === restingRow + (isScrollbackFull ? 0 : drift) ? drift : drift + rows), 0);
}

/** From the cursor to the frame's first row, through as many wrapped rows as there turn out to be. The last row ends as far from the cursor as it did. */
function walkToTop({added, restingRow}: Narrowing): string {
	const last = added.findLastIndex((rows, row) => rows > 0 && row !== restingRow);
	return cursorDown(last - restingRow) + added.slice(0, last + 1).reverse().map(rows => stepBack.repeat(rows)).join(cursorDown(-1));
}

/**
Wrapping has either moved the cursor down the screen, or the text up. Only in the second case is all of the frame still there to walk through.
`locate` asks where the cursor is after `before`, and then sends `after`.
*/
export async function measureDrift(narrowing: Narrowing, locate: (before: string, after: string) => Promise<Position>): Promise<number> {
	const [cursor, top] = await Promise.all([locate('', ''), locate(saveCursor + walkToTop(narrowing), restoreCursor)]);
	const expected = [expectedDrift(narrowing, false), expectedDrift(narrowing, true)] as const;
	if (cursor.y > narrowing.lowestY) {
		return expected[0];
	}

	// Under Windows every row after a full one passes for its rest, so the walk alone proves nothing.
	return expected.find(drift => top.y === Math.max(0, cursor.y - narrowing.restingRow - drift) && top.y < cursor.y - narrowing.restingRow) ?? 0;
}
