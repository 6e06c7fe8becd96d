import {createRequire} from 'node:module';
import type * as Re2js from 're2js';
import {type Node, nodesOf, sizeOf} from './syntax.js';
import {javaScript, re2, translate} from './translate.js';

/** A match. `groups[0]` is all of it; a group that took no part is empty. */
export type Found = {readonly start: number; readonly end: number; readonly groups: readonly string[]};

export type Regex = {
	test(text: string): boolean;
	/** The first match that starts at or after `from`. Anchors still see the whole text. */
	find(text: string, from: number): Found | undefined;
};

/** The native engine is slow to compile a class of all letters, and cannot be stopped meanwhile. A word edge takes up to four. */
const mostLetterClasses = 4000;

export function backtrackingEngine(tree: Node, ignoreCase: boolean): Regex {
	const source = translate(tree, javaScript);
	if (source.split(String.raw`\p{L`).length > mostLetterClasses) {
		throw new RangeError('too many classes');
	}

	return nativeRegex(new RegExp(source, ignoreCase ? 'iu' : 'u'));
}

/** Where the original last matched makes no difference. */
export function nativeRegex({source, flags}: RegExp): Regex {
	const regex = new RegExp(source, `${flags.replaceAll(/[gy]/g, '')}g`);
	return {
		test(text) {
			regex.lastIndex = 0;
			return regex.test(text);
		},
		find(text, from) {
			regex.lastIndex = from;
			const found = regex.exec(text);
			return found ? {start: found.index, end: regex.lastIndex, groups: Array.from(found, (group?: string) => group ?? '')} : undefined;
		},
	};
}

/** Gives nothing for a pattern that RE2 refuses. */
export function compileRe2(pattern: string, {longest = false, ignoreCase = false} = {}): Re2js.RE2JS | undefined {
	const {RE2JS, RE2JSSyntaxException} = createRequire(import.meta.url)('re2js') as typeof Re2js;
	try {
		return RE2JS.compile(pattern, (longest ? RE2JS.LONGEST_MATCH : 0) | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0));
	} catch (error) {
		if (error instanceof RE2JSSyntaxException) {
			return undefined;
		}

		throw error;
	}
}

/** RE2 refuses counts that multiply to more than this. */
const largestCount = 1000;
const largestSize = 20_000;

/** Returns nothing for what RE2 cannot do: back references, and counts that are too large even when those on characters are written out. */
export function linearEngine(tree: Node, ignoreCase: boolean): Regex | undefined {
	const size = sizeOf(tree);
	const nodes = nodesOf(tree);
	if (nodes.some(({kind}) => kind === 'reference') || size > largestSize + nodes.length) {
		return undefined;
	}

	const regex = compileRe2(translate(tree, {...re2, writesCountsOut: size > largestCount}), {longest: true, ignoreCase});
	return regex && {
		test: text => regex.test(text),
		find(text, from) {
			const matcher = regex.matcher(text);
			if (!matcher.find(from)) {
				return undefined;
			}

			const groups = Array.from({length: matcher.groupCount() + 1}, (_, group) => matcher.group(group) ?? '');
			return {start: matcher.start(), end: matcher.end(), groups};
		},
	};
}
