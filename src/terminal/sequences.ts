const csi = '\u001B[';

export const bell = '\u0007';
export const askPosition = `${csi}6n`;
export const askIdentity = `${csi}>c`;
export const askPaste = `${csi}?2004$p`;
export const plainText = `${csi}0m`;
export const eraseRight = `${csi}K`;
export const eraseBelow = `${csi}J`;
export const deleteRow = `${csi}M`;
export const hideCursor = `${csi}?25l`;
export const showCursor = `${csi}?25h`;
export const wrapOff = `${csi}?7l`;
export const wrapOn = `${csi}?7h`;

// Of the ways to report the mouse, a terminal uses the last one named that it knows.
export const mouseOn = `${csi}?1005l${csi}?1000;1015;1006h`;
export const mouseOff = `${csi}?1000;1015;1006l`;
export const dragsOn = `${csi}?1002h`;
export const dragsOff = `${csi}?1002l`;
export const otherScreen = `${csi}?1049h${csi}H${csi}2J`;
export const mainScreen = `${csi}?1049l`;
export const toCorner = `${csi}H`;
export const saveCursor = '\u001B7';
export const restoreCursor = '\u001B8';
export const dropKittyPictures = '\u001B_Ga=d,q=2\u001B\\';
export const pasteOn = `${csi}?2004h`;
export const pasteOff = `${csi}?2004l`;
/** To the end of the row above if this one goes on from it, and else to the left edge. */
export const stepBack = `${csi}?45h\r\b${csi}?45l`;

/** The terminal shows none of these bytes until it has them all. */
export const synchronized = (bytes: string): string => `${csi}?2026h${bytes}${csi}?2026l`;
export const cursorUp = (rows: number): string => `${csi}${rows}A`;
export const cursorDown = (rows: number): string => (rows === 0 ? '' : `${csi}${Math.abs(rows)}${rows > 0 ? 'B' : 'A'}`);
export const toColumn = (x: number): string => `${csi}${x + 1}G`;
