import {TsmenuError} from '../../errors.js';
import {firstIsLongest, hasWordEdge, longestSafeText} from './backtracking.js';
import {backtrackingEngine, linearEngine, type Regex} from './engines.js';
import {parseRegex} from './parse.js';

export type {Found, Regex} from './engines.js';

export type RegexFlags = {
	/** Whether the locale sorts accented letters with their bare ones, so that `[a-z]` takes `é`. */
	readonly collates: boolean;
	readonly ignoreCase?: boolean;
};

/**
Compiles a POSIX extended regex that cannot hang, back references aside.

The native engine is fast and already loaded, so it runs wherever it is safe and right. The linear one is loaded for the
first text where it is not.
*/
export function compileRegex(pattern: string, {collates, ignoreCase = false}: RegexFlags): Regex {
	const tree = parseRegex(pattern, collates);
	const native = backtrackingEngine(tree, ignoreCase);
	const safeLength = longestSafeText(tree);
	// Only the native engine has true word edges, which matter more than the longest match.
	const nativeFinds = firstIsLongest(tree) || hasWordEdge(tree);

	let loaded: Regex | undefined;
	const linear = (): Regex => loaded ??= linearEngine(tree, ignoreCase) ?? native;

	return {
		test: text => (text.length <= safeLength ? native : linear()).test(text),
		find(text, from) {
			if (text.length > safeLength) {
				return linear().find(text, from);
			}

			const found = native.find(text, from);
			return found && !nativeFinds ? linear().find(text, found.start) : found;
		},
	};
}

/** A regex that matches where any of the patterns does. */
export function compileAnyOf(patterns: readonly string[], flags: RegexFlags): Pick<Regex, 'test'> | undefined {
	if (patterns.length === 0) {
		return undefined;
	}

	try {
		// Scripts for smenu count on this grouping when they number their back references.
		return compileRegex(patterns.map(pattern => `(${pattern})`).join('|'), flags);
	} catch (error) {
		if (!(error instanceof TsmenuError)) {
			throw error;
		}

		// Alone, a pattern either makes sense with its own group numbers or fails under the text that was typed.
		const regexes = patterns.map(pattern => compileRegex(pattern, flags));
		return {test: text => regexes.some(regex => regex.test(text))};
	}
}
