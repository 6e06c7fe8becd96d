import Fuse from 'fuse.js';
import {type Match} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {nearestTo} from './typo/nearest.js';

type Found = {readonly mistakes: number; readonly positions: readonly number[]};
type Finder = (text: string) => Found | undefined;

const options = {includeMatches: true, ignoreLocation: true, ignoreDiacritics: true};
/** A wrong letter is forgiven from this length on, and a second one from twice that. */
const lettersPerMistake = 4;
/** Fuse counts a swap of two letters as this many mistakes, so each swap is tried as a spelling of its own. */
const mistakesPerSwap = 2;
const mostRemembered = 10_000;

function swapsOf(query: string): string[] {
	const letters = Array.from(query);
	return letters.slice(1).map((letter, at) => letters.toSpliced(at, 2, letter, letters[at]!).join(''));
}

function run(start: number, length: number): number[] {
	const positions: number[] = [];
	while (positions.length < length) {
		positions.push(start + positions.length);
	}

	return positions;
}

function askFuse(query: string, allowed: number, text: string): Found | undefined {
	const {isMatch, score, indices = []} = Fuse.match(query, text, {...options, threshold: (allowed + 0.01) / query.length});
	// Fuse marks each letter of the query wherever it stands. The longer runs are the match.
	const runs = indices.filter(([first, last]) => last > first);
	return isMatch ? {mistakes: Math.max(0.5, score * query.length), positions: runs.flatMap(([first, last]) => run(first, last - first + 1))} : undefined;
}

/** Fuse is slow, so it is shown only the stretch of a text that will be its match, and each such stretch only once. */
function finderOf(query: string): Finder {
	const spellings = [query, ...query.length >= 3 ? swapsOf(query) : []];
	const allowed = query.length < 3 ? 0 : Math.max(1, Math.floor(query.length / lettersPerMistake));
	const nearestIn = nearestTo(query);
	const answers = new Map<string, Found | undefined>();

	const answerFor = (stretch: string): Found | undefined => {
		const answer = answers.get(stretch) ?? askFuse(query, allowed, stretch);
		if (answers.size < mostRemembered) {
			answers.set(stretch, answer);
		}

		return answer;
	};

	return text => {
		const nearest = nearestIn(text);
		if (nearest && nearest.mistakes > Math.max(allowed, mistakesPerSwap)) {
			return undefined;
		}

		const lower = text.toLowerCase();
		const spelling = spellings.find(candidate => lower.includes(candidate));
		if (spelling !== undefined) {
			return {mistakes: spelling === query ? 0 : 0.9, positions: run(lower.indexOf(spelling), spelling.length)};
		}

		if (!nearest) {
			return askFuse(query, allowed, text);
		}

		const {start, mistakes} = nearest;
		const found = mistakes <= allowed ? answerFor(lower.slice(start, start + query.length + mistakes)) : undefined;
		return found && {mistakes: found.mistakes, positions: found.positions.map(position => start + position)};
	};
}

export default bundledPlugin<{key?: string}>('typo', ['key'], ({key = '%'}) => {
	let latest: {query: string; find: Finder} | undefined;
	/** Fewer mistakes first, then the shorter text. */
	const match = (query: string, text: string): Match | undefined => {
		latest = latest?.query === query ? latest : {query, find: finderOf(query.toLowerCase())};
		const found = latest.find(text);
		return found && {score: -found.mistakes - (text.length / 1e6), positions: found.positions};
	};

	return {name: 'typo', searches: [{name: 'typo', key, forgiving: true, match}]};
});
