import {TsmenuError} from 'tsmenu';
import {type Host} from '../host.js';
import {lendSmenu} from '../smenu-command/loan.js';
import {programsNamed} from './path.js';
import {runProgram} from './run.js';

const notFoundStatus = 127;

export function findHost({name, homePage}: Host): string {
	const [program] = programsNamed(name);
	if (program === undefined) {
		throw new TsmenuError(`${name} is not on PATH; install it from ${homePage}, or add its folder to PATH`, notFoundStatus);
	}

	return program;
}

/** Runs a host with a `smenu` that starts `tsmenu` first on its PATH. */
export async function runWithTsmenu(host: Host, words: readonly string[], tsmenu: readonly string[]): Promise<number> {
	const program = findHost(host);
	return runProgram([program, ...await host.withSmenu?.(program, words) ?? words], () => lendSmenu(tsmenu));
}
