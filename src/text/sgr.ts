// Select Graphic Rendition: the `ESC [ … m` sequences, read into attributes and written from them.
import {type Attribute, plain, toggles, trueColor, underlineStyles} from './attribute.js';

const toggleCodes: ReadonlyArray<readonly [bits: number, on: number, off: number]> = [
	[toggles.bold, 1, 22],
	[toggles.dim, 2, 22],
	[toggles.italic, 3, 23],
	[toggles.underline, 4, 24],
	[toggles.blink, 5, 25],
	[toggles.reverse, 7, 27],
	[toggles.standout, 7, 27],
	[toggles.invisible, 8, 28],
	[toggles.strike, 9, 29],
];

/** From `4:2` on. */
const styleToggles = [toggles.double, toggles.curly, toggles.dotted, toggles.dashed];

const firstCodes = {foreground: 30, background: 40} as const;
const extended = 8;
const byDefault = 9;
const bright = 60;
const underlineCodes = {on: 4, off: 24, color: 58, defaultColor: 59} as const;

const channelsOf = (color: number): number[] => [(color >> 16) & 255, (color >> 8) & 255, color & 255];

function colorCode(color: number, first: number): string {
	if (color >= trueColor) {
		return `${first + extended};2;${channelsOf(color).join(';')}`;
	}

	if (color >= 16) {
		return `${first + extended};5;${color}`;
	}

	return String(color < 8 ? first + color : first + bright + color - 8);
}

/** With colons, so that a terminal that does not know 58 cannot take its operands for blinking and bold. */
function underlineColorCode(color: number): string {
	return color >= trueColor ? `${underlineCodes.color}:2::${channelsOf(color).join(':')}` : `${underlineCodes.color}:5:${color}`;
}

/** The sequence that gives exactly these colours and toggles, whatever was in force. */
export function toSgr({on, foreground, background, underlineColor}: Attribute): string {
	const codes = [
		0,
		...toggleCodes.filter(([bits]) => on & bits).map(([, code]) => code),
		...styleToggles.flatMap((bit, at) => (on & bit ? [`4:${at + 2}`] : [])),
		...foreground === undefined ? [] : [colorCode(foreground, firstCodes.foreground)],
		...background === undefined ? [] : [colorCode(background, firstCodes.background)],
		...underlineColor === undefined ? [] : [underlineColorCode(underlineColor)],
	];
	return `\u001B[${codes.join(';')}m`;
}

/** Takes `5;N` or `2;R;G;B` off the front of `values`. */
function takeExtendedColor(values: number[]): number | undefined {
	const form = values.shift();
	if (form === 5) {
		return (values.shift() ?? 0) & 255;
	}

	return form === 2 ? trueColor + values.splice(0, 3).reduce((rgb, part) => (rgb << 8) | (part & 255), 0) : undefined;
}

/** The style is the N of `4:N`, where 0 is none and 1 a straight line. */
function withUnderline(attribute: Attribute, style: number): Attribute {
	const bits = style === 0 ? 0 : toggles.underline | (styleToggles[style - 2] ?? 0);
	return {...attribute, on: (attribute.on & ~(toggles.underline | underlineStyles)) | bits};
}

function applyColorOrToggle(attribute: Attribute, code: number, operands: number[]): Attribute {
	for (const layer of ['foreground', 'background'] as const) {
		const offset = code - firstCodes[layer];
		if (offset >= 0 && offset <= byDefault) {
			const color = offset === extended ? takeExtendedColor(operands) : offset;
			return {...attribute, [layer]: offset === byDefault ? undefined : color};
		}

		if (offset >= bright && offset < bright + 8) {
			return {...attribute, [layer]: offset - bright + 8};
		}
	}

	const turnedOn = toggleCodes.find(([, on]) => on === code)?.[0] ?? 0;
	const turnedOff = toggleCodes.reduce((all, [bits, , off]) => (off === code ? all | bits : all), 0);
	return {...attribute, on: (attribute.on | turnedOn) & ~turnedOff};
}

function applyCode(attribute: Attribute, code: number, operands: number[]): Attribute {
	switch (code) {
		// A link is no rendition, and outlasts a reset.
		case 0: return attribute.link === undefined ? plain : {on: 0, link: attribute.link};
		case underlineCodes.off: return withUnderline(attribute, 0);
		case underlineCodes.color: return {...attribute, underlineColor: takeExtendedColor(operands)};
		case underlineCodes.defaultColor: return {...attribute, underlineColor: undefined};
		default: return applyColorOrToggle(attribute, code, operands);
	}
}

/** A code with its own operands, as in `4:3` or `38:5:208`. */
function applyGroup(attribute: Attribute, group: string): Attribute {
	const [code = 0, ...operands] = group.split(':').map(Number);
	// A colour space may come before the channels: `38:2::R:G:B`.
	const hasColorSpace = operands[0] === 2 && operands.length > 4;
	return code === underlineCodes.on
		? withUnderline(attribute, operands[0] ?? 1)
		: applyCode(attribute, code, hasColorSpace ? operands.toSpliced(1, 1) : operands);
}

/** The attribute in force after the sequence with these parameters, such as `1;38;5;208`. */
export function applySgr(attribute: Attribute, parameters: string): Attribute {
	const groups = parameters.split(';');
	const values = groups.map(Number);
	let result = attribute;
	while (values.length > 0) {
		const group = groups.at(-values.length)!;
		const code = values.shift()!;
		result = group.includes(':') ? applyGroup(result, group) : applyCode(result, code, values);
	}

	return result;
}
