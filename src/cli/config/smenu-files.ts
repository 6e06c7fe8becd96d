import {existsSync, readFileSync, statSync} from 'node:fs';
import {errorCode, reasonFor, TsmenuError} from '../../errors.js';
import {type Options} from '../../options/options.js';
import {type Variables} from '../../options/settings/locale.js';
import {decodeFile} from '../../text/byte-order.js';
import {type Entry, parseIni} from './ini.js';
import {optionsFromEntries} from './smenu-keys.js';

const largestFile = 1024 * 1024;

/** The size of a regular file. Anything else, such as a pipe that would block, counts as missing. */
function sizeOf(path: string): number | undefined {
	const stats = statSync(path, {throwIfNoEntry: false});
	return stats?.isFile() ? stats.size : undefined;
}

function readEntries(path: string, note: (message: string) => void): Entry[] {
	let bytes: Buffer | undefined;
	try {
		const size = sizeOf(path);
		if (size === undefined) {
			return [];
		}

		bytes = size > largestFile ? undefined : readFileSync(path);
	} catch (error) {
		// Under sudo or su, HOME and PWD may be somebody else's, and then nothing shows that there is a file.
		if (errorCode(error) === 'EACCES' && existsSync(path)) {
			note(`${path}: skipped: ${reasonFor(error)}`);
		}

		return [];
	}

	if (!bytes) {
		throw new TsmenuError(`${path} is over the limit of ${largestFile} bytes for a configuration file`);
	}

	return parseIni(decodeFile(bytes), path, note);
}

/** `.smenu`, then `.tsmenu`, then the file of the name that the command was started under: each at home, then here. */
export function smenuFilePaths(command: string, {HOME, PWD}: Variables): string[] {
	const folders = [...new Set([HOME, PWD])].filter(Boolean);
	return [...new Set(['smenu', 'tsmenu', command])].flatMap(name => folders.map(folder => `${folder}/.${name}`));
}

export function readSmenuFiles(command: string, variables: Variables, hasColors: boolean, note: (message: string) => void): Options {
	return optionsFromEntries(smenuFilePaths(command, variables).flatMap(path => readEntries(path, note)), hasColors, note);
}
