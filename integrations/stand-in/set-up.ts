import {lstatSync, mkdirSync, renameSync, unlinkSync} from 'node:fs';
import {homedir} from 'node:os';
import {basename, dirname, resolve} from 'node:path';
import {getSystemErrorMap} from 'node:util';
import {TsmenuError} from 'tsmenu';
import {isSameFile, pathFolders, programsNamed} from '../programs/path.js';
import {asTyped} from '../programs/shell-word.js';
import {type StandInName} from './names.js';
import {createScript, readOwnScript} from './script.js';

export function placeFor(name: StandInName, folder = `${homedir()}/.local/bin`): string {
	if (folder === '') {
		throw new TsmenuError('the folder\'s name is empty; leave it out for ~/.local/bin');
	}

	return resolve(folder, name);
}

function changing<Value>(file: string, change: () => Value): Value {
	try {
		return change();
	} catch (error) {
		const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
		throw reason === undefined ? error : new TsmenuError(`cannot change ${file}: ${reason}; name a folder that you can write to`);
	}
}

/** Whether tsmenu's script is there. Anything else of that name is refused. */
function isSetUp(file: string, name: StandInName, advice: string): boolean {
	const exists = lstatSync(file, {throwIfNoEntry: false}) !== undefined;
	if (exists && readOwnScript(file, name) === undefined) {
		throw new TsmenuError(`${file} was not written by tsmenu, so it stays; ${advice}`);
	}

	return exists;
}

/** What to do so that this file's name leads to it, if it does not. */
export function pathAdvice(file: string): string | undefined {
	const folder = dirname(file);
	const [first] = programsNamed(basename(file));
	if (first !== undefined && isSameFile(first, file)) {
		return undefined;
	}

	const problem = first !== undefined && pathFolders().some(each => isSameFile(each, folder)) ? `${first} comes earlier on PATH` : `${folder} is not on PATH`;
	const line = basename(process.env.SHELL ?? '') === 'fish' ? `fish_add_path --move ${asTyped(folder)}` : `export PATH=${asTyped(folder)}:"$PATH"`;
	return `${problem}; add this to your shell's start-up file: ${line}`;
}

/** Writes the script, or renews it. */
export function setUpScript(file: string, name: StandInName, tsmenu: readonly string[]): void {
	changing(file, () => {
		if (isSetUp(file, name, 'move it away, or name another folder')) {
			// A host that is running never finds half a script.
			createScript(`${file}.${process.pid}`, name, tsmenu);
			renameSync(`${file}.${process.pid}`, file);
		} else {
			mkdirSync(dirname(file), {recursive: true});
			createScript(file, name, tsmenu);
		}
	});
}

/** Tells whether there was a script to remove. */
export function removeScript(file: string, name: StandInName): boolean {
	return changing(file, () => {
		const isThere = isSetUp(file, name, 'delete it yourself if you are sure');
		if (isThere) {
			unlinkSync(file);
		}

		return isThere;
	});
}
