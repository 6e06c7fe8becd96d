// Running a script in its shell.
import {closeSync, openSync} from 'node:fs';
import {basename} from 'node:path';
import {setTimeout as delay, setImmediate as nextTurn} from 'node:timers/promises';
import {decodeText} from 'tsmenu';
import {type Ending, produce, type Production} from './produce.js';
import {type Script} from './script.js';
import {exitOf, start} from './start.js';

const statusProblems: Readonly<Record<number | string, string>> = {
	126: 'a program in it cannot be run: it is not executable, or has too many arguments',
	127: 'a program in it was not found',
};

/** The shells that check a script under `-n`, and the status that they give for bad syntax. */
const syntaxStatuses: Readonly<Record<string, number>> = {sh: 2, dash: 2, bash: 2, zsh: 1, fish: 127};

/** The milliseconds for which a command that was asked to end may take to do so. */
const endingTime = 5000;
/** The milliseconds by which a signal may lag, when another of Node's threads has caught it. */
const signalLag = 20;

async function wholeText(pieces: AsyncIterable<Uint8Array>): Promise<string> {
	const all: Uint8Array[] = [];
	for await (const piece of pieces) {
		all.push(piece);
	}

	return decodeText(Buffer.concat(all));
}

async function syntaxProblemOf({shell: {program, flags}, text}: Script): Promise<string | undefined> {
	const words = [...flags.slice(0, -1), '-n', ...flags.slice(-1), text];
	const check = await start(program, words, {streams: ['ignore', 'ignore', 'pipe']});
	const errors = await wholeText(check.stderr as AsyncIterable<Uint8Array>);
	return await exitOf(check) === 0 ? undefined : errors.split('\n', 1)[0];
}

/** Why the shell could not start the command, if that is how it ended. Any other failure is the command's own business. */
async function problemOf(script: Script, status: Ending['status']): Promise<string | undefined> {
	const mayBeSyntax = status === syntaxStatuses[basename(script.shell.program)];
	return (mayBeSyntax ? await syntaxProblemOf(script) : undefined) ?? statusProblems[status];
}

function produceBy({shell, text, env, input}: Script, production: Production): AsyncGenerator<Buffer, Ending> {
	const ofScript = {env: {...env, ...production.env}, extraInput: input, hasTree: true};
	return produce(shell.program, [...shell.flags, text], {...production, ...ofScript});
}

export type Listening = Pick<Production, 'signal' | 'env'> & {
	/** Told why the command could not be started. Without it, the command's errors are part of its output. */
	readonly onProblem?: (problem: string) => void;
	/** Told that it has printed nothing, and ended with a status other than 0. */
	readonly onFailure?: () => void;
};

/** The output of a command that runs behind the menu. */
export async function * outputOf(script: Script, {signal, env, onProblem, onFailure}: Listening): AsyncGenerator<Uint8Array> {
	const {status, isSilent} = yield * produceBy(script, {signal, env, errors: onProblem ? 'dropped' : 'joined'});
	if (!onProblem || !isSilent || status === 0) {
		return;
	}

	onFailure?.();
	const problem = await problemOf(script, status);
	if (problem !== undefined) {
		onProblem(problem);
	}
}

/** All that a command prints. */
export async function textOf(script: Script, signal: AbortSignal): Promise<string> {
	return wholeText(produceBy(script, {signal, errors: 'dropped'}));
}

export function openTerminal(device: string): number | undefined {
	try {
		return openSync(device, 'r+');
	} catch {
		return undefined;
	}
}

/** The Ctrl-C that ended a command may be told of after that end. It must find the terminal still lent, or it ends the menu. */
async function awaitLateSignals(): Promise<void> {
	await delay(signalLag);
	await nextTurn();
}

/**
Runs a command to its end: on the terminal if there is one to use, and never on the pipes that carry the words and the picks.

Gives the reason if it could not be started, and the shell has had no terminal on which to say so.
*/
export async function runToEnd(script: Script, device?: string, signal?: AbortSignal): Promise<string | undefined> {
	const {shell, text, env, input} = script;
	const terminal = device === undefined ? undefined : openTerminal(device);
	const stream = terminal ?? 'ignore';
	try {
		const child = await start(shell.program, [...shell.flags, text], {streams: [stream, stream, stream], env, extraInput: input});
		const end = (): void => {
			child.kill();
			setTimeout(() => child.kill('SIGKILL'), endingTime).unref();
		};

		if (signal?.aborted) {
			end();
		}

		signal?.addEventListener('abort', end);
		const status = await exitOf(child);
		signal?.removeEventListener('abort', end);
		if (terminal === undefined) {
			return await problemOf(script, status);
		}

		await awaitLateSignals();
		return undefined;
	} finally {
		if (terminal !== undefined) {
			closeSync(terminal);
		}
	}
}
