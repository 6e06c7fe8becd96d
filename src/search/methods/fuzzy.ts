import {type BuiltInSearch, type ByteScorer} from '../../plugin/method.js';
import {type Match} from '../../plugin/types.js';
import {foldCase} from '../../text/fold.js';
import {characters} from '../../text/utf8.js';
import {contentBounds} from '../bounds.js';

// One query meets every word, so it is taken apart once.
let prepared = {query: '', letters: [] as string[]};

function lettersOf(query: string): readonly string[] {
	prepared = prepared.query === query ? prepared : {query, letters: characters(foldCase(query))};
	return prepared.letters;
}

/** The fewer characters a match skips between its first and its last, the better it is. */
function scored(positions: readonly number[]): Match {
	return {score: positions.length - 1 - (positions.at(-1)! - positions[0]!), positions};
}

/** Takes each letter as far right as it can be, going back from `end`. A match must exist. */
function tightenBackwards(letters: readonly string[], folded: string, end: number): Match {
	const positions = letters.map(() => 0);
	for (let index = letters.length - 1, limit = end; index >= 0; index--) {
		limit = folded.lastIndexOf(letters[index]!, limit - 1);
		positions[index] = limit;
	}

	return scored(positions);
}

/** Of all the ways to find the letters in order, takes the tightest among those that end first. */
function match(query: string, text: string): Match | undefined {
	const letters = lettersOf(query);
	const folded = foldCase(text);
	let end = 0;
	for (const letter of letters) {
		const position = folded.indexOf(letter, end);
		if (position < 0) {
			return undefined;
		}

		end = position + letter.length;
	}

	return tightenBackwards(letters, folded, end);
}

const lowerCase = new Uint8Array(256).map((_, byte) => (byte >= 0x41 && byte <= 0x5A ? byte + 0x20 : byte));

/** `match` on bytes. */
function scorer(query: string): ByteScorer {
	const letters = Buffer.from(foldCase(query));
	return (bytes, start, end, isAscii, floor) => {
		if (!isAscii) {
			return Number.NaN;
		}

		let at = start - 1;
		for (let letter = 0; letter < letters.length; letter++) {
			const wanted = letters[letter];
			do {
				if (++at >= end) {
					return -Infinity;
				}
			} while (lowerCase[bytes[at]!] !== wanted);
		}

		const last = at;
		for (let letter = letters.length - 2; letter >= 0 && floor < 0; letter--) {
			do {
				at--;
			} while (lowerCase[bytes[at]!] !== letters[letter]);
		}

		return Math.min(0, letters.length - 1 - (last - at));
	};
}

export const fuzzy: BuiltInSearch = {
	name: 'fuzzy',
	key: ['~', '*'],
	narrows: true,
	forgiving: true,
	tuning: {topScore: 0, needs: query => query, scorer},
	match,
	/** Only the outermost letter is tied to the side, and it must be there in its exact case. */
	matchAt(query, text, side) {
		const loose = match(query, text);
		const {start, end} = contentBounds(text);
		const typed = characters(query);
		if (side === 'end') {
			return loose && text.endsWith(typed.at(-1)!, end) ? tightenBackwards(lettersOf(query), foldCase(text), end) : undefined;
		}

		return loose && text.startsWith(typed[0]!, start) ? scored([start, ...loose.positions.slice(1)]) : undefined;
	},
};
