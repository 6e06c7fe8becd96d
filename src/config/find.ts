// Where configuration files are. This runs at every start, so it loads nothing and only asks whether files exist.
import {existsSync, readFileSync, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {type Variables} from '../options/locale.js';
import {decodeFile} from '../text/byte-order.js';

const extensions = ['.json', '.yaml', '.yml', '.js', '.mjs', '.cjs', '.ts'];
const withExtensions = (stem: string): string[] => extensions.map(extension => stem + extension);
const rcNames = ['.tsmenurc', ...withExtensions('.tsmenurc')];
const projectNames = [...rcNames, ...withExtensions('tsmenu.config')];

export const largestFile = 1024 * 1024;

function isFile(path: string): boolean {
	return existsSync(path) && statSync(path).isFile();
}

/** Broken JSON is the package's own affair, unless it looks as if it were meant for tsmenu. */
function hasKeyInPackage(path: string): boolean {
	try {
		return isFile(path) && statSync(path).size <= largestFile && /"tsmenu"\s*:\s*\{/.test(decodeFile(readFileSync(path)));
	} catch {
		return false;
	}
}

export function findUserFile({XDG_CONFIG_HOME, HOME}: Variables): string | undefined {
	// A relative XDG_CONFIG_HOME is invalid, and would let the current folder pose as the user.
	const base = XDG_CONFIG_HOME?.startsWith('/') ? XDG_CONFIG_HOME : HOME && `${HOME}/.config`;
	const inFolder = base && existsSync(`${base}/tsmenu`) ? [...withExtensions(`${base}/tsmenu/config`), `${base}/tsmenu/config`] : [];
	return [...inFolder, ...HOME ? rcNames.map(name => `${HOME}/${name}`) : []].find(path => isFile(path));
}

/** Looks in a folder and then upwards, as far as the root of its project and never into the home folder. */
export function findProjectFile(folder: string, {HOME}: Variables): string | undefined {
	for (let at = folder; ; at = dirname(at)) {
		const names = at === HOME ? (at === folder ? projectNames.slice(rcNames.length) : []) : projectNames;
		const packageFile = `${at}/package.json`;
		const found = names.map(name => `${at}/${name}`).find(path => isFile(path)) ?? (names.length > 0 && hasKeyInPackage(packageFile) ? packageFile : undefined);
		if (found !== undefined || at === HOME || at === dirname(at) || existsSync(packageFile) || existsSync(`${at}/.git`)) {
			return found;
		}
	}
}
