// A query as the kernel reads it. `src/kernel/layout.ts` says what each field is.
import * as layout from '../../../kernel/layout.js';
import {type Matcher} from '../matcher.js';
import {type Pattern} from '../pattern.js';
import {longestToWeigh, points} from '../scoring.js';
import {isByPlace} from '../tiebreaks.js';
import {Alphabet} from './alphabet.js';

export type QueryImage = {readonly bytes: Int8Array; readonly alphabet: Alphabet};

const kinds = {
	fuzzy: layout.fuzzyKind, exact: layout.exactKind, boundary: layout.boundaryKind,
	prefix: layout.prefixKind, suffix: layout.suffixKind, whole: layout.wholeKind,
};

type Field = readonly [offset: number, value: number | boolean];

function setFields(record: Int8Array, fields: readonly Field[]): void {
	const numbers = new Int32Array(record.buffer, record.byteOffset);
	for (const [offset, value] of fields) {
		numbers[offset / 4] = Number(value);
	}
}

/** No match scores more. */
function ceilingOf({kind, letters, isInverse}: Pattern, {scheme: {highestBonus}}: Matcher): number {
	return isInverse ? 0 : (letters.length * (points.letter + highestBonus)) + (highestBonus * (kind === 'boundary' ? 2 : 1));
}

function writeTerm(record: Int8Array, pattern: Pattern, matcher: Matcher): void {
	const {kind, letters, isInverse, asTyped, text} = pattern;
	setFields(record, [
		[layout.termKind, kinds[kind]],
		[layout.termIsInverse, isInverse],
		[layout.termLength, letters.length],
		[layout.termCeiling, ceilingOf(pattern, matcher)],
		[layout.termHasTwin, asTyped !== undefined],
		[layout.termHasCapital, text !== text.toLowerCase()],
		[layout.termLongestText, kind === 'fuzzy' ? longestToWeigh(letters.length, matcher.rules) : -1],
		[layout.termStartsWhite, matcher.scheme.isWhite(letters[0])],
		[layout.termEndsWhite, matcher.scheme.isWhite(letters.at(-1))],
	]);
	const ofAscii = record.subarray(layout.lastLetterTable, layout.lastLetterTable + 0x80);
	for (const [letter, code] of letters.entries()) {
		const same = letters.lastIndexOf(code);
		// At most a capital and its small letter. If there is none, no ASCII byte equals the probe.
		const [first, last] = [ofAscii.indexOf(same), ofAscii.lastIndexOf(same)];
		record[layout.letterTable + letter] = same;
		record[layout.sameBeforeTable + letter] = letter === 0 ? -1 : letters.lastIndexOf(code, letter - 1);
		record[layout.probeTable + letter] = last;
		record[layout.caseBitTable + letter] = first ^ last;
		for (const byte of last < 0 ? [] : [first, last]) {
			record[layout.nibbleTable + (byte & 15)]! |= 1 << (byte >> 4);
		}
	}
}

/** Nothing for a query that is too large for the kernel. */
export function imageOf(matcher: Matcher): QueryImage | undefined {
	const {groups, scheme, isBackward, tiebreaks} = matcher;
	const terms = groups.flat();
	const fits = ({letters: {length}}: Pattern): boolean => length > 0 && length <= layout.mostLetters;
	const letterCount = terms.reduce((sum, {letters}) => sum + letters.length, 0);
	if (terms.length > layout.mostTerms || letterCount > 1000 || !terms.every(term => fits(term) && fits(term.asTyped ?? term))) {
		return undefined;
	}

	const bytes = new Int8Array(layout.firstTerm + (2 * layout.termSize * terms.length));
	const records = new Map(terms.flatMap((term, at) => [term, term.asTyped ?? []].flat()
		.map((pattern, twin) => [pattern, bytes.subarray(layout.firstTerm + (((2 * at) + twin) * layout.termSize))] as const)));
	const lastLetters = new Map(Array.from(records, ([pattern, record]) => [pattern, record.subarray(layout.lastLetterTable)]));
	const alphabet = new Alphabet(matcher, bytes.subarray(layout.classTable), lastLetters);
	for (const [pattern, record] of records) {
		writeTerm(record, pattern, matcher);
	}

	const ceilings = groups.map(group => Math.max(...group.map(term => ceilingOf(term, matcher))));
	for (const [at, group] of groups.entries()) {
		setFields(records.get(group.at(-1)!)!, [[layout.termEndsGroup, true], [layout.groupCeiling, ceilings[at]!]]);
	}

	bytes.set(scheme.bonuses, layout.bonusTable);
	setFields(bytes, [
		[layout.termCount, terms.length],
		[layout.queryCeiling, ceilings.reduce((sum, ceiling) => sum + ceiling, 0)],
		[layout.isBackward, isBackward],
		[layout.classAtStart, scheme.atStart],
		[layout.bonusAfterWhite, scheme.afterWhite],
		[layout.highestBonus, scheme.highestBonus],
		[layout.tiesNeedPlaces, tiebreaks.some(name => isByPlace(name))],
	]);
	return {bytes, alphabet};
}
