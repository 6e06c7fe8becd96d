import {decodeText, TsmenuError} from 'tsmenu';
import {type Ending, failureOf, produce, type Production} from '../shell-command/produce.js';
import {whyUnstartable} from '../shell-command/start.js';

export const isInstalled = (program: string): boolean => whyUnstartable(program) === undefined;

/** All that a program prints, and how it ended. */
export async function attempt(program: string, words: readonly string[], production: Production): Promise<Ending & {readonly output: string}> {
	const pieces: Buffer[] = [];
	const run = produce(program, words, production);
	for (let step = await run.next(); ; step = await run.next()) {
		if (step.done) {
			return {...step.value, output: decodeText(Buffer.concat(pieces))};
		}

		pieces.push(step.value);
	}
}

/** The lines of a program that has to succeed. */
export async function linesFrom(program: string, words: readonly string[], production: Production): Promise<string[]> {
	const result = await attempt(program, words, production);
	const failure = failureOf(program, result);
	if (failure !== undefined) {
		throw new TsmenuError(failure);
	}

	return result.output.split('\n').filter(Boolean);
}
