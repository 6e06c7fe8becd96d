import {modeOf, type State} from '../state/state.js';
import {type Attribute, overlay, plain, toggles} from '../text/attribute.js';
import {type Style} from './style.js';

/** The look of a word's cell, and of the characters in it that a search matched. */
export type Look = {readonly field: Attribute; readonly matched: Attribute; readonly hidesColors?: boolean};

const onTheMark: Attribute = {on: toggles.bold | toggles.italic};

function cursorField({cursor, mark}: State, {theme: {attributes}}: Style, isTagged: boolean, isMatch: boolean): Attribute {
	if (mark === undefined) {
		return isTagged ? attributes.cursorOnTag : attributes.cursor;
	}

	const field = isTagged ? attributes.cursorWithMarkOnTag : attributes.cursorWithMark;
	return mark === cursor && !isMatch ? overlay(field, onTheMark) : field;
}

/** For a word that is not under the cursor. The first look that fits it wins. */
function wordField({words, layout, mark, search}: State, {theme: {attributes}, hooks}: Style, place: number, isMatch: boolean): Attribute {
	const {list} = words;
	const index = words.indexAt(place);
	if (!list.isSelectable(index)) {
		return attributes.exclude;
	}

	if (isMatch && search.errorFrom !== undefined) {
		return attributes.matchErrorField;
	}

	const own = hooks.attributes(list.word(index));
	if (own && list.level(index) > 0) {
		return own;
	}

	if (isMatch) {
		// As in smenu, a match loses the look of its row or column. A plugin's shows through.
		return overlay((layout.cells.table.attribute(index) === undefined ? own : undefined) ?? plain, attributes.matchField);
	}

	return place === mark ? attributes.mark : own ?? attributes.include;
}

export function lookOf(state: State, style: Style, place: number, isMatch: boolean): Look {
	const {attributes} = style.theme;
	const isTagged = state.tags.has(state.words.indexAt(place));
	const inError = state.search.errorFrom !== undefined;
	const matched = inError ? attributes.matchErrorText : attributes.matchText;
	const withTag = (look: Look): Look =>
		(isTagged ? {...look, field: overlay(look.field, attributes.tag), matched: overlay(look.matched, attributes.tag)} : look);

	if (place !== state.cursor) {
		return withTag({field: wordField(state, style, place, isMatch), matched, hidesColors: !state.words.isSelectable(place)});
	}

	if (modeOf(state) === 'search') {
		return withTag(inError
			? {field: attributes.searchErrorField, matched: attributes.searchErrorText, hidesColors: true}
			: {field: attributes.searchField, matched: attributes.searchText, hidesColors: true});
	}

	const field = cursorField(state, style, isTagged, isMatch);
	return {field, matched: overlay(matched, field), hidesColors: true};
}
