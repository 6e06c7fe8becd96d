// Where configuration files are: in cosmiconfig's places and order, which a test holds this to. Its own search cannot be used, since
// merely setting one up runs the current folder's `.config/config.js`. This runs at every start, so it loads nothing.
import {existsSync, readFileSync, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {unlessItFails} from '../../errors.js';
import {type Variables} from '../../options/settings/locale.js';
import {decodeFile} from '../../text/byte-order.js';

const extensions = ['.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs', '.mts', '.cts'];
const withExtensions = (stem: string): string[] => extensions.map(extension => stem + extension);
const withOrWithout = (stem: string): string[] => [stem, ...withExtensions(stem)];

/** Files that many tools share, each under a key of its own. */
const sharedNames = ['package.json', 'package.yaml', '.config/config.json', '.config/config.yaml', '.config/config.yml'];
const rcNames = [...withOrWithout('.tsmenurc'), ...withOrWithout('.config/tsmenurc')];
const longNames = withExtensions('tsmenu.config');
const projectNames = [...sharedNames, ...rcNames, ...longNames];
const rootMarks = ['package.json', 'package.yaml', '.git'];

export const largestFile = 1024 * 1024;

export function isShared(path: string): boolean {
	return sharedNames.some(name => path.endsWith(`/${name}`));
}

/** A shared file that is broken is its owner's affair, unless it looks as if it were meant for tsmenu. */
function hasOwnKey(path: string, text: string): boolean {
	if (!path.endsWith('.json')) {
		return /^["']?tsmenu["']?\s*:/m.test(text);
	}

	return unlessItFails(() => /"tsmenu"\s*:\s*\{/.test(text) && Object.hasOwn(JSON.parse(text) as object, 'tsmenu')) ?? true;
}

/** An empty file hides no other. One of tsmenu's own that cannot be read counts, so that the reason is given. */
function holdsSettings(path: string): boolean {
	if (!existsSync(path) || !statSync(path).isFile()) {
		return false;
	}

	const text = unlessItFails(() => (statSync(path).size <= largestFile ? decodeFile(readFileSync(path)) : undefined));
	return isShared(path) ? text !== undefined && hasOwnKey(path, text) : text?.trim() !== '';
}

function firstIn(folder: string | undefined, names: readonly string[]): string | undefined {
	if (!folder || !existsSync(folder)) {
		return undefined;
	}

	const hasSubfolder = existsSync(`${folder}/.config`);
	return names.filter(name => hasSubfolder || !name.includes('/')).map(name => `${folder}/${name}`).find(path => holdsSettings(path));
}

export function findUserFile({XDG_CONFIG_HOME, HOME}: Variables): string | undefined {
	// A relative XDG_CONFIG_HOME is invalid, and would let the current folder pose as the user.
	const base = XDG_CONFIG_HOME?.startsWith('/') ? XDG_CONFIG_HOME : HOME && `${HOME}/.config`;
	const preferences = process.platform === 'darwin' ? HOME && `${HOME}/Library/Preferences/tsmenu` : undefined;
	return firstIn(base && `${base}/tsmenu`, withOrWithout('config')) ?? firstIn(HOME, rcNames) ?? firstIn(preferences, withOrWithout('config'));
}

/** Looks in a folder and then upwards, as far as the root of its project and never into the home folder. */
export function findProjectFile(folder: string, {HOME}: Variables): string | undefined {
	// The other names at home are those of the user's own file.
	const homeNames = folder === HOME ? [...sharedNames, ...longNames] : [];
	for (let at = folder; ; at = dirname(at)) {
		const found = firstIn(at, at === HOME ? homeNames : projectNames);
		if (found !== undefined || at === HOME || at === dirname(at) || rootMarks.some(name => existsSync(`${at}/${name}`))) {
			return found;
		}
	}
}

/** The folder that a project's file was found for. */
export function projectFolderOf(path: string): string {
	return dirname(projectNames.some(name => name.includes('/') && path.endsWith(`/${name}`)) ? dirname(path) : path);
}
