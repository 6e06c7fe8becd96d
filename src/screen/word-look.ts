// Which look a word has, in a list or a grid: by the cursor, its tag, the search, the mark and its plugins.
import {type LitWord, litWord} from '../menu/list/word-text.js';
import {modeOf, type State} from '../menu/state.js';
import {type Element} from '../options/topics/looks.js';
import {type Attribute, overlay, plain, toggles} from '../text/attribute.js';
import {type Part} from '../theme/color-notation.js';
import {type Colors} from '../theme/colors.js';
import {type Style} from './frame.js';
import {within} from './text.js';

/** `own` is a plugin's look, which goes over the input's colours. */
export type WordLook = {
	readonly field: Attribute;
	readonly matched: Attribute;
	readonly own?: Attribute | undefined;
	readonly hidesColors?: boolean | undefined;
};

type Subject = {
	readonly place: number;
	readonly word: LitWord;
	readonly isTagged: boolean;
	/** From its level, row or column. It gives way to the cursor, as in smenu. */
	readonly builtIn: Attribute | undefined;
	readonly own: Attribute | undefined;
	readonly ground: Part;
};

const onTheMark: Attribute = {on: toggles.bold | toggles.italic};
const matchElement = ({search}: State): Element => (search.errorFrom === undefined ? 'matchText' : 'matchErrorText');

function withTag(look: WordLook, colors: Colors): WordLook {
	const tag = colors.element('tag', 'selected-bg');
	const hidesColors = tag.foreground === undefined ? look.hidesColors : true;
	return {...look, field: overlay(look.field, tag), matched: overlay(look.matched, tag), hidesColors};
}

function cursorField({tags: {mark}}: State, colors: Colors, {place, word, isTagged}: Subject): Attribute {
	if (mark === undefined) {
		return colors.element(isTagged ? 'cursorOnTag' : 'cursor', 'bg+');
	}

	const field = colors.element(isTagged ? 'cursorWithMarkOnTag' : 'cursorWithMark');
	return mark === place && !word.isFound ? overlay(field, onTheMark) : field;
}

/** The cursor of `looks` covers a word's colours, and that of `color` lets them show. */
function underCursor(state: State, colors: Colors, subject: Subject): WordLook {
	const field = cursorField(state, colors, subject);
	if (colors.isColored('fg+')) {
		return {field, matched: colors.look('hl+', 'bg+'), own: subject.own};
	}

	const hasOwnMatch = colors.isColored('hl+') || colors.notations.cursorMatch !== '';
	const match = colors.element(hasOwnMatch ? 'cursorMatch' : matchElement(state), 'bg+');
	return {field: overlay(subject.own ?? plain, field), matched: overlay(match, field), hidesColors: true};
}

function inOpenSearch({search}: State, colors: Colors): WordLook {
	return search.errorFrom === undefined
		? {field: colors.element('searchField'), matched: colors.element('searchText'), hidesColors: true}
		: {field: colors.element('searchErrorField'), matched: colors.element('searchErrorText'), hidesColors: true};
}

/** For a word that is not under the cursor, and has more than the usual look. The first that fits it wins. */
function specialField({list: {shown}, tags: {mark}, search}: State, colors: Colors, subject: Subject): Attribute | undefined {
	const {place, word: {isFound}, builtIn, own, ground} = subject;
	if (!shown.isSelectable(place)) {
		return colors.isColored('nomatch') ? undefined : colors.element('exclude', ground);
	}

	if (isFound && search.errorFrom !== undefined) {
		return colors.element('matchErrorField', ground);
	}

	if (builtIn && shown.list.level(shown.indexAt(place)) > 0) {
		return builtIn;
	}

	if (isFound) {
		return overlay(own ?? plain, colors.element('matchField', ground));
	}

	return place === mark ? colors.element('mark') : builtIn;
}

function awayFromCursor(state: State, colors: Colors, subject: Subject): WordLook {
	const {place, word: {text, positions}, own, isTagged, ground} = subject;
	const special = specialField(state, colors, subject);
	if (!special && isTagged && colors.isColored('selected-fg')) {
		return {field: colors.look('selected-fg', ground), matched: colors.look('selected-hl', ground), own};
	}

	const field = special ?? within(colors.element('include', ground), own ?? plain);
	// Without colours, a word that is matched whole would look like the cursor.
	const passesForCursor = positions.length >= text.length && colors.notations.matchText === colors.notations.cursor && !colors.isColored('hl');
	const look: WordLook = {
		field,
		matched: passesForCursor ? field : colors.element(matchElement(state), ground),
		own: special ? undefined : own,
		hidesColors: special && (!state.list.shown.isSelectable(place) || special.foreground !== undefined),
	};
	return isTagged ? withTag(look, colors) : look;
}

/** Adds what `color` says of a word that does not match or cannot be picked, and whether it strips a word of its colours. */
function withStanding(state: State, colors: Colors, place: number, part: Part, look: WordLook): WordLook {
	const {list: {shown, ranking: {matches}}, options: {raw}} = state;
	const isOut = (raw === true && matches?.has(shown.indexAt(place)) === false) || (!shown.isSelectable(place) && colors.isColored('nomatch'));
	const {color, on = 0, strips = colors.tint(part).strips} = isOut ? colors.tint('nomatch') : {};
	const foreground = color === undefined ? look.field.foreground : colors.of('nomatch');
	return {...look, field: isOut ? {...look.field, foreground, on: look.field.on | on} : look.field, hidesColors: strips ?? look.hidesColors};
}

export function lookOf(state: State, {colors, hooks}: Style, place: number, ground: Part): WordLook {
	const {list: {shown}, screen: {layout}, tags, cursor} = state;
	if (shown.isHeading(place)) {
		return {field: colors.element('heading', ground), matched: colors.element('heading', ground)};
	}

	const index = shown.indexAt(place);
	const given = shown.isSelectable(place) ? hooks.attributes(shown.list.word(index)) : undefined;
	const isBuiltIn = shown.list.level(index) > 0 || layout.cells.styling.attribute(index) !== undefined;
	const isTagged = tags.words.has(index);
	const subject: Subject = {
		place, word: litWord(state, place), isTagged, ground,
		builtIn: isBuiltIn ? given : undefined,
		own: isBuiltIn ? undefined : given,
	};
	if (place !== cursor.place) {
		return withStanding(state, colors, place, isTagged ? 'selected-fg' : 'list-fg', awayFromCursor(state, colors, subject));
	}

	if (modeOf(state) === 'search') {
		return isTagged ? withTag(inOpenSearch(state, colors), colors) : inOpenSearch(state, colors);
	}

	return withStanding(state, colors, place, 'fg+', underCursor(state, colors, subject));
}
