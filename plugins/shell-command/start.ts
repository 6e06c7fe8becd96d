// Starting a program, and saying why that cannot be done.
import {type ChildProcess, spawn} from 'node:child_process';
import {once} from 'node:events';
import {accessSync, constants, statSync} from 'node:fs';
import type {Writable} from 'node:stream';
import {TsmenuError} from 'tsmenu';

export type Stream = 'ignore' | 'pipe' | 'inherit' | number;

export type Launch = {
	readonly streams: readonly [Stream, Stream, Stream];
	/** Added to the variables of this process. */
	readonly env?: Readonly<Record<string, string>> | undefined;
	/** What it can read from descriptor 3. */
	readonly extraInput?: Uint8Array | undefined;
	/** The words of a program that prepares the process, and then gives way to the words after them. */
	readonly prelude?: readonly string[];
};

const problems: Readonly<Record<string, string>> = {
	ENOENT: 'no such program',
	EACCES: 'permission denied',
	E2BIG: 'the command is too long',
};

/** Node's name for the reason, if the file cannot be run. */
function obstacleTo(file: string): string | undefined {
	try {
		accessSync(file, constants.X_OK);
		return statSync(file).isFile() ? undefined : 'EACCES';
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'EACCES' : 'ENOENT';
	}
}

/** Looks for a program as the system would, and gives the reason if there is none to run. */
export function whyUnstartable(program: string): string | undefined {
	const folders = (process.env.PATH ?? '/usr/bin:/bin').split(':');
	const files = program.includes('/') ? [program] : folders.map(folder => `${folder || '.'}/${program}`);
	if (files.some(file => obstacleTo(file) === undefined)) {
		return undefined;
	}

	return files.some(file => obstacleTo(file) === 'EACCES') ? 'EACCES' : 'ENOENT';
}

export function cannotStart(program: string, code: string, status?: number): TsmenuError {
	return new TsmenuError(`cannot start ${program}: ${problems[code] ?? code}`, status);
}

/** The current folder is inherited and never named, since it may have been moved or deleted. */
export async function start(program: string, words: readonly string[], launch: Launch): Promise<ChildProcess> {
	const {streams, env, extraInput, prelude = []} = launch;
	// Behind a prelude, a missing program would pass for one that has failed.
	const obstacle = whyUnstartable(program);
	if (obstacle !== undefined) {
		throw cannotStart(program, obstacle);
	}

	const [file = program, ...rest] = [...prelude, program, ...words];
	const stdio: Stream[] = extraInput ? [...streams, 'pipe'] : [...streams];
	try {
		const child = spawn(file, rest, {stdio, env: {...process.env, ...env}});
		if (child.pid === undefined) {
			await once(child, 'spawn');
		}

		// It may end before it has read all of that.
		(child.stdio[3] as Writable | undefined)?.on('error', () => undefined).end(extraInput);
		return child;
	} catch (error) {
		const {code = '', message} = error as NodeJS.ErrnoException;
		throw cannotStart(program, code in problems ? code : message);
	}
}

/** Its status, or the signal that killed it. */
export async function exitOf(child: ChildProcess): Promise<number | NodeJS.Signals> {
	return child.exitCode ?? child.signalCode ?? new Promise(resolve => {
		child.once('exit', (status, signal) => resolve(signal ?? status ?? 0));
	});
}
