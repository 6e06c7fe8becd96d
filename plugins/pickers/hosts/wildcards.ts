import {readdirSync} from 'node:fs';
import {bytesOf} from '../user-file.js';

/** `*` and `?`, and for file names `[…]` too. Each part between stars is taken at its first place, so that nothing is tried twice. */
export function wildcardRegex(pattern: string, hasSets = false): RegExp {
	const token = hasSets ? /\[[!^]?[\w.-]+\]|\W/g : /\W/g;
	const symbolOf = (found: string): string => (found === '?' ? '.' : `\\${found}`);
	const sourceOf = (part: string): string => part.replaceAll(token, found => (found.length > 1 ? found.replace('[!', '[^') : symbolOf(found)));
	const [first, ...rest] = pattern.split('*').map(part => sourceOf(part));
	const middle = rest.slice(0, -1).map((part, at) => `(?=(.*?${part}))(?:\\${at + 1})`).join('');
	try {
		return new RegExp(`^${first}${middle}${rest.length > 0 ? `.*${rest.at(-1)}` : ''}$`, 's');
	} catch {
		// A range runs backwards.
		return /(?!)/;
	}
}

function namesIn(folder: string, pattern: string): string[] {
	const regex = wildcardRegex(pattern, true);
	try {
		return readdirSync(bytesOf(folder || '/')).filter(name => regex.test(name) && (pattern.startsWith('.') || !name.startsWith('.'))).sort();
	} catch {
		return [];
	}
}

/** The paths that an absolute pattern may stand for, in the order of their names. */
export function expand(pattern: string): string[] {
	return pattern.split('/').slice(1).reduce(
		(folders, part) => folders.flatMap(folder => (/[*?[]/.test(part) ? namesIn(folder, part) : [part]).map(name => `${folder}/${name}`)),
		[''],
	);
}
