import {closeSync, existsSync, openSync} from 'node:fs';
import {constants} from 'node:os';
import {basename} from 'node:path';
import {type Options, type Result, type ResultPromise} from 'execa';
import {decodeText, TsmenuError} from 'tsmenu';
import {endGroup} from './process-tree.js';
import {startProblems} from './produce.js';
import {type Script} from './script.js';

type Stream = 'ignore' | 'pipe' | 'inherit' | number;

const statusProblems: Readonly<Record<number, string>> = {
	126: 'a program in it cannot be run: it is not executable, or has too many arguments',
	127: 'a program in it was not found',
};

/** The shells that check a script under `-n`, and the status that they give for bad syntax. */
const syntaxStatuses: Readonly<Record<string, number>> = {sh: 2, dash: 2, bash: 2, zsh: 1, fish: 127};

/** execa passes the current folder on by name, which Node spoils if it is not UTF-8. Linux has another name for it. */
const currentFolder = (): string | undefined => (existsSync('/proc/self/cwd') && process.cwd().includes('\uFFFD') ? '/proc/self/cwd' : undefined);

/** In an object, since a process is a promise too. */
async function start({shell, text, env, input}: Script, streams: readonly Stream[], options: Options): Promise<{command: ResultPromise}> {
	const {execa} = await import('execa');
	const stdio = [...streams, ...input ? [input] : []] as ['ignore', 'ignore', 'ignore'];
	const settings: Options = {...options, stdio, cwd: currentFolder(), env: {...env, ...options.env}, buffer: false, reject: false};
	const command = execa(shell.program, [...shell.flags, text], settings);
	if (command.pid === undefined) {
		const {code = '', originalMessage} = await command;
		throw new TsmenuError(`cannot start ${shell.program}: ${startProblems[code] ?? originalMessage}`);
	}

	return {command};
}

/** Why the shell could not start the command, if that is how it ended. Any other failure is the command's own business. */
async function problemOf({shell: {program, flags}, text}: Script, {exitCode = 0}: Result): Promise<string | undefined> {
	if (exitCode === syntaxStatuses[basename(program)]) {
		const {execa} = await import('execa');
		const {failed, stderr} = await execa(program, [...flags.slice(0, -1), '-n', ...flags.slice(-1), text], {stdin: 'ignore', reject: false});
		if (failed) {
			return stderr.split('\n', 1)[0];
		}
	}

	return statusProblems[exitCode];
}

export type Listening = {
	/** When it aborts, the command is ended with all that it started. */
	readonly signal: AbortSignal;
	readonly env?: Readonly<Record<string, string>>;
	/** Told why the command could not be started. Without it, the command's errors are part of its output. */
	readonly onProblem?: (problem: string) => void;
	/** Told that it has ended with a status other than 0. */
	readonly onFailure?: () => void;
};

/** The output of a command that has no terminal. */
export async function * outputOf(script: Script, {signal, env, onProblem, onFailure}: Listening): AsyncGenerator<Uint8Array> {
	// One pipe keeps output and errors in order. The second is for what the shell says before it gets that far.
	const joins = !onProblem && (script.shell.grammar === 'posix' || script.shell.grammar === 'zsh');
	const text = joins ? `exec 2>&1; ${script.text}` : script.text;
	await import('execa');
	if (signal.aborted) {
		return;
	}

	// In a process group of its own, so that its children can be ended too.
	const {command} = await start({...script, text}, ['ignore', 'pipe', onProblem ? 'ignore' : 'pipe'], {detached: true, all: !onProblem, env});
	const output = command.all ?? command.stdout!;
	const end = (): void => {
		endGroup(command.pid!);
		for (const stream of [output, ...command.stdio]) {
			stream?.destroy();
		}
	};

	signal.addEventListener('abort', end);
	try {
		let isSilent = true;
		for await (const piece of signal.aborted ? [] : output as AsyncIterable<Uint8Array>) {
			isSilent = false;
			yield piece;
		}

		const result = onProblem && isSilent && !signal.aborted ? await command : undefined;
		if (result?.failed) {
			onFailure?.();
		}

		const problem = result && await problemOf(script, result);
		if (problem !== undefined) {
			onProblem!(problem);
		}
	} finally {
		signal.removeEventListener('abort', end);
		end();
	}
}

function openTerminal(device: string): number | undefined {
	try {
		return openSync(device, 'r+');
	} catch {
		return undefined;
	}
}

/**
Runs a command to its end: on the terminal if there is one to use, and never on the pipes that carry the words and the picks.

Gives the reason if it could not be started, and the shell has had no terminal on which to say so.
*/
export async function runToEnd(script: Script, device?: string, cancelSignal?: AbortSignal): Promise<string | undefined> {
	const terminal = device === undefined ? undefined : openTerminal(device);
	const stream = terminal ?? 'ignore';
	try {
		const {command} = await start(script, [stream, stream, stream], {cleanup: false, cancelSignal});
		const result = await command;
		return terminal === undefined ? await problemOf(script, result) : undefined;
	} finally {
		if (terminal !== undefined) {
			closeSync(terminal);
		}
	}
}

/** All that a command prints. What it leaves running in the background is left alone, unless the signal aborts. */
export async function textOf(script: Script, signal: AbortSignal): Promise<string> {
	const {command} = await start(script, ['ignore', 'pipe', 'ignore'], {detached: true});
	const end = (): void => endGroup(command.pid!);
	const pieces: Uint8Array[] = [];
	signal.addEventListener('abort', end);
	for await (const piece of signal.aborted ? [] : command.stdout as AsyncIterable<Uint8Array>) {
		pieces.push(piece);
	}

	signal.removeEventListener('abort', end);
	if (signal.aborted) {
		end();
	}

	return decodeText(Buffer.concat(pieces));
}

/** Stands in for this process, as far as a child can: it gets the terminal, the standard output and the signals, and gives the status. */
export async function runAsSuccessor(script: Script, device: string): Promise<number> {
	const terminal = openTerminal(device);
	const {command} = await start(script, [terminal ?? 'inherit', 'inherit', 'inherit'], {cleanup: false}).catch((error: Error) => {
		throw new TsmenuError(error.message, error.message.endsWith(startProblems.EACCES!) ? 126 : 127);
	});
	// The terminal sends Ctrl-C and Ctrl-\ to the command itself.
	const pass = (signal: NodeJS.Signals): unknown => signal !== 'SIGINT' && signal !== 'SIGQUIT' && command.kill(signal);
	const signals = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'] as const;
	for (const signal of signals) {
		process.on(signal, pass);
	}

	const {exitCode, signal: fatal} = await command;
	for (const signal of signals) {
		process.off(signal, pass);
	}

	if (terminal !== undefined) {
		closeSync(terminal);
	}

	return exitCode ?? 128 + constants.signals[fatal!];
}
