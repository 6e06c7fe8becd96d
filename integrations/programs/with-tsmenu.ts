import {resolve} from 'node:path';
import {TsmenuError} from 'tsmenu';
import {type Host} from '../host.js';
import {lendStandIns} from '../stand-in/loan.js';
import {standInNames} from '../stand-in/names.js';
import {isProgram, programsNamed} from './path.js';
import {runProgram} from './run.js';

const notFoundStatus = 127;

export function findProgram(name: string, host?: Host): string {
	const isPath = name.includes('/');
	const [program] = isPath ? [resolve(name)].filter(file => isProgram(file)) : programsNamed(name);
	if (program === undefined) {
		const problem = isPath ? 'is not a program' : `is not on PATH; install it${host ? ` from ${host.homePage}` : ''}, or add its folder to PATH`;
		throw new TsmenuError(`${name || '\'\''} ${problem}`, notFoundStatus);
	}

	return program;
}

/** Runs a program with a `smenu` and an `fzf` that start `tsmenu` first on its PATH. */
export async function runWithTsmenu([name = '', ...words]: readonly string[], host: Host | undefined, tsmenu: readonly string[]): Promise<number> {
	// Those two are looked for on the new PATH, and so are never the real ones.
	const program = standInNames.find(each => each === name) ?? findProgram(name, host);
	return runProgram([program, ...await host?.withSmenu?.(program, words) ?? words], () => lendStandIns(tsmenu));
}
