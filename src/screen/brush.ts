import {type LitWord} from '../menu/list/word-text.js';
import {modeOf, type State} from '../menu/state.js';
import {type Attribute, overlay, plain, toggles} from '../text/attribute.js';
import {type Style} from './style.js';

/** The look of a word's cell, and of the characters in it that a search matched. */
export type Look = {readonly field: Attribute; readonly matched: Attribute; readonly hidesColors?: boolean};

const onTheMark: Attribute = {on: toggles.bold | toggles.italic};

function cursorField({cursor: {place}, tags: {mark}}: State, {theme: {attributes}}: Style, isTagged: boolean, isMatch: boolean): Attribute {
	if (mark === undefined) {
		return isTagged ? attributes.cursorOnTag : attributes.cursor;
	}

	const field = isTagged ? attributes.cursorWithMarkOnTag : attributes.cursorWithMark;
	return mark === place && !isMatch ? overlay(field, onTheMark) : field;
}

/** A word's own look. One from its level, row or column gives way to the cursor, as in smenu. A plugin's shows through. */
function ownLook({list: {shown: {list}}, screen: {layout}}: State, {hooks}: Style, index: number): {own: Attribute | undefined; showsThrough: Attribute} {
	const own = hooks.attributes(list.word(index));
	const isBuiltIn = list.level(index) > 0 || layout.cells.styling.attribute(index) !== undefined;
	return {own, showsThrough: (isBuiltIn ? undefined : own) ?? plain};
}

/** For a word that is not under the cursor. The first look that fits it wins. */
function wordField(state: State, style: Style, place: number, isMatch: boolean): Attribute {
	const {list: {shown: words}, tags: {mark}, search} = state;
	const {attributes} = style.theme;
	const index = words.indexAt(place);
	if (!words.list.isSelectable(index)) {
		return attributes.exclude;
	}

	if (isMatch && search.errorFrom !== undefined) {
		return attributes.matchErrorField;
	}

	const {own, showsThrough} = ownLook(state, style, index);
	if (own && words.list.level(index) > 0) {
		return own;
	}

	if (isMatch) {
		return overlay(showsThrough, attributes.matchField);
	}

	return place === mark ? attributes.mark : own ?? attributes.include;
}

export function lookOf(state: State, style: Style, place: number, {text, positions, isFound: isMatch}: LitWord): Look {
	const {attributes} = style.theme;
	const isTagged = state.tags.words.has(state.list.shown.indexAt(place));
	const inError = state.search.errorFrom !== undefined;
	const matched = inError ? attributes.matchErrorText : attributes.matchText;
	const withTag = (look: Look): Look =>
		(isTagged ? {...look, field: overlay(look.field, attributes.tag), matched: overlay(look.matched, attributes.tag)} : look);

	if (state.list.shown.isHeading(place)) {
		return {field: attributes.heading, matched: attributes.heading};
	}

	if (place !== state.cursor.place) {
		const field = wordField(state, style, place, isMatch);
		// Without colours, a word that is matched whole would look like the cursor.
		const passesForCursor = positions.length >= text.length && style.theme.notations.matchText === style.theme.notations.cursor;
		return withTag({field, matched: passesForCursor ? field : matched, hidesColors: !state.list.shown.isSelectable(place)});
	}

	if (modeOf(state) === 'search') {
		return withTag(inError
			? {field: attributes.searchErrorField, matched: attributes.searchErrorText, hidesColors: true}
			: {field: attributes.searchField, matched: attributes.searchText, hidesColors: true});
	}

	const field = cursorField(state, style, isTagged, isMatch);
	const {showsThrough} = ownLook(state, style, state.list.shown.indexAt(place));
	return {field: overlay(showsThrough, field), matched: overlay(matched, field), hidesColors: true};
}
