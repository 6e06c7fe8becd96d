// A whole query, as `src/search/ranked/matcher.ts` matches it. A score is -Infinity for no match, and NaN for a text that is left to that.
import {
	endsAt, extrasAt, firstTerm, fuzzyKind, groupCeiling, partsAt, queryCeiling, scoresAt, startsAt, tablesAt, termCeiling, termCount, termEndsGroup,
	termHasCapital, termHasTwin, termIsInverse, termKind, termLongestText, termPart, termScore, termSize, textsAt, tiesAt, tiesNeedPlaces,
} from '../src/kernel/layout';
import {mayReachCeiling, scoreScattered} from './scattered';
import {isWhite, noMatch, setting} from './scoring';
import {field, firstPlace, hasLetters, placesOfAny} from './term';
import {scoreUnbroken} from './unbroken';

const firstOfTerms: usize = tablesAt + firstTerm;
const termStep: usize = 2 * termSize;
const largestKey = 0xFFFF;
const mostTermsCounted = 3;
const slash: u8 = 0x2F;

// About the call: what a step of each key adds to a tie.
let endOfTerms: usize = 0;
let caseWeight: f64 = 0;
let filenameWeight: f64 = 0;
let lengthWeight: f64 = 0;

// About the text in hand: its list of parts, and its tie.
let firstPart: usize = 0;
let endOfParts: usize = 0;
let tie: f64 = 0;

function isIn(term: usize, start: usize, end: usize): bool {
	return hasLetters(term, start, end) && (field(term, termKind) === fuzzyKind || scoreUnbroken(term, start, end) !== noMatch);
}

/** The first part that has the term, or 0. */
function partWith(term: usize): usize {
	for (let part = firstPart; part < endOfParts; part += 8) {
		if (isIn(term, load<u32>(part), load<u32>(part, 4))) {
			return part;
		}
	}

	return 0;
}

function scoreIn(term: usize, part: usize): i32 {
	const start = load<u32>(part);
	const end = load<u32>(part, 4);
	return field(term, termKind) === fuzzyKind ? scoreScattered(term, start, end, field(term, termCeiling)) : scoreUnbroken(term, start, end);
}

/** Whether every group is met. The term that answers for one is given its part, and the others 0. */
function chooseTerms(): bool {
	let isMet = false;
	let isAnswered = false;
	for (let term = firstOfTerms; term < endOfTerms; term += termStep) {
		const part: usize = isAnswered ? 0 : partWith(term);
		const isInverse = field(term, termIsInverse) !== 0;
		store<usize>(term, select<usize>(0, part, isInverse), termPart);
		isMet = isMet || (part !== 0) !== isInverse;
		isAnswered = isAnswered || (part !== 0 && !isInverse);
		if (field(term, termEndsGroup)) {
			if (!isMet) {
				return false;
			}

			isMet = isAnswered = false;
		}
	}

	return true;
}

function lengthTie(start: usize, end: usize): f64 {
	let first = start;
	let last = end;
	while (first < last && isWhite(first)) {
		first++;
	}

	while (last > first && isWhite(last - 1)) {
		last--;
	}

	return lengthWeight * <f64>min<u32>(<u32>(last - first), largestKey);
}

function filenameTie(start: usize, end: usize): f64 {
	if (filenameWeight === 0) {
		return 0;
	}

	let from = max(start, end - 1);
	while (from > start && load<u8>(from - 1) !== slash) {
		from--;
	}

	let missing = 0;
	for (let term = firstOfTerms; term < endOfTerms; term += termStep) {
		missing += <i32>(field(term, termPart) !== 0 && !isIn(term, from, end));
	}

	return filenameWeight * min(missing, mostTermsCounted);
}

/** Whether a match could take a letter in another case than was typed. In the query's alphabet it always could. */
function mayHaveOtherCase(term: usize, start: usize, end: usize): bool {
	if (start < <usize>textsAt) {
		return true;
	}

	for (let at = firstPlace(term, start); at < end; at += 64) {
		if (placesOfAny(term, at, end) !== placesOfAny(term + termSize, at, end)) {
			return true;
		}
	}

	return false;
}

