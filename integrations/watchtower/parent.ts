import {existsSync, readFileSync, realpathSync} from 'node:fs';
import {basename, isAbsolute} from 'node:path';
import {isSameFile, programsNamed} from '../programs/path.js';

/** ps joins the words with spaces, which a path may hold too. So it is cut only where a word must end or begin. */
export function wordsFromPs(line: string): string[] {
	return line.trim().split(/(?<=^\S+|watchtower| -\S+) | (?=[-/])/);
}

async function parentCommandLine(): Promise<string[]> {
	try {
		if (process.platform === 'linux') {
			return readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0');
		}

		const {execFileSync} = await import('node:child_process');
		return wordsFromPs(execFileSync('/bin/ps', ['-ww', '-o', 'args=', '-p', String(process.ppid)], {encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore']}));
	} catch {
		return [];
	}
}

/** Whether a script is watchtower under another name: a link to it, or the file that its name on PATH leads to. */
function leadsToWatchtower(script: string): boolean {
	const parentFolder = process.platform === 'linux' ? `/proc/${process.ppid}/cwd` : '.';
	// bash looks for a bare name in its folder first, and then on PATH.
	const places = isAbsolute(script) ? [script] : [`${parentFolder}/${script}`, ...script.includes('/') ? [] : programsNamed(script)];
	const file = places.find(place => existsSync(place));
	return file !== undefined && (basename(realpathSync.native(file)) === 'watchtower' || programsNamed('watchtower').some(program => isSameFile(program, file)));
}

/** Whether watchtower is what the command runs, and not just one of its arguments. */
export function runsWatchtower([program = '', ...words]: readonly string[]): boolean {
	const isOption = (index: number): boolean => /^[-+]/.test(words[index] ?? '') || /^[-+][a-z]*o$/i.test(words[index - 1] ?? '');
	const script = /^(?:ba)?sh[-.\d]*$/.test(basename(program)) ? words.find((_, index) => !isOption(index)) : program;
	return script !== undefined && script !== '' && (basename(script) === 'watchtower' || leadsToWatchtower(script));
}

/** A subshell has the command line of its script, so a pipeline makes no difference. */
export async function isParentWatchtower(): Promise<boolean> {
	return runsWatchtower(await parentCommandLine());
}
