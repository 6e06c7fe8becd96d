// What decides between equal scores. Each tie-break gives a key, and the lower key wins.
import {type Tiebreak} from '../../options/topics/matching.js';
import {type Found} from './found.js';
import {type Codes, type Line} from './line.js';
import {type Scheme} from './scoring.js';

export const largestKey = 0xFFFF;
const mostTermsCounted = 3;

/** Whether a tie-break depends on where in the line the terms were found. */
export function isByPlace(name: Tiebreak): boolean {
	return ['begin', 'end', 'chunk', 'pathname'].includes(name);
}

/** How many values a key can take. Three of the widest and both narrow ones fit in one number. */
export function keyRange(name: Tiebreak): number {
	return name === 'index' ? 1 : (name === 'case' || name === 'filename' ? mostTermsCounted : largestKey) + 1;
}

/** Puts a key after those that are in `keys`. */
export function withKey(keys: number, key: number, range: number): number {
	return (keys * range) + Math.max(0, Math.min(key, range - 1));
}

/** Where the last part of a path starts. The slash that ends a folder's name is part of it. */
export function filenameStart(codes: Codes, start: number, end: number): number {
	let at = end - 1;
	while (at > start && codes[at - 1] !== 0x2F) {
		at--;
	}

	return Math.max(at, start);
}

export function placeKey(name: 'begin' | 'end' | 'chunk' | 'pathname', line: Line, scheme: Scheme, finds: readonly Found[]): number {
	if (finds.length === 0) {
		return largestKey;
	}

	const {codes, text} = line;
	const content = scheme.contentOf(codes);
	const ends = finds.map(({end}) => end);
	let start = Math.min(...finds.map(found => found.start));
	let end = Math.max(...ends);
	const indent = Math.min(start, content.end === 0 ? start : content.start);
	switch (name) {
		case 'begin': return Math.min(...ends) - indent;
		case 'end': return largestKey - Math.floor(largestKey * (end - indent) / (content.end - content.start + 1));
		case 'pathname': {
			// The slash is counted in bytes and the match in characters, as fzf does.
			const slash = Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\'));
			const offset = slash < 0 ? -1 : Buffer.byteLength(text.slice(0, slash));
			return offset <= start ? start - offset : largestKey;
		}

		default: {
			while (start > 0 && !scheme.isWhite(codes[start - 1])) {
				start--;
			}

			while (end < codes.length && !scheme.isWhite(codes[end])) {
				end++;
			}

			return end - start;
		}
	}
}
