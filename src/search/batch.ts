// Entries are scored a batch at a time, since that is how the kernel takes them.
import {batchSize} from '../kernel/layout.js';
import {WordList} from '../words/word-list.js';
import {type Entries, scorerFor} from './entries.js';
import {type KernelScorer} from './ranked/in-kernel/scorer.js';
import {type RankedMethod} from './ranked/method.js';

/** For each entry of a batch its score, or `-Infinity` for no match, and its tie. The arrays are only lent, and may be changed. */
export type Scores = {readonly scores: Float64Array; readonly ties: Float64Array};

/** For a match that cannot beat the score `floor` with the tie `toBeat`, it may give any other score that does not. */
export type BatchScorer = (batch: Uint32Array, floor: number, toBeat: number) => Scores;

const newScores = (): Scores => ({scores: new Float64Array(batchSize), ties: new Float64Array(batchSize)});

export function * batchesOf(entries: Uint32Array): Generator<[batch: Uint32Array, from: number]> {
	for (let from = 0; from < entries.length; from += batchSize) {
		yield [entries.subarray(from, from + batchSize), from];
	}
}

export function batchScorerFor(method: RankedMethod, entries: Entries, query: string): BatchScorer {
	const scoreOne = scorerFor(method, entries, query);
	const {scores, ties} = newScores();
	let inKernel: KernelScorer | undefined;
	return (batch, floor, toBeat) => {
		const hasKernel = entries instanceof WordList && entries.searchedColumn(batch[0]!).kernel;
		const decided = hasKernel && (inKernel ??= method.inKernel?.(query))?.score(entries, batch, floor, toBeat);
		if (decided) {
			scores.set(decided.scores);
			ties.set(decided.ties);
		} else {
			scores.fill(Number.NaN);
		}

		const tie = {toBeat, key: 0};
		for (let at = 0; at < batch.length; at++) {
			if (Number.isNaN(scores[at])) {
				scores[at] = scoreOne(batch[at]!, floor, tie);
				ties[at] = tie.key;
			}
		}

		return {scores, ties};
	};
}

/** Gives each match of a scorer another score. */
export function rescored(score: BatchScorer, change: (entry: number, score: number) => number): BatchScorer {
	return (batch, floor, toBeat) => {
		const scored = score(batch, floor, toBeat);
		const {scores} = scored;
		for (let at = 0; at < batch.length; at++) {
			scores[at] = scores[at] === -Infinity ? -Infinity : change(batch[at]!, scores[at]!);
		}

		return scored;
	};
}

/** Takes every entry for a match, and all for equal. */
export function evenScorer(): BatchScorer {
	const {scores, ties} = newScores();
	return () => ({scores: scores.fill(0), ties});
}
