import {walkFiles, type WalkOptions} from 'tsmenu';
import {ignoredByGit} from './ignored.js';

/** A path that no program takes for an option, nor an editor for a command. */
export const asArgument = (path: string): string => (/^[-+]/.test(path) ? `./${path}` : path);

/** The paths that git would not ignore, nearest first, one folder's at a time. */
export async function * unignoredFiles({skip = ['.hg', '.svn'], ...options}: WalkOptions): AsyncGenerator<string[]> {
	const isIgnored = await ignoredByGit();
	for (const paths of walkFiles({...options, skip, omit: (path, isFolder) => /(?:^|\/)\.git$/.test(path) || isIgnored(path, isFolder)})) {
		yield paths.map(path => asArgument(path));
	}
}