function caseTie(start: usize, end: usize): f64 {
	let count = 0;
	for (let term = firstOfTerms; term < endOfTerms; term += termStep) {
		if (field(term, termPart) && field(term, termHasTwin) && (field(term, termHasCapital) || mayHaveOtherCase(term, start, end))) {
			const part = partWith(term + termSize);
			count += <i32>(part === 0 || scoreIn(term + termSize, part) < field(term, termScore));
		}
	}

	return caseWeight * min(count, mostTermsCounted);
}

/** Once the floor is at the ceiling only a better tie can win, and finding that out is far cheaper than a score. */
function mayWinAtCeiling(start: usize, end: usize, toBeat: f64): bool {
	const least = lengthTie(start, end);
	const part: usize = field(firstOfTerms, termPart);
	const isPlainTerm = part !== 0 && field(firstOfTerms, termKind) === fuzzyKind;
	return least <= toBeat && (!isPlainTerm || mayReachCeiling(firstOfTerms, load<u32>(part), load<u32>(part, 4))) && least + filenameTie(start, end) <= toBeat;
}

/** For a text that cannot reach the floor, the score may be any that does not. */
function scoreOf(start: usize, end: usize, floor: f64, toBeat: f64): f64 {
	if (!chooseTerms()) {
		return -Infinity;
	}

	let score = setting(queryCeiling);
	if (floor > score || (floor === score && !mayWinAtCeiling(start, end, toBeat))) {
		return score - 1;
	}

	// It starts at the ceiling, and each group takes off what it falls short by.
	for (let term = firstOfTerms; term < endOfTerms && score >= floor; term += termStep) {
		const part: usize = field(term, termPart);
		if (part !== 0 && end - start > <usize>field(term, termLongestText)) {
			return NaN;
		}

		store<i32>(term, part === 0 ? 0 : scoreIn(term, part), termScore);
		score += field(term, termScore) - (field(term, termEndsGroup) ? field(term, groupCeiling) : 0);
	}

	if (score < floor || setting(tiesNeedPlaces)) {
		return score < floor ? score : NaN;
	}

	tie = lengthTie(start, end) + filenameTie(start, end) + caseTie(start, end);
	return score;
}

/** Gives each text of a batch its score and its tie. Without `hasParts`, all of it is searched. */
export function rank(count: u32, hasParts: bool, floor: f64, toBeat: f64, byCase: f64, byFilename: f64, byLength: f64): void {
	endOfTerms = firstOfTerms + (termStep * setting(termCount));
	caseWeight = byCase;
	filenameWeight = byFilename;
	lengthWeight = byLength;
	endOfParts = partsAt;
	for (let text: u32 = 0; text < count; text++) {
		const start = load<u32>(4 * text, startsAt);
		const end = load<u32>(4 * text, endsAt);
		firstPart = hasParts ? endOfParts : partsAt;
		endOfParts = partsAt + (hasParts ? 4 * load<u32>(4 * text, extrasAt) : 8);
		if (!hasParts) {
			store<u32>(firstPart, start);
			store<u32>(firstPart, end, 4);
		}

		store<f64>(8 * text, start === 0 ? NaN : scoreOf(start, end, floor, toBeat), scoresAt);
		store<f64>(8 * text, tie, tiesAt);
	}
}

/** Gives each text of a batch the score 0 if some parts of it could match, so that only those are cut into parts. */
export function findLetters(count: u32): void {
	endOfTerms = firstOfTerms + (termStep * setting(termCount));
	for (let text: u32 = 0; text < count; text++) {
		let isMet = false;
		let mayMatch = true;
		for (let term = firstOfTerms; term < endOfTerms && mayMatch; term += termStep) {
			isMet = isMet || field(term, termIsInverse) !== 0 || hasLetters(term, load<u32>(4 * text, startsAt), load<u32>(4 * text, endsAt));
			mayMatch = isMet || !field(term, termEndsGroup);
			isMet = isMet && !field(term, termEndsGroup);
		}

		store<f64>(8 * text, mayMatch ? 0 : -Infinity, scoresAt);
	}
}
