// The one model of colours. It has two notations: smenu's `looks` name elements, and fzf's `color` names parts. Each fills in for the other.
import {defaultLooks, type Element, type Looks} from '../options/topics/looks.js';
import {type Attribute, parseAttribute, plain, toggles} from '../text/attribute.js';
import {remembering} from '../text/remember.js';
import {parents, parseColorNotation, type Part, schemes, type Tint, type Tints} from './color-notation.js';
import {type MenuOptions} from './rules.js';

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
function elementLooks(looks: Looks, palette: Palette, narrow: boolean): Record<AnyElement, string> {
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

/** The parts that take their colour from an element, unless a scheme is named. */
const partsOfElement: Partial<Record<AnyElement, readonly Part[]>> = {
	cursor: ['fg+'],
	tag: ['selected-fg'],
	matchText: ['hl', 'hl+'],
	prompt: ['prompt', 'pointer'],
	info: ['info', 'border', 'gutter', 'spinner'],
	title: ['header', 'footer'],
	bar: ['scrollbar'],
	marker: ['marker'],
};

const groundOfElement: Partial<Record<AnyElement, Part>> = {cursor: 'bg+', tag: 'selected-bg'};

/** The part that an element takes its look from, once `color` has a say in that part. */
const partOfElement: Partial<Record<AnyElement, Part>> = {
	include: 'list-fg', cursor: 'fg+', cursorOnTag: 'fg+', tag: 'selected-fg', matchText: 'hl', cursorMatch: 'hl+',
	title: 'header', header: 'header', heading: 'header', info: 'info', bar: 'scrollbar', shift: 'scrollbar', marker: 'marker',
};

const boldParts: readonly Part[] = ['fg+', 'hl+', 'prompt', 'query', 'disabled', 'pointer', 'spinner'];

type ColorOptions = Pick<MenuOptions, 'color' | 'bold' | 'black' | 'looks' | 'givenLooks' | 'narrow'>;

export class Colors {
	/** The elements as they are written. */
	readonly notations: Readonly<Record<AnyElement, string>>;
	/** Whether the input's own colours show. */
	readonly hasColors: boolean;
	readonly tint: (part: Part) => Tint;
	readonly #bold: boolean;
	readonly #hasScheme: boolean;
	readonly #base: Tints;
	readonly #given: Tints;
	readonly #attributeOf = remembering((element: AnyElement): Attribute => {
		const written = parseAttribute(this.notations[element]) ?? plain;
		return this.#bold ? written : {...written, on: written.on & ~toggles.bold};
	});

	constructor({color = '', bold, black, looks = {}, givenLooks = {}, narrow}: ColorOptions, palette: Palette) {
		const {scheme, given} = parseColorNotation(color);
		this.notations = elementLooks(looks, palette, narrow);
		this.hasColors = scheme !== schemes.bw;
		this.#bold = bold;
		this.#hasScheme = scheme !== undefined;
		this.#given = given;
		this.#base = {...scheme ?? {query: {isRegular: true}}, ...this.#tintsOf(Object.keys(scheme ? givenLooks : partsOfElement) as AnyElement[])};
		this.tint = remembering(part => (black && part === 'bg' ? {color: 0} : this.#resolve(part)));
	}

	/** Whether `color` names the part itself. */
	isGiven(part: Part): boolean {
		return Object.hasOwn(this.#given, part);
	}

	/** Whether `color` has any say in it. */
	isColored(part: Part): boolean {
		const parent = parents[part];
		return this.#hasScheme || this.isGiven(part) || (part === 'fg+' && this.isGiven('bg+')) || (parent !== '' && this.isColored(parent));
	}

	/** A part's colour, or nothing for the terminal's own. */
	of(part: Part): number | undefined {
		const {color} = this.tint(part);
		return color === -1 ? undefined : color;
	}

	look(part: Part, ground: Part): Attribute {
		const {on = 0, isRegular} = this.tint(part);
		const bold = this.#bold && boldParts.includes(part) ? toggles.bold : 0;
		const ofList = part === 'fg+' || part === 'selected-fg' ? this.tint('list-fg').on ?? 0 : 0;
		return this.#onGround({foreground: this.of(part), on: isRegular ? on : on | bold | ofList}, ground);
	}

	element(element: AnyElement, ground: Part = 'list-bg'): Attribute {
		const part = partOfElement[element];
		if (part && this.isColored(part)) {
			const look = this.look(part, ground);
			return element === 'heading' ? {...look, on: look.on | toggles.bold} : look;
		}

		return this.#onGround(this.#attributeOf(element), ground);
	}

	#onGround(look: Attribute, ground: Part): Attribute {
		// The terminal's own colour in reverse would otherwise write in the colour behind it.
		const isReversed = look.foreground === undefined && Boolean(look.on & toggles.reverse);
		const background = look.background ?? (isReversed ? undefined : this.of(ground));
		return background === look.background ? look : {...look, background};
	}

	#tintsOf(elements: readonly AnyElement[]): Tints {
		return Object.fromEntries(elements.flatMap(element => {
			const {foreground = -1, background, on} = this.#attributeOf(element);
			const ground = groundOfElement[element];
			// A ground that is named would not show through a reverse.
			const tint: Tint = {color: foreground, on: ground && this.isGiven(ground) ? on & ~toggles.reverse : on, isRegular: true};
			const tints = (partsOfElement[element] ?? []).map((part): [Part, Tint] => [part, tint]);
			return ground && background !== undefined ? [...tints, [ground, {color: background}]] : tints;
		}));
	}

	#resolve(part: Part): Tint {
		const followsBar = part === 'preview-scrollbar' && this.isGiven('scrollbar') && !this.isGiven('preview-border');
		const parent = followsBar ? 'scrollbar' : parents[part];
		const fromParent = parent === '' ? {} : this.tint(parent);
		const inherited = {...fromParent, ...this.#base[part], ...(part === 'ghost' || part === 'nomatch') && {on: toggles.dim}};
		const own = this.#given[part] ?? {};
		const {on, isRegular} = own.on === undefined ? inherited : own;
		return {color: own.color ?? inherited.color, on, isRegular, strips: own.strips ?? inherited.strips};
	}
}
