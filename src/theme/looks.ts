import {defaultLooks, type Element, type Looks} from '../options/topics/looks.js';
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

/** The look of each element, written `fg/bg,toggles`. */
export function elementLooks(looks: Looks, palette: Palette, narrow: boolean): Record<AnyElement, string> {
	const isMonochrome = palette.colors === 0;
	const usual = Object.entries({...defaultLooks, ...markLooks}).map(([element, pair]) => [element, pair[isMonochrome ? 1 : 0]]);
	return {
		...Object.fromEntries(usual) as Record<AnyElement, string>,
		...isMonochrome && !(palette.toggles & toggles.dim) && {exclude: palette.toggles & toggles.italic ? 'i' : 'b'},
		// In a list that narrows every word is a match, and in reverse each would look like the cursor.
		...isMonochrome && narrow && {matchText: 'b'},
		...looks.searchText !== undefined && {searchErrorText: looks.searchText},
		...looks,
	};
}
