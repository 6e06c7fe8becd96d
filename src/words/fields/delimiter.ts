import {compileRe2} from '../../text/regex/engines.js';

/** Where a stretch of a text starts and ends. */
export type Span = readonly [start: number, end: number];

/** Cuts a text into fields. Each keeps the delimiter that ends it. */
export type Delimiter = {
	/** Where each field starts, and after those where the last one ends. */
	cuts(text: string): number[];
	/** The length of a text without the delimiter at its very end. */
	strippedLength(text: string): number;
};

const isBlank = (code: number): boolean => code === 0x20 || code === 0x09 || code === 0x0A;

const isWhiteSpace = (character: string): boolean => (character <= ' ' || character > '~') && /\p{White_Space}/u.test(character);

/** The length of a text without the white space at its end. `trimEnd` has another idea of which that is. */
export function trimmedLength(text: string): number {
	let end = text.length;
	while (isWhiteSpace(text.charAt(end - 1))) {
		end--;
	}

	return end;
}

/** As in awk. Blanks at the start belong to no field. */
const blanks: Delimiter = {
	cuts(text) {
		const cuts: number[] = [];
		for (let at = 0; at < text.length; at++) {
			if (!isBlank(text.charCodeAt(at)) && (at === 0 || isBlank(text.charCodeAt(at - 1)))) {
				cuts.push(at);
			}
		}

		cuts.push(text.length);
		return cuts;
	},
	strippedLength: trimmedLength,
};

const everyCharacter: Delimiter = {
	cuts: text => [...Array.from(text.matchAll(/./gsu), ({index}) => index), text.length],
	strippedLength: text => text.length,
};

/** A text that ends in the delimiter has an empty last field. */
function fixed(delimiter: string): Delimiter {
	return {
		cuts(text) {
			const cuts = [0];
			for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + delimiter.length)) {
				cuts.push(at + delimiter.length);
			}

			cuts.push(text.length);
			return cuts;
		},
		strippedLength: text => text.length - (text.endsWith(delimiter) ? delimiter.length : 0),
	};
}

function byMatches(matchesIn: (text: string) => Span[]): Delimiter {
	return {
		cuts(text) {
			const cuts = [0, ...matchesIn(text).map(([, end]) => end)];
			return cuts.at(-1)! < text.length ? [...cuts, text.length] : cuts;
		},
		strippedLength(text) {
			const last = matchesIn(text).at(-1);
			return last?.[1] === text.length ? last[0] : text.length;
		},
	};
}

function byRegex(pattern: string): Delimiter | undefined {
	// The usual patterns, such as `[:,]` and `\s+`, mean the same to the far quicker built-in engine, and cannot make it backtrack.
	const isSimple = /^(?:[^\\.+*?()|[\]{}^$]|\\[\\.+*?()|[\]{}^$ds]|\[[^\\[\]^-]+\])+\+?$/u.test(pattern);
	if (isSimple) {
		const simple = new RegExp(pattern.replaceAll(/\\./g, escape => (escape === '\\s' ? '[\t\n\f\r ]' : escape)), 'gu');
		return byMatches(text => Array.from(text.matchAll(simple), found => [found.index, found.index + found[0].length]));
	}

	const regex = compileRe2(pattern);
	return regex && byMatches(text => {
		const spans: Span[] = [];
		for (const matcher = regex.matcher(text); matcher.find();) {
			// An empty match straight after another is none.
			if (matcher.end() !== spans.at(-1)?.[1]) {
				spans.push([matcher.start(), matcher.end()]);
			}
		}

		return spans;
	});
}

/** A regex in RE2's syntax, unless it is one character, has nothing special, or is no regex. Without one, blanks part the fields. */
export function parseDelimiter(given: string | undefined): Delimiter {
	if (!given) {
		return given === undefined ? blanks : everyCharacter;
	}

	const delimiter = given.replaceAll('\\t', '\t');
	return (delimiter.length > 1 && /[\\.+*?()|[\]{}^$]/.test(delimiter) ? byRegex(delimiter) : undefined) ?? fixed(delimiter);
}
