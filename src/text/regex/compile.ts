import {TsmenuError, unlessItFails} from '../../errors.js';
import {firstIsLongest, safeLengths} from './backtracking.js';
import {Clock, OutOfTime} from './clock.js';
import {backtrackingEngine, linearEngine, nativeRegex, type Regex} from './engines.js';
import {parseRegex} from './parse.js';
import {nodesOf, sizeOf} from './syntax.js';

export type {Found, Regex} from './engines.js';

export type RegexFlags = {
	/** Whether the locale sorts accented letters with their bare ones, so that `[a-z]` takes `é`. */
	readonly collates: boolean;
	readonly ignoreCase?: boolean;
};

/** The linear engine's work is the size of the regex times the length of the text. Within either bound, it ends in good time. */
const ordinarySize = 200;
const bearableLinearSteps = 1e7;

/** The native engine gives up on a regex that is too large, or on a match that is too deep, when it first meets it. */
function explainingFailure<Result>(pattern: string, run: () => Result): Result {
	try {
		return run();
	} catch (error) {
		const shown = pattern.length > 80 ? `${pattern.slice(0, 77)}...` : pattern;
		if (error instanceof OutOfTime) {
			throw new TsmenuError(`the regex '${shown}' takes too long on this input; try it with fewer repeats, smaller counts or no back reference`);
		}

		throw error instanceof SyntaxError || error instanceof RangeError ? new TsmenuError(`the regex '${shown}' is too large to run`) : error;
	}
}

/**
Compiles a POSIX extended regex that cannot hang: it answers, or throws a `TsmenuError` within seconds.

The native engine is fast and already loaded, so it runs wherever it is safe and right. The linear one is loaded for the
first text where it is not. Where neither is sure to end soon, the clock stops it.

A `RegExp` is a program's own, and runs as it is.
*/
export function compileRegex(pattern: string | RegExp, {collates, ignoreCase = false}: RegexFlags): Regex {
	if (typeof pattern !== 'string') {
		return nativeRegex(pattern);
	}

	const tree = parseRegex(pattern, collates);
	const size = sizeOf(tree);
	const {quick, bearable} = safeLengths(tree);
	// Only the native engine has true word edges, which matter more than the longest match.
	const needsNative = nodesOf(tree).some(node => node.kind === 'edge' && node.edge !== 'start' && node.edge !== 'end');
	const nativeFinds = needsNative || firstIsLongest(tree);
	const clock = new Clock();
	const engines: {native?: Regex; linear?: Regex | false} = {};

	/** Asks the engine that suits a text of this length. */
	const ask = <Result>(length: number, wantsLinear: boolean, question: (engine: Regex) => Result): Result => {
		const linear = (wantsLinear || length > quick || (clock.isBehind && !needsNative)) && (engines.linear ??= linearEngine(tree, ignoreCase) ?? false);
		const engine = linear || (engines.native ??= backtrackingEngine(tree, ignoreCase));
		const endsSoon = linear ? size <= ordinarySize || size * length <= bearableLinearSteps : length <= bearable;
		return endsSoon ? clock.time(() => question(engine)) : clock.timeOrStop(() => question(engine));
	};

	return {
		test: text => explainingFailure(pattern, () => {
			const matches = ask(text.length, false, engine => engine.test(text));
			clock.earn(text.length);
			return matches;
		}),
		find: (text, from) => explainingFailure(pattern, () => {
			const first = ask(text.length, false, engine => engine.find(text, from));
			const mayBeShort = first && !nativeFinds && text.length <= quick;
			const found = mayBeShort ? ask(text.length, true, engine => engine.find(text, first.start)) : first;
			// What lies beyond the match earns nothing, since a global substitution will come by it again.
			clock.earn((found?.end ?? text.length) - from);
			return found;
		}),
	};
}

/** A regex that matches where any of the patterns does. */
export function compileAnyOf(patterns: ReadonlyArray<string | RegExp>, flags: RegexFlags): Pick<Regex, 'test'> | undefined {
	if (patterns.length === 0) {
		return undefined;
	}

	// Scripts for smenu count on this grouping when they number their back references.
	const areAllText = patterns.every(pattern => typeof pattern === 'string');
	const joined = areAllText ? unlessItFails(() => compileRegex(patterns.map(pattern => `(${pattern})`).join('|'), flags)) : undefined;
	// Alone, a pattern either makes sense with its own group numbers or fails under the text that was typed.
	const regexes = joined ? [] : patterns.map(pattern => compileRegex(pattern, flags));
	return joined ?? {test: text => regexes.some(regex => regex.test(text))};
}
