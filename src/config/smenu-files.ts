import {readFileSync, statSync} from 'node:fs';
import {TsmenuError} from '../errors.js';
import {type Variables} from '../options/locale.js';
import {type Options} from '../options/options.js';
import {decodeFile} from '../text/byte-order.js';
import {type Entry, parseIni} from './ini.js';
import {optionsFromEntries} from './smenu-keys.js';

const largestFile = 1024 * 1024;

/** The size of a regular file. Anything else, such as a pipe that would block, counts as missing. */
function sizeOf(path: string): number | undefined {
	const stats = statSync(path, {throwIfNoEntry: false});
	return stats?.isFile() ? stats.size : undefined;
}

function readEntries(path: string): Entry[] {
	let bytes: Buffer | undefined;
	try {
		const size = sizeOf(path);
		if (size === undefined) {
			return [];
		}

		bytes = size > largestFile ? undefined : readFileSync(path);
	} catch {
		return [];
	}

	if (!bytes) {
		throw new TsmenuError(`${path} is over the limit of ${largestFile} bytes for a configuration file`);
	}

	return parseIni(decodeFile(bytes), path);
}

/** `.smenu`, then `.tsmenu`, then the file of the name that the command was started under: each at home, then here. */
export function smenuFilePaths(command: string, {HOME, PWD}: Variables): string[] {
	const folders = [...new Set([HOME, PWD])].filter(Boolean);
	return [...new Set(['smenu', 'tsmenu', command])].flatMap(name => folders.map(folder => `${folder}/.${name}`));
}

export function readSmenuFiles(command: string, variables: Variables, hasColors: boolean): Options {
	return optionsFromEntries(smenuFilePaths(command, variables).flatMap(path => readEntries(path)), hasColors);
}
