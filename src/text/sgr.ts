// Select Graphic Rendition: the `ESC [ … m` sequences, read into attributes and written from them.
import {type Attribute, plain, toggles, trueColor} from './attribute.js';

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
const underlineStyles = [toggles.double, toggles.curly, toggles.dotted, toggles.dashed];

const firstCodes = {foreground: 30, background: 40} as const;
const extended = 8;
const byDefault = 9;
const bright = 60;

function colorCode(color: number, first: number): string {
	if (color >= trueColor) {
		return `${first + extended};2;${(color >> 16) & 255};${(color >> 8) & 255};${color & 255}`;
	}

	if (color >= 16) {
		return `${first + extended};5;${color}`;
	}

	return String(color < 8 ? first + color : first + bright + color - 8);
}

/** The sequence that gives exactly this attribute, whatever was in force. */
export function toSgr(attribute: Attribute): string {
	const codes = ['0', ...toggleCodes.filter(([bits]) => attribute.on & bits).map(([, on]) => String(on))];
	codes.push(...underlineStyles.flatMap((bit, at) => (attribute.on & bit ? [`4:${at + 2}`] : [])));
	for (const layer of ['foreground', 'background'] as const) {
		const color = attribute[layer];
		if (color !== undefined) {
			codes.push(colorCode(color, firstCodes[layer]));
		}
	}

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

function applyCode(attribute: Attribute, code: number, operands: number[]): Attribute {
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
	return code === 0 ? plain : {...attribute, on: (attribute.on | turnedOn) & ~turnedOff};
}

/** The attribute in force after the sequence with these parameters, such as `1;38;5;208`. */
export function applySgr(attribute: Attribute, parameters: string): Attribute {
	// The form with colons may name a colour space, always left empty: `38:2::R:G:B`.
	const values = parameters.replaceAll(':2::', ';2;').replaceAll(/\b4:[1-5]/g, '4').replaceAll(/\b4:0/g, '24').split(/[;:]/).map(Number);
	let result = attribute;
	while (values.length > 0) {
		result = applyCode(result, values.shift()!, values);
	}

	return result;
}
