// fzf's notation for colours, such as `dark,hl:2:underline`.
import {toggles, trueColor} from '../text/attribute.js';
import {refuse} from './notation.js';

/** -1 is the terminal's own colour. What is absent is inherited. */
export type Tint = {
	readonly color?: number | undefined;
	readonly on?: number | undefined;
	readonly isRegular?: boolean | undefined;
	readonly strips?: boolean | undefined;
};
export type Tints = Readonly<Record<string, Tint>>;

/** Each part, and the one whose colour it has unless it is given its own. */
export const parents = {
	'fg': '', 'list-fg': 'fg', 'selected-fg': 'list-fg', 'preview-fg': 'fg', 'fg+': '',
	'bg': '', 'list-bg': 'bg', 'selected-bg': 'list-bg', 'preview-bg': 'bg', 'input-bg': 'bg', 'header-bg': 'bg', 'footer-bg': 'bg', 'bg+': '', 'alt-bg': '',
	'hl': '', 'selected-hl': 'hl', 'hl+': '', 'gutter': 'bg+', 'alt-gutter': 'gutter', 'nth': '', 'nomatch': '',
	'query': '', 'ghost': 'query', 'disabled': 'query', 'info': '', 'prompt': '', 'pointer': '', 'marker': '', 'spinner': '', 'header': '', 'footer': '',
	'border': '', 'list-border': 'border', 'scrollbar': 'list-border', 'separator': 'list-border', 'gap-line': 'list-border',
	'preview-border': 'border', 'preview-scrollbar': 'preview-border', 'input-border': 'border', 'header-border': 'border', 'footer-border': 'border',
	'label': '', 'list-label': 'label', 'preview-label': 'label', 'input-label': 'label', 'header-label': 'label', 'footer-label': 'label',
} as const;

export type Part = keyof typeof parents;

const synonyms: Readonly<Record<string, Part>> = {
	'current-fg': 'fg+', 'current-bg': 'bg+', 'current-hl': 'hl+', 'input': 'query', 'input-fg': 'query', 'header-fg': 'header', 'footer-fg': 'footer',
};

const dim = {on: toggles.dim};

function schemeOf(...colors: readonly number[]): Tints {
	const names = ['fg+', 'bg+', 'hl', 'hl+', 'prompt', 'spinner', 'info', 'pointer', 'marker', 'header', 'footer', 'border', 'label'];
	return Object.fromEntries(names.map((name, at) => [name, {color: colors[at]}]));
}

const basic = {...schemeOf(15, 8, 2, 10, 4, 2, 3, 1, 5, 6, 6, -1, -1), border: dim};
export const schemes: Readonly<Record<string, Tints>> = {
	dark: schemeOf(254, 236, 108, 151, 110, 148, 144, 161, 168, 109, 109, 59, 145),
	light: schemeOf(237, 251, 66, 23, 25, 65, 101, 161, 168, 31, 31, 145, 59),
	base16: basic,
	16: basic,
	bw: {'fg+': {on: toggles.reverse}, 'hl+': {on: toggles.reverse | toggles.underline}, 'gutter': dim, 'border': dim},
};

const colorNames = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const toggleNames: Readonly<Record<string, number>> = {
	bold: toggles.bold, strong: toggles.bold, dim: toggles.dim, italic: toggles.italic, blink: toggles.blink, reverse: toggles.reverse,
	strikethrough: toggles.strike, underline: toggles.underline,
	...Object.fromEntries((['double', 'curly', 'dotted', 'dashed'] as const).map(kind => [`underline-${kind}`, toggles.underline | toggles[kind]])),
};

function colorNamed(word: string): number | undefined {
	const named = colorNames.indexOf(word.replace(/^gr[ae]y$/, 'bright-black').replace(/^bright-/, ''));
	if (named >= 0) {
		return named + (colorNames.includes(word) ? 0 : 8);
	}

	if (/^#[\da-f]{6}$/.test(word)) {
		return trueColor + Number.parseInt(word.slice(1), 16);
	}

	return /^(?:-1|\d+)$/.test(word) && Number(word) < 256 ? Number(word) : undefined;
}

function withWord(tint: Tint, word: string): Tint {
	if (word === 'regular' || word === 'strip' || word === '') {
		return {regular: {color: tint.color, on: 0, isRegular: true}, strip: {...tint, strips: true}}[word as 'strip'] ?? tint;
	}

	return Object.hasOwn(toggleNames, word)
		? {...tint, on: (tint.on ?? 0) | toggleNames[word]!}
		: {...tint, color: colorNamed(word) ?? refuse('colour', word, 'it is -1 to 255, #rrggbb, a name such as red, or an attribute such as bold')};
}

/** The last scheme that is named, and the parts that come after it. */
export function parseColorNotation(notation: string): {scheme: Tints | undefined; given: Tints} {
	let scheme: Tints | undefined;
	let given: Record<string, Tint> = {};
	for (const item of notation.toLowerCase().match(/[^\s,]+/g) ?? []) {
		const [name = '', ...words] = (item === 'no' ? 'bw' : item).split(':');
		const part = Object.hasOwn(synonyms, name) ? synonyms[name] as Part : name;
		if (words.length === 0 && Object.hasOwn(schemes, name)) {
			scheme = schemes[name];
			given = {};
		} else if (words.length > 0 && Object.hasOwn(parents, part)) {
			given[part] = words.reduce((tint, word) => withWord(tint, word), given[part] ?? {});
		} else {
			refuse('colour', item, 'it is a scheme (dark, light, 16, bw), or PART:COLOUR as in hl:2');
		}
	}

	return {scheme, given};
}
