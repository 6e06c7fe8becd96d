// Finding lines with ripgrep, or else with grep. The query reaches them only as the argument of `-e`.
import {closeSync, lstatSync} from 'node:fs';
import {decodeText, TsmenuError, type WalkOptions} from 'tsmenu';
import {failureOf, produce, type Production} from '../../shell-command/produce.js';
import {topAbove} from '../files/repository.js';
import {asArgument, unignoredFiles} from '../files/walk.js';
import {attempt} from '../program.js';
import {bytesOf, openRegular, realPath} from '../user-file.js';

export type Hit = {readonly file: string; readonly line: number; readonly text: string};
export type Search = {readonly query: string; readonly ignoresCase: boolean; readonly isExact: boolean; readonly walk: WalkOptions};

/** A minified file is one line. */
const longestText = 4096;
/** How many characters of file names one run of grep is given. */
const batchLength = 32_000;

/** Turns `FILE NUL LINE : TEXT LF` into hits, in whatever pieces it comes. Its characters stand for bytes until then. */
function hitReader(): (piece: Buffer) => Hit[] {
	const textOf = (bytes: string): string => (/[\x80-\xFF]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes);
	let held = '';
	return piece => {
		const output = held + piece.toString('latin1');
		const matches = [...output.matchAll(/([^\0]*)\0(\d+):([^\n]*)\n/gy)];
		held = output.slice(matches.reduce((length, [whole]) => length + whole.length, 0)).slice(0, 4 * longestText);
		return matches.map(([, file, line, text]) => ({
			// ripgrep writes this among the hits.
			file: asArgument(textOf(file!.replace(/^.*WARNING: stopped searching binary file[^\n]*\n/s, '').replace(/^(?:\.\/)+/, ''))),
			line: Number(line),
			text: textOf(text!.slice(0, longestText).replace(/\r$/, '')),
		}));
	};
}

async function * hitsFrom(program: string, words: readonly string[], production: Production): AsyncGenerator<Hit[]> {
	const read = hitReader();
	let failure: string | undefined;
	async function * output(): AsyncGenerator<Buffer> {
		const ending = yield * produce(program, words, production);
		// Status 1 is for no match, and 2 with nothing said is for a file that cannot be read.
		const isHarmless = ending.status === 1 || (ending.status === 2 && (ending.complaint === '' || !ending.isSilent));
		failure = isHarmless || /No files were searched|--debug/.test(ending.complaint) ? undefined : failureOf(program, ending);
	}

	for await (const piece of output()) {
		yield read(piece);
	}

	if (failure !== undefined) {
		throw new TsmenuError(failure);
	}
}

/** The query is looked for as it is, and as a regex too if the program takes it for one. */
async function patternsFor(program: string, flags: readonly string[], {query, isExact, ignoresCase}: Search, production: Production): Promise<string[]> {
	const line = query.replaceAll(/[\0\n\r]/g, ' ');
	const literal = line.replaceAll(/[\\.[*^$+?(){|]/g, '\\$&');
	const asText = [...flags, ...ignoresCase ? ['-i'] : [], '-e', literal];
	const both = [...asText, '-e', line];
	const isRegex = !isExact && literal !== line && (await attempt(program, [...both, '/dev/null'], production)).status === 1;
	return isRegex ? both : asText;
}

async function * byRipgrep(search: Search, signal: AbortSignal): AsyncGenerator<Hit[]> {
	const {roots = ['.'], skip = ['.hg', '.svn']} = search.walk;
	yield * hitsFrom('rg', [
		...await patternsFor('rg', ['--no-config', '--crlf'], search, {signal}),
		'--null', '--line-number', '--with-filename', '--no-heading', '--no-messages', '--color=never', '--sort=path', '--hidden', '--glob=!.git',
		...skip.filter(Boolean).map(folder => `--glob=!**/${folder}/`),
		...topAbove(realPath('.')) === undefined ? ['--no-require-git', '--no-ignore-parent'] : [],
		'--', ...roots.map(root => asArgument(root)),
	], {signal});
}

function isRegular(path: string): boolean {
	try {
		return lstatSync(bytesOf(path)).isFile();
	} catch {
		return false;
	}
}

/** For a file whose name is not UTF-8, which Node cannot pass as an argument. */
async function * throughInput(file: string, words: readonly string[], production: Production): AsyncGenerator<Hit[]> {
	let input: number;
	try {
		input = openRegular(file);
	} catch {
		return;
	}

	try {
		for await (const hits of hitsFrom('grep', words, {...production, input})) {
			yield hits.map(hit => ({...hit, file}));
		}
	} finally {
		closeSync(input);
	}
}

/** grep knows no `.gitignore`, so it is told the files. */
async function * byGrep(search: Search, signal: AbortSignal): AsyncGenerator<Hit[]> {
	// In a UTF-8 locale it is slower, and takes a line in Latin-1 for binary.
	const production = {signal, env: /^[\0-\x7F]*$/.test(search.query) ? {LC_ALL: 'C'} : undefined};
	const words = [...await patternsFor('grep', ['-E'], search, production), '-nHIs', '--null', '--'];
	let [batch, length] = [[] as string[], 0];
	for await (const paths of unignoredFiles(search.walk)) {
		for (const path of paths.filter(each => isRegular(each))) {
			if (signal.aborted) {
				return;
			}

			if (/\p{Surrogate}/u.test(path)) {
				yield * throughInput(path, words, production);
				continue;
			}

			batch.push(path);
			length += path.length + 1;
			if (length > batchLength) {
				yield * hitsFrom('grep', [...words, ...batch], production);
				[batch, length] = [[], 0];
			}
		}

		// The keyboard has a turn.
		yield [];
	}

	yield * batch.length > 0 ? hitsFrom('grep', [...words, ...batch], production) : [];
}

export const searchers = {rg: byRipgrep, grep: byGrep};
