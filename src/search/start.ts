import {fail} from '../errors.js';
import {compileRegex, type RegexFlags} from '../text/regex/compile.js';
import {type WordList} from '../words/word-list.js';
import {type WordView} from '../words/word-view.js';
import {collect, type Matches, noMatches} from './matches.js';

/** Finds the word on which the cursor starts, as `best`. Words that match a pattern are all in `places`. */
export type Start = (words: WordView) => Matches;

function atPosition(pattern: string): Start {
	const digits = pattern === '#' || pattern === '#last'
		? 'Infinity'
		: /^#\s*([+-]?\d+)$/.exec(pattern)?.[1]
			?? fail(`invalid start '${pattern}': # takes a number or 'last'`);

	return words => ({...noMatches, best: words.previousSelectable(Number(digits) < 0 || words.count === 0 ? -1 : words.placeOfOrdinal(Number(digits)))});
}

function where(test: (words: WordList, index: number) => boolean): Start {
	return words => collect(words, index => (test(words.list, index) ? 0 : -Infinity));
}

/** Reads `#N`, `#last`, `/regex`, `=word` or a prefix. */
export function parseStart(pattern: string | undefined, flags: RegexFlags): Start {
	if (!pattern) {
		return () => noMatches;
	}

	const rest = pattern.slice(1);
	switch (pattern[0]) {
		case '#': return atPosition(pattern);
		case '=': return where((words, index) => words.shown(index) === rest);
		case '/': {
			const regex = compileRegex(rest, flags);
			return where((words, index) => regex.test(words.printed(index)));
		}

		default: return where((words, index) => words.shown(index).startsWith(pattern));
	}
}
