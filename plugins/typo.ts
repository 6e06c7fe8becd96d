import Fuse from 'fuse.js';
import {type Match} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

const options = {includeMatches: true, ignoreLocation: true, ignoreDiacritics: true};
/** A wrong letter is forgiven from this length on, and a second one from twice that. */
const lettersPerMistake = 4;

/** Fuse counts a swap of two letters as two mistakes, so each swap is tried as a spelling of its own. */
function swapsOf(query: string): string[] {
	const letters = Array.from(query);
	return letters.slice(1).map((letter, at) => letters.toSpliced(at, 2, letter, letters[at]!).join(''));
}

function run(start: number, length: number): number[] {
	return Array.from({length}, (_, offset) => start + offset);
}

function find(query: string, text: string): {mistakes: number; positions: number[]} | undefined {
	const lower = text.toLowerCase();
	const spellings = [query, ...query.length >= 3 ? swapsOf(query) : []];
	const spelling = spellings.find(candidate => lower.includes(candidate));
	if (spelling !== undefined) {
		return {mistakes: spelling === query ? 0 : 0.9, positions: run(lower.indexOf(spelling), spelling.length)};
	}

	const allowed = query.length < 3 ? 0 : Math.max(1, Math.floor(query.length / lettersPerMistake));
	const {isMatch, score, indices = []} = Fuse.match(query, text, {...options, threshold: (allowed + 0.01) / query.length});
	// Fuse marks each letter of the query wherever it stands. The longer runs are the match.
	const runs = indices.filter(([first, last]) => last > first);
	return isMatch ? {mistakes: Math.max(0.5, score * query.length), positions: runs.flatMap(([first, last]) => run(first, last - first + 1))} : undefined;
}

/** Fewer mistakes first, then the shorter text. */
function match(query: string, text: string): Match | undefined {
	const found = find(query.toLowerCase(), text);
	return found && {score: -found.mistakes - (text.length / 1e6), positions: found.positions};
}

export default bundledPlugin<{key?: string}>('typo', ['key'], ({key = '%'}) => ({name: 'typo', searches: [{name: 'typo', key, forgiving: true, match}]}));
