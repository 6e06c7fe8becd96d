// The figures of `src/search/ranked/scoring.ts`, which explains them.
import {bonusAfterWhite, bonusTable, classAtStart, classTable, tablesAt} from '../src/kernel/layout';

export const letterPoints = 16;
export const runPoints = 4;
export const boundaryPoints = 8;
export const noMatch = -1;

const whiteClass = 0;
const delimiterClass = 2;

/** A field of the query. */
export function setting(field: i32): i32 {
	return load<i32>(field, tablesAt);
}

function classAt(at: usize): i32 {
	return load<u8>(load<u8>(at), tablesAt + classTable);
}

export function isWhite(at: usize): bool {
	return classAt(at) === whiteClass;
}

export function partsWords(at: usize): bool {
	return classAt(at) <= delimiterClass;
}

export function bonusAt(start: usize, at: usize): i32 {
	return load<u8>((8 * select(setting(classAtStart), classAt(at - 1), at === start)) + classAt(at), tablesAt + bonusTable);
}

export function gapCost(length: i32): i32 {
	return length + 2;
}

/** The bonus that a run has once it has taken a letter with this one. */
export function runBonusWith(bonus: i32, runBonus: i32): i32 {
	return select(max(bonus, runBonus), runBonus, bonus >= boundaryPoints);
}

export function scoreOfWhole(length: i32): i32 {
	return (length * (letterPoints + setting(bonusAfterWhite))) + setting(bonusAfterWhite);
}
