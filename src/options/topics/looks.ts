/** Each part of the screen whose look can be set, with its default look in colour and in monochrome. */
export const defaultLooks = {
	include: ['', ''],
	exclude: ['6', 'd'],
	cursor: ['r', 'r'],
	cursorOnTag: ['ru', 'ru'],
	cursorMatch: ['', ''],
	marker: ['2,b', 'b'],
	key: ['b', 'b'],
	tag: ['u', 'u'],
	title: ['b', 'b'],
	number: ['b', 'b'],
	header: ['bu', 'bu'],
	heading: ['3,b', 'b'],
	prompt: ['4,b', 'b'],
	info: ['d', 'd'],
	objection: ['1', 'b'],
	answer: ['6', ''],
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

export type Element = keyof typeof defaultLooks;

/** Looks by element, each written `fg/bg,toggles`. */
export type Looks = Partial<Record<Element, string>>;

export const elements = Object.keys(defaultLooks) as Element[];
