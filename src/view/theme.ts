import {type Attribute, parseAttribute, plain, toggles} from '../text/attribute.js';

/** Each part of the screen whose look can be set, with its default look in colour and in monochrome. */
const defaults = {
	include: ['', ''],
	exclude: ['6', 'd'],
	cursor: ['r', 'r'],
	cursorOnTag: ['ru', 'ru'],
	tag: ['u', 'u'],
	title: ['b', 'b'],
	number: ['b', 'b'],
	header: ['bu', 'bu'],
	prompt: ['4,b', 'b'],
	info: ['d', 'd'],
	bar: ['2', 'b'],
	shift: ['2', 'r'],
	searchField: ['/5', 'r'],
	searchText: ['0/6', 'b'],
	searchErrorField: ['/1', 'b'],
	searchErrorText: ['0/6', 'b'],
	matchField: ['', 'b'],
	matchText: ['5', 'r'],
	matchErrorField: ['', ''],
	matchErrorText: ['1', ''],
	level1: ['1', 'b'],
	level2: ['2', 'b'],
	level3: ['3', 'b'],
	level4: ['5', 'b'],
	level5: ['6', 'b'],
	level6: ['7', 'b'],
	level7: ['7', 'b'],
	level8: ['7', 'b'],
	level9: ['7', 'b'],
} as const;

const markLooks = {
	mark: ['2/0,bs', 'bi'],
	cursorWithMark: ['dr', 'dr'],
	cursorWithMarkOnTag: ['dru', 'dru'],
} as const;

export type Element = keyof typeof defaults;

/** Looks by element, each written `fg/bg,toggles`. */
export type Looks = Partial<Record<Element, string>>;

export const elements = Object.keys(defaults) as Element[];

export type Palette = {
	/** 0 for a monochrome terminal. */
	readonly colors: number;
	/** The toggles that the terminal can show. */
	readonly toggles: number;
};

export type Theme = {
	readonly notations: Readonly<Record<Element, string>>;
	readonly attributes: Readonly<Record<Element | keyof typeof markLooks, Attribute>>;
};

function mapValues<Name extends string, From, To>(record: Readonly<Record<Name, From>>, change: (value: From) => To): Record<Name, To> {
	return Object.fromEntries(Object.entries<From>(record).map(([name, value]) => [name, change(value)])) as Record<Name, To>;
}

export function createTheme(looks: Looks, palette: Palette, narrow: boolean): Theme {
	const notations: Record<Element | keyof typeof markLooks, string> = mapValues({...defaults, ...markLooks}, pair => pair[palette.colors > 0 ? 0 : 1]);
	if (palette.colors === 0 && !(palette.toggles & toggles.dim)) {
		notations.exclude = palette.toggles & toggles.italic ? 'i' : 'b';
	}

	// In a list that narrows every word is a match, and in reverse each would look like the cursor.
	notations.matchText = palette.colors === 0 && narrow ? 'b' : notations.matchText;
	notations.searchErrorText = looks.searchText ?? notations.searchErrorText;
	for (const element of elements) {
		notations[element] = looks[element] ?? notations[element];
	}

	return {notations, attributes: mapValues(notations, notation => parseAttribute(notation) ?? plain)};
}
