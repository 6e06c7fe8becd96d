/** The first of the stretches of a text that are the fewest wrong, missing or extra letters away from a query. */
export type Nearest = {readonly start: number; readonly mistakes: number};

const lastAscii = 0x7F;

/**
Myers's bit-parallel edit distance, run from the text's end so that it finds starts. It takes a query in lower case of 1 to 32 ASCII
characters, and texts in ASCII of either case. For any other it has no answer, since fuse.js first takes their accents off.
*/
export function nearestTo(query: string): (text: string) => Nearest | undefined {
	if (!/^\p{ASCII}{1,32}$/u.test(query)) {
		return () => undefined;
	}

	const {length} = query;
	const places = new Int32Array(lastAscii + 1);
	for (let at = 0; at < length; at++) {
		for (const letter of [query[at]!, query[at]!.toUpperCase()]) {
			places[letter.charCodeAt(0)]! |= 1 << (length - 1 - at);
		}
	}

	return text => {
		// A bit for each letter of the query says whether the distance rises or falls there.
		let rises = -1;
		let falls = 0;
		let distance = length;
		let mistakes = length;
		let start = 0;
		for (let at = text.length - 1; at >= 0; at--) {
			const code = text.charCodeAt(at);
			if (code > lastAscii) {
				return undefined;
			}

			const equal = places[code]!;
			const level = (((equal & rises) + rises) ^ rises) | equal | falls;
			const grows = falls | ~(level | rises);
			const shrinks = rises & level;
			distance += ((grows >>> (length - 1)) & 1) - ((shrinks >>> (length - 1)) & 1);
			rises = (shrinks << 1) | ~(level | (grows << 1));
			falls = (grows << 1) & level;
			if (distance <= mistakes) {
				mistakes = distance;
				start = at;
			}
		}

		return {start, mistakes};
	};
}
