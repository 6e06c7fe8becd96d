// The last guard against a hang, for what no engine can do quickly.
import {type Context as Sandbox, createContext, Script} from 'node:vm';
import {errorCode} from '../../errors.js';

/** How many milliseconds a regex may fall behind the pace below. */
const mostDebt = 3000;
/** Several times slower than the slower engine is on an ordinary regex, which can therefore take input of any size. */
const timePerCall = 0.02;
const timePerCharacter = 0.005;
/** The process may have been suspended, so no one call that ended by itself counts for more. */
const largestCharge = 1000;

/** Bun's engine cannot be stopped, and after much backtracking says that nothing matches, so a slow answer of its may be wrong. */
const slowestTrusted = 'Bun' in globalThis ? 200 : Infinity;

export class OutOfTime extends Error {}

let stoppable: {script: Script; context: Sandbox} | undefined;

/** Keeps one regex's account of the time that it takes against the text that it gets through. */
export class Clock {
	#debt = 0;

	get isBehind(): boolean {
		return this.#debt > mostDebt / 10;
	}

	earn(characters: number): void {
		this.#debt = Math.max(0, this.#debt - timePerCall - (characters * timePerCharacter));
		if (this.#debt > mostDebt) {
			this.#runOut();
		}
	}

	/** For work that is sure to end soon. Whole milliseconds are cheap to read, and add up right over many calls. */
	time<Result>(work: () => Result): Result {
		const start = Date.now();
		const result = work();
		this.#debt += Math.min(Math.max(0, Date.now() - start), largestCharge);
		return result;
	}

	/** For work that may never end. Only a script can be stopped halfway, and that costs a thread for each call. */
	timeOrStop<Result>(work: () => Result): Result {
		stoppable ??= {script: new Script('work()'), context: createContext({})};
		stoppable.context.work = () => this.time(work);
		try {
			const before = this.#debt;
			const result = stoppable.script.runInContext(stoppable.context, {timeout: mostDebt}) as Result;
			return !result && this.#debt - before > slowestTrusted ? this.#runOut() : result;
		} catch (error) {
			if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
				this.#runOut();
			}

			throw error;
		} finally {
			stoppable.context.work = undefined;
		}
	}

	#runOut(): never {
		this.#debt = 0;
		throw new OutOfTime();
	}
}
