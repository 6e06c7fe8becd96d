import {defaultLooks, type Element, elements, type Looks} from '../options/topics/looks.js';
import {type Attribute, parseAttribute, plain, toggles} from '../text/attribute.js';

const markLooks = {
	mark: ['2/0,bs', 'bi'],
	cursorWithMark: ['dr', 'dr'],
	cursorWithMarkOnTag: ['dru', 'dru'],
} as const;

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
	const notations: Record<Element | keyof typeof markLooks, string> = mapValues({...defaultLooks, ...markLooks}, pair => pair[palette.colors > 0 ? 0 : 1]);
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
