import {malformedCharacter} from './utf8.js';
import {widthOf} from './width.js';

export type DisplayRules = {
	/** Whether the terminal takes UTF-8. */
	readonly utf8: boolean;
	/** Stands for whatever cannot be shown. */
	readonly substitute: string;
	/** Whether the user chose the substitute, and so wants it in the picks too. */
	readonly printsSubstitute: boolean;
	/** Whether a control character becomes a space instead. */
	readonly blankControls: boolean;
	/** Whether words are taken as they are, so that a backslash or a tab in one needs no spelling out. */
	readonly literal: boolean;
};

const namedEscapes: Readonly<Record<string, string>> = {
	'\u0007': '\\a', '\b': '\\b', '\t': '\\t', '\n': '\\n', '\v': '\\v', '\f': '\\f', '\r': '\\r', '\\': '\\\\',
};

const asciiControl = /[\u0000-\u001F\u007F]/g;
const asciiControlOrBackslash = /[\u0000-\u001F\u007F\\]/g;
const highControl = /[\u0080-\u009F]/g;
const notAscii = /[^\u0000-\u007F]/gu;
// Terminals disagree on the width of joined emoji, and direction marks can reorder a whole row.
const joinerOrDirectionMark = /[\u200B-\u200F\u202A-\u202E\u2066-\u2069]/g;
const notPrintableAscii = /[^ -~]/;
const mayBeHarmful = /[\u0000-\u001F\u007F-\u009F\u200B-\u200F\u202A-\u202E\u2066-\u2069\uDC80-\uDCFF\uFFFE\uFFFF]/;
const nextLine = '\u0085';
const markCarrier = '◌';
const tabStop = 8;

function spellOut(text: string, which: RegExp, rules: DisplayRules): string {
	return text.replaceAll(which, found => namedEscapes[found] ?? (rules.blankControls ? ' ' : rules.substitute));
}

/** Replaces what lies beyond ASCII and that the terminal could not draw, or would obey. */
function tame(text: string, rules: DisplayRules): string {
	const valid = text.replaceAll(malformedCharacter, () => rules.substitute);
	if (!rules.utf8) {
		return valid.replaceAll(notAscii, () => rules.substitute);
	}

	return valid
		.replaceAll(joinerOrDirectionMark, '')
		.replaceAll(highControl, found => (rules.blankControls || found === nextLine ? ' ' : rules.substitute));
}

/** Any text, made harmless to the terminal. */
export function harmless(text: string, rules: DisplayRules): string {
	return (rules.utf8 ? mayBeHarmful : notPrintableAscii).test(text) ? tame(spellOut(text, asciiControl, rules), rules) : text;
}

/** As `harmless`, with tabs turned into blanks. The text starts in `column`. */
export function withTabStops(text: string, rules: DisplayRules, column = 0): string {
	if (!text.includes('\t')) {
		return harmless(text, rules);
	}

	const parts = text.split('\t').map(part => harmless(part, rules));
	let at = column;
	return parts.map((part, place) => {
		const blanks = place === 0 ? 0 : tabStop - (at % tabStop);
		at += blanks + (place < parts.length - 1 ? widthOf(part) : 0);
		return ' '.repeat(blanks) + part;
	}).join('');
}

/** A word as it is shown and searched. */
export function shownForm(text: string, rules: DisplayRules): string {
	const shown = rules.literal ? withTabStops(text, rules) : harmless(text.replaceAll('\\', '\\\\'), rules);
	// The cursor would be invisible on a word made of marks alone.
	const isInvisible = widthOf(shown.slice(0, 2)) === 0 && widthOf(shown) === 0;
	return isInvisible && (shown !== '' || rules.literal) ? (rules.utf8 ? markCarrier : rules.substitute) + shown : shown;
}

/** A word as it is printed: ASCII controls are spelled out as on the screen, and all other bytes are kept. */
export function printedForm(text: string, rules: DisplayRules): string {
	if (rules.literal) {
		return text;
	}

	const printed = spellOut(text, asciiControlOrBackslash, rules);
	if (rules.printsSubstitute && !rules.utf8) {
		return tame(printed, rules);
	}

	return rules.blankControls ? printed.replaceAll(highControl, ' ') : printed;
}

export function isBlank(shown: string): boolean {
	return /^[ \u00A0\u1680\u180E\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]*$/.test(shown);
}
