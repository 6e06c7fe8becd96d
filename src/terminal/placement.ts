// Where on the terminal a menu goes, as the bytes that lead there and back.
import {type Size} from '../layout/boxes.js';
import {type Input} from '../menu/event.js';
import {type Resolved} from '../options/options.js';
import {widthOf} from '../text/width.js';
import {cursorUp, dragsOff, dragsOn, eraseBelow, mainScreen, mouseOff, mouseOn, otherScreen, pasteOff, pasteOn, toColumn} from './sequences.js';

/** For a menu that is lines of speech and no frames: the bytes around those lines, and what becomes of the input of one read. */
export type PlainRules = {readonly entrance: string; readonly exit: string; readonly sift: (inputs: readonly Input[]) => readonly Input[]};

export type TerminalRules = Pick<Resolved, 'mouse' | 'narrow' | 'erase' | 'classicColors' | 'cursorAtExit' | 'obeySigint' | 'escapeDelay' | 'tty'> & {
	/** Under the cursor among the other output, or there in a `box` that is kept clear, or on a `screen` of its own. */
	readonly place: 'flow' | 'box' | 'screen';
	/** The cursor is in a line that is being edited, before this text. The menu opens under it, is erased, and puts the cursor back. */
	readonly afterCursor?: string | undefined;
	readonly plain?: PlainRules | undefined;
	/** Whether it can be asked what it is. */
	readonly isXterm: boolean;
};

type Placement = {
	/** How far under the cursor's row the menu begins. */
	readonly rowsDown: number;
	readonly entrance: string;
	/** From the menu's first row, once it is erased. */
	readonly exit: string;
};

/** The rows that a text takes under the cursor's own, when it starts in column `x`. */
function rowsUnderCursor(text: string, x: number, columns: number): number {
	const widths = text.split('\n').map((line, index) => widthOf(line) + (index === 0 ? x : 0));
	return widths.reduce((rows, width) => rows + Math.max(1, Math.ceil(width / columns)), 0) - 1;
}

/** `x` is the cursor's column, if the terminal has told. */
export function placementFor({place, afterCursor, cursorAtExit, erase}: TerminalRules, x: number | undefined, {columns}: Size): Placement {
	if (place === 'screen') {
		return {rowsDown: 0, entrance: otherScreen, exit: mainScreen};
	}

	const clearing = place === 'box' ? eraseBelow : '';
	if (afterCursor !== undefined) {
		const rowsDown = 1 + rowsUnderCursor(afterCursor, x ?? 0, columns);
		return {rowsDown, entrance: '\r\n'.repeat(rowsDown) + clearing, exit: cursorUp(rowsDown) + toColumn(x ?? 0)};
	}

	const returns = cursorAtExit === 'start';
	const rowsDown = x && (erase || !returns) ? 1 : 0;
	// Without an answer, a row of blanks does it: they wrap only if they do not start at the edge.
	const down = x === undefined ? ' '.repeat(columns) : '\r\n'.repeat(rowsDown);
	return {rowsDown, entrance: `${down}\r${clearing}`, exit: returns && rowsDown > 0 ? cursorUp(1) + eraseBelow : ''};
}

/** Whether one menu can take the rows of another, and its modes. */
export function arePlacedAlike(one: TerminalRules, other: TerminalRules): boolean {
	return !one.plain === !other.plain && (['place', 'mouse', 'narrow', 'classicColors'] as const).every(key => one[key] === other[key]);
}

export const marksPaste = ({mouse, narrow}: TerminalRules): boolean => mouse || narrow;

const followsDrags = ({mouse, narrow, place}: TerminalRules): boolean => mouse && (narrow || place !== 'flow');

export function modesOn(rules: TerminalRules): string {
	return (rules.mouse ? mouseOn : '') + (followsDrags(rules) ? dragsOn : '') + (marksPaste(rules) ? pasteOn : '');
}

export function modesOff(rules: TerminalRules): string {
	return (followsDrags(rules) ? dragsOff : '') + (rules.mouse ? mouseOff : '') + (marksPaste(rules) ? pasteOff : '');
}
