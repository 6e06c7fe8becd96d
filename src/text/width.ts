import {eastAsianWidth} from 'get-east-asian-width';

/** A character with the marks that sit on it. `index` is where it starts in its text. */
export type Glyph = {text: string; readonly index: number; width: number};

const emojiPresentation = 0xFE0F;
const keycap = 0x20E3;
const firstMark = 0x300;
/** Whether each code unit takes one cell, as in most of what is drawn. The first frame should not wait for Unicode's tables on account of a theme's signs. */
const isNarrow = (text: string): boolean => /^[ -~\u2500-\u25FC·…↳❯]*$/.test(text);

const widths = new Map<number, number>();

function codePointWidth(codePoint: number): number {
	if (codePoint < firstMark) {
		return 1;
	}

	let width = widths.get(codePoint);
	if (width === undefined) {
		// The two ranges are the vowels and finals of decomposed Hangul, drawn inside their initial's cells.
		const character = String.fromCodePoint(codePoint);
		const combines = !isNarrow(character) && /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF\uD7B0-\uD7FF]/u.test(character);
		width = combines ? 0 : eastAsianWidth(codePoint);
		widths.set(codePoint, width);
	}

	return width;
}

/** The cells that a code point adds to a glyph which so far has `glyphWidth`, if it joins that glyph. */
function joinedWidth(codePoint: number, glyphWidth: number): number {
	return glyphWidth === 1 && (codePoint === emojiPresentation || codePoint === keycap) ? 1 : 0;
}

export function isPrintableAscii(text: string): boolean {
	return /^[ -~]*$/.test(text);
}

/** The cells that a terminal gives to a text without control characters. */
export function widthOf(text: string): number {
	if (isNarrow(text)) {
		return text.length;
	}

	let total = 0;
	let glyphWidth = 0;
	for (let index = 0; index < text.length; index++) {
		const codePoint = text.codePointAt(index)!;
		const own = codePointWidth(codePoint);
		const added = own || joinedWidth(codePoint, glyphWidth);
		glyphWidth = own || (glyphWidth + added);
		total += added;
		index += codePoint > 0xFFFF ? 1 : 0;
	}

	return total;
}

/** The leading glyphs of a text that fit in `room` cells. */
export function glyphsWithin(text: string, room: number): Glyph[] {
	const glyphs: Glyph[] = [];
	let index = 0;
	let used = 0;
	for (const character of text) {
		const codePoint = character.codePointAt(0)!;
		const width = codePointWidth(codePoint);
		const last = glyphs.at(-1);
		if (width === 0 && last) {
			const added = joinedWidth(codePoint, last.width);
			last.text += character;
			last.width += added;
			used += added;
		} else {
			glyphs.push({text: character, index, width});
			used += width;
		}

		if (used > room) {
			glyphs.pop();
			break;
		}

		index += character.length;
	}

	return glyphs;
}

export function cutToWidth(text: string, room: number): string {
	return isNarrow(text) ? text.slice(0, Math.max(0, room)) : glyphsWithin(text, room).map(glyph => glyph.text).join('');
}
