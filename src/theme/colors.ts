// From a notation such as `dark,hl:2:underline` to the look of each part.
import {type Element} from '../options/topics/looks.js';
import {type Attribute, toggles, trueColor} from '../text/attribute.js';
import {refuse} from './notation.js';

/** -1 is the terminal's own colour. What is absent is inherited. */
type Tint = {
	readonly color?: number | undefined;
	readonly on?: number | undefined;
	readonly isRegular?: boolean | undefined;
	readonly strips?: boolean | undefined;
};
type Tints = Readonly<Record<string, Tint>>;

/** Each part, and the one whose colour it has unless it is given its own. */
const parents = {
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

function scheme(...colors: readonly number[]): Tints {
	const names = ['fg+', 'bg+', 'hl', 'hl+', 'prompt', 'spinner', 'info', 'pointer', 'marker', 'header', 'footer', 'border', 'label'];
	return Object.fromEntries(names.map((name, at) => [name, {color: colors[at]}]));
}

const basic = {...scheme(15, 8, 2, 10, 4, 2, 3, 1, 5, 6, 6, -1, -1), border: dim};
const schemes: Readonly<Record<string, Tints>> = {
	dark: scheme(254, 236, 108, 151, 110, 148, 144, 161, 168, 109, 109, 59, 145),
	light: scheme(237, 251, 66, 23, 25, 65, 101, 161, 168, 31, 31, 145, 59),
	base16: basic,
	16: basic,
	bw: {'fg+': {on: toggles.reverse}, 'hl+': {on: toggles.reverse | toggles.underline}, 'gutter': dim, 'border': dim},
};

/** The parts of a panel that each of tsmenu's looks stands for: by its foreground, and by its background. */
const lookParts: Partial<Record<Element, readonly [readonly Part[], Part?]>> = {
	cursor: [['fg+'], 'bg+'], tag: [['selected-fg'], 'selected-bg'], matchText: [['hl', 'hl+']], prompt: [['prompt', 'pointer']],
	info: [['info', 'border', 'gutter', 'spinner']], title: [['header', 'footer']], bar: [['scrollbar', 'marker']],
};

function tintsOfLooks(looks: Partial<Record<Element, Attribute>>): Tints {
	return Object.fromEntries(Object.entries(lookParts).flatMap(([element, [parts, behind]]) => {
		const look = looks[element as Element];
		const ground = behind && look?.background !== undefined ? [[behind, {color: look.background}] as const] : [];
		return look ? [...parts.map(part => [part, {color: look.foreground ?? -1, on: look.on, isRegular: true}] as const), ...ground] : [];
	}));
}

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

	return /^#[\da-f]{6}$/.test(word) ? trueColor + Number.parseInt(word.slice(1), 16) : (/^(?:-1|\d+)$/.test(word) && Number(word) < 256 ? Number(word) : undefined);
}

function withWord(tint: Tint, word: string): Tint {
	if (word === 'regular' || word === 'strip' || word === '') {
		return {regular: {color: tint.color, on: 0, isRegular: true}, strip: {...tint, strips: true}}[word as 'strip'] ?? tint;
	}

	return Object.hasOwn(toggleNames, word)
		? {...tint, on: (tint.on ?? 0) | toggleNames[word]!}
		: {...tint, color: colorNamed(word) ?? refuse('colour', word, 'it is -1 to 255, #rrggbb, a name such as red, or an attribute such as bold')};
}

export type ColorRules = {
	readonly color: string;
	readonly bold: boolean;
	readonly black: boolean;
	/** tsmenu's looks, which make the scheme where none is named, and those of them that were given, which go over any. */
	readonly looks: Partial<Record<Element, Attribute>>;
	readonly givenLooks: Partial<Record<Element, Attribute>>;
};

export type Colors = {
	/** Whether the input's own colours show. */
	readonly hasColors: boolean;
	readonly tint: (part: Part) => Tint;
	/** Whether the notation names the part itself. */
	readonly isGiven: (part: Part) => boolean;
	/** A part's colour, or nothing for the terminal's own. */
	readonly of: (part: Part) => number | undefined;
	readonly look: (part: Part, behind: Part) => Attribute;
};

export function parseColors({color: notation, bold, black, looks, givenLooks}: ColorRules): Colors {
	let base = tintsOfLooks(looks);
	let given: Record<string, Tint> = {};
	for (const item of notation.toLowerCase().split(/[\s,]+/).filter(Boolean)) {
		const [name = '', ...words] = (item === 'no' ? 'bw' : item).split(':');
		const part = Object.hasOwn(synonyms, name) ? synonyms[name]! : name;
		if (words.length === 0 && Object.hasOwn(schemes, name)) {
			[base, given] = [{...schemes[name], ...tintsOfLooks(givenLooks), ...name === 'bw' && {bw: {}}}, {}];
		} else if (words.length > 0 && Object.hasOwn(parents, part)) {
			given[part] = words.reduce((tint, word) => withWord(tint, word), given[part] ?? {});
		} else {
			refuse('colour', item, 'it is a scheme (dark, light, 16, bw), or PART:COLOUR as in hl:2');
		}
	}

	const followsBar = given.scrollbar !== undefined && given['preview-border'] === undefined;
	const resolve = (part: Part): Tint => {
		const parent = part === 'preview-scrollbar' && followsBar ? 'scrollbar' : parents[part];
		const inherited = {...parent === '' ? {} : tint(parent), ...base[part], ...(part === 'ghost' || part === 'nomatch') && dim};
		const own = given[part] ?? {};
		const {on, isRegular} = own.on === undefined ? inherited : own;
		return {color: own.color ?? inherited.color, on, isRegular, strips: own.strips ?? inherited.strips};
	};

	const known = new Map<Part, Tint>(black ? [['bg', {color: 0}]] : []);
	const tint = (part: Part): Tint => known.get(part) ?? known.set(part, resolve(part)).get(part)!;
	const of = (part: Part): number | undefined => (tint(part).color === -1 ? undefined : tint(part).color);
	const isBold = (part: Part): boolean => bold && !tint(part).isRegular && ['fg+', 'hl+', 'prompt', 'query', 'disabled', 'pointer', 'spinner'].includes(part);
	const look = (part: Part, behind: Part): Attribute => {
		const inherits = (part === 'fg+' || part === 'selected-fg') && !tint(part).isRegular;
		const on = (tint(part).on ?? 0) | (isBold(part) ? toggles.bold : 0) | (inherits ? tint('list-fg').on ?? 0 : 0);
		// The terminal's own colour in reverse would otherwise write in the colour behind it.
		return {foreground: of(part), background: of(part) === undefined && on & toggles.reverse ? undefined : of(behind), on};
	};

	return {hasColors: !base.bw, tint, isGiven: part => Object.hasOwn(given, part), of, look};
}
