// Fuzzy terms: the letters in order, with anything between them.
import {type Found, foundAt} from './found.js';
import {type Codes} from './line.js';
import {type Fold, type Pattern} from './pattern.js';
import {points, type Scheme, startsBetterRun} from './scoring.js';

/** Puts each letter at the first place it can have, going from `from` by `step`. The positions come in ascending order. */
function place(letters: readonly number[], fold: Fold, codes: Codes, from: number, step: 1 | -1): number[] | undefined {
	const positions: number[] = [];
	let at = from;
	for (const letter of step === 1 ? letters : letters.toReversed()) {
		while (at >= 0 && at < codes.length && fold(codes[at]!) !== letter) {
			at += step;
		}

		if (at < 0 || at >= codes.length) {
			return undefined;
		}

		positions.push(at);
		at += step;
	}

	return step === 1 ? positions : positions.reverse();
}

/** Takes the match that ends first, or going backward the one that starts last, and tightens it. */
export function findFirst({letters, fold}: Pattern, codes: Codes, scheme: Scheme, isBackward: boolean): Found | undefined {
	const end = isBackward ? codes.length - 1 : place(letters, fold, codes, 0, 1)?.at(-1);
	const start = end === undefined ? undefined : place(letters, fold, codes, end, -1)?.[0];
	const positions = start === undefined ? undefined : place(letters, fold, codes, start, 1);
	return positions && foundAt(positions, scheme.scoreOf(codes, positions));
}

/**
The table has a row for each letter and a cell for each character, with a margin of zeros all round. A cell holds the score of the
term up to that letter in the text up to that character, and the length of the run of matched letters that ends there.
*/
let scores = new Int32Array(0);
let runs = new Int32Array(0);

function clearTable(size: number): void {
	scores = size > scores.length ? new Int32Array(size) : scores.fill(0, 0, size);
	runs = size > runs.length ? new Int32Array(size) : runs.fill(0, 0, size);
}

/** Follows the scores back from the winning cell. Between equal ways, it keeps to a run. */
function trace(winner: number, width: number): number[] {
	const positions: number[] = [];
	for (let cell = winner, prefersLetter = true; cell > width; cell--) {
		const score = scores[cell]!;
		const isTaken = score > scores[cell - width - 1]! && (score > scores[cell - 1]! || (prefersLetter && score === scores[cell - 1]));
		prefersLetter = runs[cell]! > 1 || runs[cell + width + 1]! > 0;
		if (isTaken) {
			positions.push((cell % width) - 1);
			cell -= width;
		}
	}

	return positions.reverse();
}

/** Weighs the places where the letters could be. The match is said to start where its first letter first occurs. */
export function findBest({letters, weighingFold: fold}: Pattern, codes: Codes, scheme: Scheme, isBackward: boolean): Found | undefined {
	const earliest = place(letters, fold, codes, 0, 1);
	if (!earliest) {
		return undefined;
	}

	const width = codes.length + 2;
	clearTable(width * (letters.length + 2));
	let winner = 0;
	for (const [letter, wanted] of letters.entries()) {
		for (let at = earliest[letter]!, cell = ((letter + 1) * width) + at + 1; at < codes.length; at++, cell++) {
			const skipped = scores[cell - 1]! - (runs[cell - 1]! > 0 ? points.gapStart : 1);
			scores[cell] = Math.max(0, skipped);
			if (fold(codes[at]!) !== wanted) {
				continue;
			}

			const bonus = scheme.bonusAt(codes, at);
			const runBefore = runs[cell - width - 1]!;
			const runBonus = scheme.bonusAt(codes, at - runBefore);
			const isInRun = runBefore > 0 && !startsBetterRun(bonus, runBonus);
			const taken = scores[cell - width - 1]! + points.letter + (isInRun ? Math.max(bonus, runBonus, points.run) : (letter === 0 ? 2 * bonus : bonus));
			if (letter === 0 || taken >= skipped) {
				scores[cell] = taken;
				runs[cell] = isInRun ? runBefore + 1 : 1;
			}

			const isBest = scores[cell]! > scores[winner]! || (isBackward && scores[cell] === scores[winner]);
			winner = letter === letters.length - 1 && isBest ? cell : winner;
			// A lone letter looks no further than the first boundary.
			if (letters.length === 1 && !isBackward && bonus >= points.boundary) {
				break;
			}
		}
	}

	const found = foundAt(trace(winner, width), scores[winner]!);
	return letters.length === 1 ? found : {...found, start: earliest[0]!, end: winner % width};
}
