import {createRequire} from 'node:module';
import type * as Re2js from 're2js';
import {type Node} from './syntax.js';
import {javaScript, re2, translate} from './translate.js';

/** A match. `groups[0]` is all of it; a group that took no part is empty. */
export type Found = {readonly start: number; readonly end: number; readonly groups: readonly string[]};

export type Regex = {
	test(text: string): boolean;
	/** The first match that starts at or after `from`. Anchors still see the whole text. */
	find(text: string, from: number): Found | undefined;
};

export function backtrackingEngine(tree: Node, ignoreCase: boolean): Regex {
	const regex = new RegExp(translate(tree, javaScript), ignoreCase ? 'giu' : 'gu');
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

/** Returns nothing for what RE2 refuses: back references, and counts above 1,000. */
export function linearEngine(tree: Node, ignoreCase: boolean): Regex | undefined {
	const {RE2JS, RE2JSSyntaxException} = createRequire(import.meta.url)('re2js') as typeof Re2js;
	let regex: Re2js.RE2JS;
	try {
		regex = RE2JS.compile(translate(tree, re2), RE2JS.LONGEST_MATCH | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0));
	} catch (error) {
		if (error instanceof RE2JSSyntaxException) {
			return undefined;
		}

		throw error;
	}

	return {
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
