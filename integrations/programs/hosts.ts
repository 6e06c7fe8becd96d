import {TsmenuError} from 'tsmenu';
import {inSmenuMode} from '../clifm/smenu-mode.js';
import {lendSmenu} from '../smenu-command/loan.js';
import {programsNamed} from './path.js';
import {runProgram} from './run.js';

export type Host = 'clifm' | 'watchtower';

export const homePages: Readonly<Record<Host, string>> = {
	clifm: 'https://github.com/leo-arch/clifm',
	watchtower: 'https://github.com/linguisticmind/watchtower',
};

const notFoundStatus = 127;

export function findHost(host: Host): string {
	const [program] = programsNamed(host);
	if (program === undefined) {
		throw new TsmenuError(`${host} is not on PATH; install it from ${homePages[host]}, or add its folder to PATH`, notFoundStatus);
	}

	return program;
}

/** Runs a host with a `smenu` that starts `tsmenu` first on its PATH. */
export async function runWithTsmenu(host: Host, words: readonly string[], tsmenu: readonly string[]): Promise<number> {
	const program = findHost(host);
	return runProgram([program, ...host === 'clifm' ? inSmenuMode(program, words) : words], () => lendSmenu(tsmenu));
}
