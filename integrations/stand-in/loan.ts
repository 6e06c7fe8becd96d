import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {resolve} from 'node:path';
import {TsmenuError} from 'tsmenu';
import {isProgram} from '../programs/path.js';
import {type Loan} from '../programs/run.js';
import {standInNames} from './names.js';
import {createScript} from './script.js';

function lendFrom(parent: string, tsmenu: readonly string[]): Loan | undefined {
	let folder: string | undefined;
	const end = (): void => folder === undefined ? undefined : rmSync(folder, {recursive: true, force: true});
	try {
		folder = mkdtempSync(resolve(parent, 'tsmenu-'));
		for (const name of standInNames) {
			createScript(`${folder}/${name}`, name, tsmenu);
		}

		// A file system may forbid programs, and PATH cannot hold a colon.
		if (isProgram(`${folder}/smenu`) && !folder.includes(':')) {
			return {variables: {PATH: `${folder}:${process.env.PATH}`}, end};
		}
	} catch {
		// The next place may do.
	}

	end();
	return undefined;
}

/** Puts `smenu` and `fzf` in a private temporary folder. */
export function lendStandIns(tsmenu: readonly string[]): Loan {
	for (const parent of [tmpdir(), process.env.XDG_RUNTIME_DIR, '/tmp']) {
		const loan = parent && lendFrom(parent, tsmenu);
		if (loan) {
			return loan;
		}
	}

	throw new TsmenuError(`cannot put a program in ${tmpdir()}; set TMPDIR to another folder, or use tsmenu --setup`);
}
