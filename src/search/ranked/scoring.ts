/*
How a match is scored. The figures are fzf's, so that the ranking is the same.

Each matched letter earns `letter`, and a bonus if it stands where a person would aim: at the start of a word, of a part of a
path, or of a hump in camelCase. The first letter's bonus counts twice. A letter straight after a matched one earns at least the
bonus that their run began with, so that "foo" prefers `foobar` to `f-o-o`. A gap costs `gapStart`, and 1 for each
further character.
*/
import {type SchemeName} from '../../options/topics/matching.js';
import {byCodePoint, type Codes} from './line.js';
import {type MatchRules} from './rules.js';

export const points = {letter: 16, gapStart: 3, run: 4, hump: 7, boundary: 8} as const;

/** Those up to `delimiter` stand between words. */
export const classes = {white: 0, sign: 1, delimiter: 2, small: 3, capital: 4, letter: 5, digit: 6} as const;

const classCount = 8;

const schemes = {
	default: {afterWhite: 10, afterDelimiter: 9, delimiters: '/,:;|', atStart: classes.white},
	path: {afterWhite: 8, afterDelimiter: 9, delimiters: '/', atStart: classes.delimiter},
	history: {afterWhite: 8, afterDelimiter: 8, delimiters: '/,:;|', atStart: classes.white},
} as const;

function classOfCharacter(character: string): number {
	// Unicode's tables take a while to load, and most lists never need them.
	const patterns = character < '\u0080' ? [/\s/, /[a-z]/, /[A-Z]/, /\d/] : [/\p{White_Space}/u, /\p{Ll}/u, /\p{Lu}/u, /\p{N}/u, /\p{L}/u];
	const found = patterns.findIndex(pattern => pattern.test(character));
	return [classes.white, classes.small, classes.capital, classes.digit, classes.letter][found] ?? classes.sign;
}

export class Scheme {
	readonly afterWhite: number;
	readonly highestBonus: number;
	/** The class that is taken to come before a text. */
	readonly atStart: number;
	/** By the class before, times `classCount`, plus the character's own. */
	readonly bonuses: Uint8Array;
	readonly classOf: (code: number) => number;

	constructor(name: SchemeName) {
		const {afterWhite, afterDelimiter, delimiters, atStart} = schemes[name];
		this.afterWhite = afterWhite;
		this.highestBonus = Math.max(afterWhite, afterDelimiter);
		this.atStart = atStart;
		this.classOf = byCodePoint(character => (delimiters.includes(character) ? classes.delimiter : classOfCharacter(character)));
		this.bonuses = new Uint8Array(classCount * classCount).map((_, pair) => {
			const [before, own] = [Math.floor(pair / classCount), pair % classCount];
			if (own === classes.white || before === classes.white) {
				return afterWhite;
			}

			if (before <= classes.delimiter || own <= classes.delimiter) {
				return before === classes.delimiter ? afterDelimiter : points.boundary;
			}

			return (before === classes.small && own === classes.capital) || (before !== classes.digit && own === classes.digit) ? points.hump : 0;
		});
	}

	bonusAt(codes: Codes, at: number): number {
		return this.bonuses[((at === 0 ? this.atStart : this.classOf(codes[at - 1]!)) * classCount) + this.classOf(codes[at]!)]!;
	}

	isWhite(code: number | undefined): boolean {
		return code !== undefined && this.classOf(code) === classes.white;
	}

	/** Where a text begins and ends, the blanks at its edges aside. */
	contentOf(codes: Codes): {start: number; end: number} {
		return {start: Math.max(0, codes.findIndex(code => !this.isWhite(code))), end: codes.findLastIndex(code => !this.isWhite(code)) + 1};
	}

	/** The score of letters at these positions. */
	scoreOf(codes: Codes, positions: readonly number[]): number {
		let score = 0;
		let runBonus = 0;
		for (const [letter, at] of positions.entries()) {
			const bonus = this.bonusAt(codes, at);
			const gap = letter === 0 ? Infinity : at - positions[letter - 1]! - 1;
			runBonus = gap > 0 || startsBetterRun(bonus, runBonus) ? bonus : runBonus;
			score += points.letter + (gap === 0 ? Math.max(bonus, runBonus, points.run) : bonus + (letter === 0 ? bonus : -gapCost(gap)));
		}

		return score;
	}

	/** The score of a term that is a whole text, whatever its letters. */
	scoreOfWhole(length: number): number {
		return (length * (points.letter + this.afterWhite)) + this.afterWhite;
	}
}

function gapCost(length: number): number {
	return points.gapStart + length - 1;
}

export function startsBetterRun(bonus: number, runBonus: number): boolean {
	return bonus >= points.boundary && bonus > runBonus;
}

/** What a term between boundaries earns for them. An underscore only half parts two words. */
export function boundaryBonus(before: number | undefined, after: number | undefined, bonus: number): number {
	const underscore = 0x5F;
	return before === underscore ? (after === underscore ? 5 : 6) : (after === underscore ? 7 : bonus);
}

/** The longest text in which the places of a fuzzy term are weighed. In a longer one that would take too long. */
export function longestToWeigh(termLength: number, {algo}: MatchRules): number {
	return algo === 'v1' || termLength > 1000 ? 0 : Math.floor(102_400 / Math.max(1, termLength));
}
