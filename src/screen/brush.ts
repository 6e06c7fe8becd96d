// The look of each character of a word: that of the word, with the input's colours and the match over it.
import {unitsPerColumn} from '../menu/list/rows.js';
import {type LitWord, litWord, showsLabels} from '../menu/list/word-text.js';
import {type State} from '../menu/state.js';
import {linkedPieces} from '../text/ansi.js';
import {type Attribute, plain} from '../text/attribute.js';
import {type DisplayRules, shownForm, withTabStops} from '../text/display.js';
import {widthOf} from '../text/width.js';
import {type Colors} from '../theme/colors.js';
import {searchedParts} from '../words/fields/pick.js';
import {type Brush, type Colored, coloredOf, readColors, within} from './text.js';
import {type WordLook} from './word-look.js';

type InputColors = Pick<Colored, 'lookAt' | 'fillOf'>;

const uncolored: InputColors = {lookAt: () => plain, fillOf: () => undefined};
const known = new WeakMap<LitWord, InputColors>();

/** The colours of a word in its form for the screen. If it was rewritten beyond that, all of it takes the first. */
function asShown(source: string, {text}: LitWord, display: DisplayRules, colors: Colors): InputColors {
	let column = 0;
	const pieces = linkedPieces(source, plain).map(piece => {
		const shown = display.literal ? withTabStops(piece.text, display, column) : shownForm(piece.text, display);
		column += widthOf(shown);
		return {...piece, text: shown};
	});
	const colored = coloredOf(pieces, colors);
	return colored.text.length === text.length ? colored : {...colored, lookAt: () => colored.lookAt(0)};
}

export function inputColors(state: State, colors: Colors, place: number): InputColors {
	const {shown} = state.list;
	const source = shown.list.colored(shown.indexAt(place));
	if (source === undefined) {
		return uncolored;
	}

	const word = litWord(state, place);
	const read = known.get(word) ?? (showsLabels(state) ? readColors(source, colors) : asShown(source, word, shown.list.display, colors));
	known.set(word, read);
	return read;
}

/** The look that the searched fields add, where they are not all of the text. */
function fieldLook({options: {nth, delimiter}}: State, colors: Colors, text: string): ((look: Attribute, at: number) => Attribute) | undefined {
	const {on, isRegular} = colors.tint('nth');
	if (on === undefined) {
		return undefined;
	}

	const spans = nth === undefined ? undefined : searchedParts(nth, delimiter, true)?.(text);
	const dropped = isRegular ? colors.tint('list-fg').on ?? 0 : 0;
	const isSearched = (at: number): boolean => spans?.some(([start, end]) => at >= start && at < end) !== false;
	return (look, at) => (isSearched(at) ? {...look, on: (look.on & ~dropped) | on} : look);
}

/** Most words are all in one look, which spares a first frame from looking at each character. */
export function brushFor(state: State, colors: Colors, place: number, look: WordLook): Brush | Attribute {
	const {text, positions} = litWord(state, place);
	const input = look.hidesColors ? uncolored : inputColors(state, colors, place);
	const given = look.hidesColors ? plain : look.own ?? plain;
	const inField = fieldLook(state, colors, text);
	if (positions.length === 0 && input === uncolored && !inField) {
		return within(look.field, given);
	}

	const lit = new Set(positions);
	const isLit = (at: number, length: number): boolean => length > 0 && (lit.has(at) || isLit(at + 1, length - 1));
	return (at, length = 1) => {
		const field = inField?.(look.field, at) ?? look.field;
		const own = within(input.lookAt(at), given);
		if (at < 0 || !isLit(at, Math.min(length, unitsPerColumn))) {
			return within(field, own);
		}

		const {foreground, background, on} = look.matched;
		const keepsGround = own.background !== undefined && (foreground === undefined || background === undefined);
		const ofField = field.on & ~look.field.on;
		return {...own, foreground: foreground ?? own.foreground, background: keepsGround ? own.background : background, on: ofField | own.on | on};
	};
}
