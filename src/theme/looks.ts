import {defaultLooks, type Element, elements, type Looks} from '../options/topics/looks.js';
import {toggles} from '../text/attribute.js';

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

/** The parts of the screen that smenu gives a look, and tsmenu's own. */
export type AnyElement = Element | keyof typeof markLooks;

function mapValues<Name extends string, From, To>(record: Readonly<Record<Name, From>>, change: (value: From) => To): Record<Name, To> {
	return Object.fromEntries(Object.entries<From>(record).map(([name, value]) => [name, change(value)])) as Record<Name, To>;
}

/** The look of each element, written `fg/bg,toggles`. */
export function elementLooks(looks: Looks, palette: Palette, narrow: boolean): Record<AnyElement, string> {
	const notations: Record<AnyElement, string> = mapValues({...defaultLooks, ...markLooks}, pair => pair[palette.colors > 0 ? 0 : 1]);
	if (palette.colors === 0 && !(palette.toggles & toggles.dim)) {
		notations.exclude = palette.toggles & toggles.italic ? 'i' : 'b';
	}

	// In a list that narrows every word is a match, and in reverse each would look like the cursor.
	notations.matchText = palette.colors === 0 && narrow ? 'b' : notations.matchText;
	notations.searchErrorText = looks.searchText ?? notations.searchErrorText;
	for (const element of elements) {
		notations[element] = looks[element] ?? notations[element];
	}

	return notations;
}
