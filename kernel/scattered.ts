// Fuzzy terms, as `findBest` in `src/search/ranked/scattered.ts` scores them.
import {highestBonus, isBackward, sameBeforeTable, termLength} from '../src/kernel/layout';
import {bonusAt, boundaryPoints, gapCost, letterPoints, noMatch, runBonusWith, runPoints, setting} from './scoring';
import {field, isLetterAt, letterAt, placesOfAny} from './term';

// Of each row of the plain matcher's table, only the latest cell that took its letter is kept. The cells after it follow from the gap.
const rowSize = 8;
const rowScore = 0;
const rowRunBonus = 2;
const rowAt = 4;

/** That takes its first letter after the best kind of boundary. */
export function mayReachCeiling(term: usize, start: usize, end: usize): bool {
	for (let window = start; window < end; window += 64) {
		for (let places = placesOfAny(term, window, end); places !== 0; places &= places - 1) {
			const at = window + <usize>ctz(places);
			if (isLetterAt(term, 0, at) && bonusAt(start, at) === setting(highestBonus)) {
				return true;
			}
		}
	}

	return false;
}

/** One pass over the text, which does work only at characters that are in the term. The rows lie at the very start of the memory. */
export function scoreScattered(term: usize, start: usize, end: usize, ceiling: i32): i32 {
	const last = field(term, termLength) - 1;
	let reached = 0;
	let winner = noMatch;
	for (let window = start; window < end && winner < ceiling; window += 64) {
		for (let places = placesOfAny(term, window, end); places !== 0; places &= places - 1) {
			const at = window + <usize>ctz(places);
			for (let letter = letterAt(term, at); letter >= 0; letter = load<i8>(term + letter, sameBeforeTable)) {
				if (letter > reached) {
					continue;
				}

				const row = rowSize * letter;
				const bonus = bonusAt(start, at);
				let runBonus = bonus;
				let score = letterPoints + (2 * bonus);
				if (letter > 0) {
					const before: i32 = load<i16>(row - rowSize, rowScore);
					const gap = <i32>(at - load<u32>(row - rowSize, rowAt)) - 1;
					runBonus = select(bonus, runBonusWith(bonus, load<i16>(row - rowSize, rowRunBonus)), gap > 0);
					score = letterPoints + select(max(0, before - gapCost(gap)) + bonus, before + max(max(bonus, runBonus), runPoints), gap > 0);
					if (letter < reached && score < <i32>load<i16>(row, rowScore) - gapCost(<i32>(at - load<u32>(row, rowAt)))) {
						continue;
					}
				} else if (last === 0 && bonus >= boundaryPoints && !setting(isBackward)) {
					return score;
				}

				reached += <i32>(letter === reached);
				winner = select(max(score, winner), winner, letter === last);
				store<i16>(row, score, rowScore);
				store<i16>(row, runBonus, rowRunBonus);
				store<u32>(row, at, rowAt);
			}
		}
	}

	return winner;
}
