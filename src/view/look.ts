import {modeOf, type State} from '../state/state.js';
import {type Attribute, overlay, toggles} from '../text/attribute.js';
import {type Style} from './style.js';

/** The look of a word's cell, and of the characters in it that a search matched. */
export type Look = {readonly field: Attribute; readonly matched: Attribute};

const onTheMark: Attribute = {on: toggles.bold | toggles.italic};

function cursorField({cursor, mark, tags}: State, {theme: {attributes}}: Style, isMatch: boolean): Attribute {
	if (mark === undefined) {
		return tags.has(cursor) ? attributes.cursorOnTag : attributes.cursor;
	}

	const field = tags.has(cursor) ? attributes.cursorWithMarkOnTag : attributes.cursorWithMark;
	return mark === cursor && !isMatch ? overlay(field, onTheMark) : field;
}

/** For a word that is not under the cursor. The first look that fits it wins. */
function wordField({words, mark, search}: State, {theme: {attributes}, hooks}: Style, index: number, isMatch: boolean): Attribute {
	if (!words.isSelectable(index)) {
		return attributes.exclude;
	}

	if (isMatch && search.errorFrom !== undefined) {
		return attributes.matchErrorField;
	}

	if (words.level(index) === 0 && (isMatch || index === mark)) {
		return isMatch ? attributes.matchField : attributes.mark;
	}

	return hooks.attributes({index, text: words.text(index)}) ?? attributes.include;
}

export function lookOf(state: State, style: Style, index: number, isMatch: boolean): Look {
	const {attributes} = style.theme;
	const inError = state.search.errorFrom !== undefined;
	const matched = inError ? attributes.matchErrorText : attributes.matchText;
	const withTag = (look: Look): Look =>
		(state.tags.has(index) ? {field: overlay(look.field, attributes.tag), matched: overlay(look.matched, attributes.tag)} : look);

	if (index !== state.cursor) {
		return withTag({field: wordField(state, style, index, isMatch), matched});
	}

	if (modeOf(state) === 'search') {
		return withTag(inError
			? {field: attributes.searchErrorField, matched: attributes.searchErrorText}
			: {field: attributes.searchField, matched: attributes.searchText});
	}

	const field = cursorField(state, style, isMatch);
	return {field, matched: overlay(matched, field)};
}
