const csi = '\u001B[';

export const bell = '\u0007';
export const askPosition = `${csi}6n`;
export const askIdentity = `${csi}>c`;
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
export const pasteOn = `${csi}?2004h`;
export const pasteOff = `${csi}?2004l`;

export const cursorUp = (rows: number): string => `${csi}${rows}A`;
export const toColumn = (x: number): string => `${csi}${x + 1}G`;
