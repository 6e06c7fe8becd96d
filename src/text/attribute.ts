/** How text looks. A colour is a palette number, or `trueColor` plus 0xRRGGBB. */
export type Attribute = {
	readonly foreground?: number | undefined;
	readonly background?: number | undefined;
	readonly underlineColor?: number | undefined;
	/** Where the text leads, as `link.ts` reads it. */
	readonly link?: string | undefined;
	/** The toggles that are on, as bits of `toggles`. */
	readonly on: number;
	/** The toggles that this attribute turns off in the one under it. */
	readonly off?: number;
	/** Whether nothing of the attribute under it shows through. */
	readonly resets?: boolean;
};

/** The three parts of the notation `fg/bg,toggles`, as they were written. */
export type AttributeParts = {foreground: string; background: string; letters: string};

export const toggles = {
	bold: 1, dim: 2, italic: 4, underline: 8, blink: 16, reverse: 32, invisible: 64, standout: 128,
	strike: 256, double: 512, curly: 1024, dotted: 2048, dashed: 4096,
} as const;
export const underlineStyles = toggles.double | toggles.curly | toggles.dotted | toggles.dashed;
export const trueColor = 0x1000000;
export const plain: Attribute = {on: 0};

export function isSameLook(a: Attribute, b: Attribute): boolean {
	const hasSameColors = a.foreground === b.foreground && a.background === b.background && a.underlineColor === b.underlineColor;
	return hasSameColors && a.on === b.on && a.link === b.link;
}

const turnsOn: Readonly<Record<string, number>> = {
	b: toggles.bold, d: toggles.dim, i: toggles.italic, u: toggles.underline,
	l: toggles.blink, r: toggles.reverse, n: toggles.invisible, s: toggles.standout,
};
const turnsOff: Readonly<Record<string, number>> = {S: toggles.standout, U: toggles.underline, I: toggles.italic};

const togglesAlone = /^[bdrsuinlSUI!]{1,8}$/;
// Like smenu, this lets letters trail a colour number.
const withColors = /^(?=\/?[\d#])(#[\da-fA-F]{6}|\d*)(?:\/(#[\da-fA-F]{6}|\d+))?(?:[^\d#,.+/][^,.+/]*)?(?:[,.+]+([bdrsuinlSUI!]{0,8}))?$/;

/** All that `parseAttribute` accepts, for a JSON Schema. */
export const attributePattern = `${togglesAlone.source}|${withColors.source}`;

export function splitAttribute(notation: string): AttributeParts | undefined {
	if (togglesAlone.test(notation)) {
		return {foreground: '', background: '', letters: notation};
	}

	const [matched, foreground = '', background = '', letters = ''] = withColors.exec(notation) ?? [];
	return matched === undefined ? undefined : {foreground, background, letters};
}

export function joinAttribute({foreground, background, letters}: AttributeParts): string {
	return [foreground + (background && `/${background}`), letters].filter(Boolean).join(',');
}

function colorOf(digits: string): number | undefined {
	if (digits.startsWith('#')) {
		return trueColor + Number.parseInt(digits.slice(1), 16);
	}

	return digits === '' || Number(digits) > 255 ? undefined : Number(digits);
}

function bitsOf(letters: string, table: Readonly<Record<string, number>>): number {
	return letters.split('').reduce((bits, letter) => bits | (table[letter] ?? 0), 0);
}

/** Reads `fg/bg,toggles`. Returns nothing if the notation is invalid. */
export function parseAttribute(notation: string): Attribute | undefined {
	const parts = splitAttribute(notation);
	if (parts?.letters.includes('!')) {
		return {on: 0, resets: true};
	}

	const off = bitsOf(parts?.letters ?? '', turnsOff);
	return parts && {foreground: colorOf(parts.foreground), background: colorOf(parts.background), on: bitsOf(parts.letters, turnsOn) & ~off, off};
}

export function formatAttribute({foreground, background, on}: Attribute): string {
	const written = (color: number | undefined): string => (color !== undefined && color >= trueColor ? `#${color.toString(16).slice(1)}` : String(color ?? ''));
	const letters = Object.entries(turnsOn).map(([letter, bit]) => (on & bit ? letter : '')).join('');
	return joinAttribute({foreground: written(foreground), background: written(background), letters});
}

/** Lays one attribute over another: toggles add up, and the upper colours win. */
export function overlay(under: Attribute, over: Attribute): Attribute {
	if (over.resets) {
		return over;
	}

	return {
		foreground: over.foreground ?? under.foreground,
		background: over.background ?? under.background,
		on: (under.on | over.on) & ~(over.off ?? 0),
	};
}
