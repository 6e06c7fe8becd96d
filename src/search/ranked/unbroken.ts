// The terms whose letters stand together: exact, anchored, and between boundaries.
import {type Found, foundAt} from './found.js';
import {type Codes} from './line.js';
import {type Pattern} from './pattern.js';
import {boundaryBonus, classes, points, type Scheme} from './scoring.js';

/** The first and the last place at which the term may start. An anchor looks past blanks, unless the term has one there itself. */
function startsOf({kind, letters}: Pattern, codes: Codes, scheme: Scheme): [first: number, last: number] {
	if (kind === 'exact' || kind === 'boundary') {
		return [0, codes.length - letters.length];
	}

	const {start, end} = scheme.contentOf(codes);
	const first = scheme.isWhite(letters[0]) ? 0 : start;
	const last = (scheme.isWhite(letters.at(-1)) ? codes.length : end) - letters.length;
	switch (kind) {
		case 'prefix': return [first, first];
		case 'suffix': return [last, last];
		default: return first === last ? [first, last] : [0, -1];
	}
}

/** Takes the first occurrence that starts at a boundary, or else the first of those with the best bonus. */
export function findUnbroken(pattern: Pattern, codes: Codes, scheme: Scheme, isBackward: boolean): Found | undefined {
	const {kind, letters, fold} = pattern;
	const [first, last] = startsOf(pattern, codes, scheme);
	const isOutsideWord = (at: number): boolean => at < 0 || at >= codes.length || scheme.classOf(codes[at]!) <= classes.delimiter;
	const occursAt = (at: number): boolean =>
		at >= 0 && at + letters.length <= codes.length && letters.every((letter, offset) => fold(codes[at + offset]!) === letter);
	let start = 0;
	let bestBonus = -1;
	for (let at = isBackward ? last : first; at >= first && at <= last && bestBonus < points.boundary; at += isBackward ? -1 : 1) {
		if (occursAt(at) && (kind !== 'boundary' || (isOutsideWord(at - 1) && isOutsideWord(at + letters.length)))) {
			const bonus = at === 0 ? scheme.afterWhite : scheme.bonusAt(codes, at);
			start = bonus > bestBonus ? at : start;
			bestBonus = Math.max(bonus, bestBonus);
		}
	}

	if (bestBonus < 0) {
		return undefined;
	}

	const positions = letters.map((_, offset) => start + offset);
	switch (kind) {
		case 'whole': return foundAt(positions, scheme.scoreOfWhole(letters.length));
		case 'boundary': return foundAt(positions, scheme.scoreOfWhole(letters.length) + boundaryBonus(codes[start - 1], codes[start + letters.length], bestBonus));
		default: return foundAt(positions, scheme.scoreOf(codes, positions));
	}
}
