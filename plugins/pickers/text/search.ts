// Finding lines with ripgrep, or else with grep. The query reaches them only as the argument of `-e`.
import {closeSync, lstatSync, readSync} from 'node:fs';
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
/** How much of a file tells whether it is binary, as for grep. */
const binaryProbe = 32 * 1024;

/** Turns `FILE NUL LINE : TEXT LF`, or the same with a colon for NUL, into hits, in whatever pieces it comes. Its characters stand for bytes until then. */
function hitReader(hasNul: boolean): (piece: Buffer) => Hit[] {
	const form = hasNul ? /([^\0]*)\0(\d+):([^\n]*)\n/gy : /([^:]*):(\d+):([^\n]*)\n/gy;
	const textOf = (bytes: string): string => (/[\x80-\xFF]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes);
	let held = '';
	return piece => {
		const output = held + piece.toString('latin1');
		const matches = [...output.matchAll(form)];
		held = output.slice(matches.reduce((length, [whole]) => length + whole.length, 0)).slice(0, 4 * longestText);
		return matches.map(([, file = '', line, text = '']) => ({
			// ripgrep writes this among the hits.
			file: asArgument(textOf(file.replace(/^.*WARNING: stopped searching binary file[^\n]*\n/s, '').replace(/^(?:\.\/)+/, ''))),
			line: Number(line),
			text: textOf(text.slice(0, longestText).replace(/\r$/, '')),
		}));
	};
}

async function * hitsFrom(program: string, words: readonly string[], production: Production): AsyncGenerator<Hit[]> {
	const read = hitReader(words.includes('--null'));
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

/** The query is looked for as it is, and as a regex too if the program takes it for one, which is tried on the file `sample`. */
async function patternsFor(program: string, flags: readonly string[], search: Search, production: Production, sample = '/dev/null'): Promise<string[]> {
	const {query, isExact, ignoresCase} = search;
	const line = query.replaceAll(/[\0\n\r]/g, ' ');
	const literal = line.replaceAll(/[\\.[*^$+?(){|]/g, '\\$&');
	const asText = [...flags, ...ignoresCase ? ['-i'] : [], '-e', literal];
	if (isExact || literal === line) {
		return asText;
	}

	const both = ['-e', line, ...asText];
	const {status} = await attempt(program, [...both, sample], production);
	return status === 0 || status === 1 ? both : asText;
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

/** One that cannot be read counts too. */
function isBinary(path: string): boolean {
	let descriptor: number | undefined;
	try {
		descriptor = openRegular(path);
		const start = Buffer.allocUnsafe(binaryProbe);
		return start.subarray(0, readSync(descriptor, start)).includes(0);
	} catch {
		return true;
	} finally {
		if (descriptor !== undefined) {
			closeSync(descriptor);
		}
	}
}

let isKnownFullGrep = false;

/** busybox's grep cannot end a name with NUL, nor pass over binary files. */
async function isFullGrep(production: Production): Promise<boolean> {
	isKnownFullGrep ||= (await attempt('grep', ['-I', '--null', '-e', 'x', '/dev/null'], production)).status === 1;
	return isKnownFullGrep;
}

/** For a file whose name is not UTF-8, which Node cannot pass as an argument, or could not be told from the rest of a hit. */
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
	const isFull = await isFullGrep(production);
	// busybox's reads a regex only when it has a line to try it on.
	const sample = isFull ? undefined : '/proc/version';
	const words = [...await patternsFor('grep', ['-E'], search, production, sample), '-nHs', ...isFull ? ['-I', '--null'] : [], '--'];
	let [batch, length] = [[] as string[], 0];
	for await (const paths of unignoredFiles(search.walk)) {
		for (const path of paths.filter(each => isRegular(each) && (isFull || !isBinary(each)))) {
			if (signal.aborted) {
				return;
			}

			if (/\p{Surrogate}/u.test(path) || (!isFull && path.includes(':'))) {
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
