import {accessSync, constants, statSync} from 'node:fs';
import {resolve} from 'node:path';

/** An empty entry stands for the current folder, as it does for a shell. */
export function pathFolders(): string[] {
	return process.env.PATH?.split(':').map(folder => resolve(folder)) ?? [];
}

export function isProgram(file: string): boolean {
	try {
		accessSync(file, constants.X_OK);
		return statSync(file).isFile();
	} catch {
		return false;
	}
}

/** Every program of this name, the one that a shell would run first. */
export function programsNamed(name: string, folders = pathFolders()): string[] {
	return folders.map(folder => resolve(folder, name)).filter(file => isProgram(file));
}

export function isSameFile(one: string, other: string): boolean {
	try {
		const [first, second] = [statSync(one, {bigint: true}), statSync(other, {bigint: true})];
		return first.dev === second.dev && first.ino === second.ino;
	} catch {
		return false;
	}
}
