// The terms whose letters stand together, as `src/search/ranked/unbroken.ts` scores them.
import {
	bonusAfterWhite, boundaryKind, isBackward, prefixKind, suffixKind, termEndsWhite, termKind, termLength, termStartsWhite, wholeKind,
} from '../src/kernel/layout';
import {bonusAt, boundaryPoints, isWhite, letterPoints, noMatch, partsWords, runBonusWith, runPoints, scoreOfWhole, setting} from './scoring';
import {field, isLetterAt} from './term';

const underscore: u8 = 0x5F;

function standsApart(start: usize, end: usize, from: usize, to: usize): bool {
	return (from === start || partsWords(from - 1)) && (to === end || partsWords(to));
}

function occursAt(term: usize, start: usize, end: usize, at: usize): bool {
	const length = field(term, termLength);
	let letter = 0;
	while (letter < length && isLetterAt(term, letter, at + letter)) {
		letter++;
	}

	return letter === length && (field(term, termKind) !== boundaryKind || standsApart(start, end, at, at + length));
}

/** The first that starts at a boundary, or else the first of those with the best bonus. 0 if there is none. */
function bestOccurrence(term: usize, start: usize, end: usize, from: usize, to: usize): usize {
	const step = <usize>(1 - (2 * setting(isBackward)));
	let best: usize = 0;
	let bestBonus = -1;
	for (let at = step === 1 ? from : to; at >= from && at <= to && bestBonus < boundaryPoints; at += step) {
		if (occursAt(term, start, end, at) && bonusAt(start, at) > bestBonus) {
			best = at;
			bestBonus = bonusAt(start, at);
		}
	}

	return best;
}

/** An anchor looks past blanks, unless the term has one there itself. */
function find(term: usize, start: usize, end: usize): usize {
	const kind = field(term, termKind);
	const length = field(term, termLength);
	const isAnchored = kind >= prefixKind;
	let first = start;
	let last = end - length;
	while (isAnchored && first < end && isWhite(first) && !field(term, termStartsWhite)) {
		first++;
	}

	while (isAnchored && last >= start && isWhite(last + length - 1) && !field(term, termEndsWhite)) {
		last--;
	}

	const from = kind === suffixKind || kind === wholeKind ? max(start, last) : first;
	const to = kind === prefixKind || kind === wholeKind ? min(first, end - length) : last;
	return kind === wholeKind && first !== last ? 0 : bestOccurrence(term, start, end, from, to);
}

export function scoreUnbroken(term: usize, start: usize, end: usize): i32 {
	const kind = field(term, termKind);
	const length = field(term, termLength);
	const at = find(term, start, end);
	if (at === 0 || kind === wholeKind) {
		return at === 0 ? noMatch : scoreOfWhole(length);
	}

	let runBonus = bonusAt(start, at);
	if (kind === boundaryKind) {
		// An underscore only half parts two words.
		const isBefore = at > start && load<u8>(at - 1) === underscore;
		const isAfter = at + length < end && load<u8>(at + length) === underscore;
		return scoreOfWhole(length) + (isBefore ? 6 - <i32>isAfter : (isAfter ? 7 : (at === start ? setting(bonusAfterWhite) : runBonus)));
	}

	let score = (length * letterPoints) + (2 * runBonus);
	for (let letter = 1; letter < length; letter++) {
		const bonus = bonusAt(start, at + letter);
		runBonus = runBonusWith(bonus, runBonus);
		score += max(max(bonus, runBonus), runPoints);
	}

	return score;
}
