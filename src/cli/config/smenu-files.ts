import {readFileSync, statSync} from 'node:fs';
import {reasonFor, TsmenuError, unlessItFails} from '../../errors.js';
import {type Options} from '../../options/options.js';
import {type Variables} from '../../options/settings/locale.js';
import {decodeFile} from '../../text/byte-order.js';
import {largestFile} from './find.js';
import {parseIni, type Setting} from './ini.js';
import {optionsFromSettings} from './smenu-keys.js';

function readSettings(path: string, note: (message: string) => void): Setting[] {
	// Under sudo or su, HOME and PWD may be somebody else's, and then nothing shows that there is a file.
	const stats = unlessItFails(() => statSync(path, {throwIfNoEntry: false}));
	// Anything but a regular file, such as a pipe that would block, counts as missing.
	if (!stats?.isFile()) {
		return [];
	}

	if (stats.size > largestFile) {
		throw new TsmenuError(`${path} is over the limit of ${largestFile} bytes for a configuration file`);
	}

	return parseIni(readText(path, note), path, note);
}

function readText(path: string, note: (message: string) => void): string {
	try {
		return decodeFile(readFileSync(path));
	} catch (error) {
		note(`${path}: skipped: ${reasonFor(error)}`);
		return '';
	}
}

/** `.smenu`, then `.tsmenu`, then the file of the name that the command was started under: each at home, then here. */
export function smenuFilePaths(command: string, {HOME, PWD}: Variables): string[] {
	const folders = [...new Set([HOME, PWD])].filter(Boolean);
	return [...new Set(['smenu', 'tsmenu', command])].flatMap(name => folders.map(folder => `${folder}/.${name}`));
}

export function readSmenuFiles(command: string, variables: Variables, hasColors: boolean, note: (message: string) => void): Options {
	return optionsFromSettings(smenuFilePaths(command, variables).flatMap(path => readSettings(path, note)), hasColors, note);
}
