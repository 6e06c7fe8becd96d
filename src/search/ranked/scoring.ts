/*
How a match is scored. The figures are fzf's, so that the ranking feels the same.

Each matched letter earns `letter`, and a bonus if it stands where a person would aim: at the start of a word, of a part of a
path, or of a hump in camelCase. The first letter's bonus counts twice. A letter straight after a matched one earns at least the
bonus that their run began with, so that "foo" prefers `foobar` to `f-o-o`. A gap costs `gapStart`, and 1 for each
further character.
*/
import {classes} from './alphabet.js';

export const points = {letter: 16, gapStart: 3, run: 4, hump: 7, boundary: 8, afterDelimiter: 9, afterWhite: 10} as const;

const classCount = 8;

function bonusBetween(before: number, own: number): number {
	if (own > classes.delimiter && before <= classes.delimiter) {
		return [points.afterWhite, points.boundary, points.afterDelimiter][before]!;
	}

	if ((before === classes.small && own === classes.capital) || (before !== classes.digit && own === classes.digit)) {
		return points.hump;
	}

	return own === classes.white ? points.afterWhite : (own <= classes.delimiter ? points.boundary : 0);
}

const bonuses = new Uint8Array(classCount * classCount).map((_, pair) => bonusBetween(Math.floor(pair / classCount), pair % classCount));

/** The bonus of the character at `at`, in a text that begins at `start`. */
export function bonusAt(codeClasses: Uint8Array, codes: Uint8Array, start: number, at: number): number {
	return bonuses[((at === start ? classes.white : codeClasses[codes[at - 1]!]!) * classCount) + codeClasses[codes[at]!]!]!;
}

/** The bonus that a run goes on with after a letter that has its own. A boundary inside a run starts a better one. */
export function runBonusAfter(runBonus: number, own: number): number {
	return own >= points.boundary && own > runBonus ? own : runBonus;
}

export function bestPossible(length: number): number {
	return (length * (points.letter + points.afterWhite)) + points.afterWhite;
}
