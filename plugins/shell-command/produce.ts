// Runs a program whose output is a menu's input. The first frame waits for that, so it does without execa, which is slow to load.
import {type ChildProcess, spawn} from 'node:child_process';
import {once} from 'node:events';
import {setTimeout as delay} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {TsmenuError} from 'tsmenu';
import {endGroup, endTree} from './process-tree.js';

export type Production = {
	/** When it aborts, the program is ended. */
	readonly signal: AbortSignal;
	readonly env?: Readonly<Record<string, string>> | undefined;
	/** A descriptor for its standard input. */
	readonly input?: number | undefined;
	/** Whether it may start programs that leave its process group. Looking for those takes a while. */
	readonly hasTree?: boolean;
};

export type Ending = {
	/** Its status, or the signal that killed it. It is 0 if tsmenu ended it. */
	readonly status: number | string;
	/** The line of its errors that most likely names the cause. */
	readonly complaint: string;
	readonly isSilent: boolean;
};

export const startProblems: Readonly<Record<string, string>> = {ENOENT: 'no such program', EACCES: 'permission denied', E2BIG: 'the command is too long'};

const fatalSignals = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;
const mostErrors = 4096;
const longestComplaint = 300;
/** The milliseconds for which a program that has closed its output may take to exit, and its errors to arrive. */
const grace = 200;

/** Until the menu has the terminal, a signal would end this process with no last word. `end` must call the function that this gives. */
function beforeDeath(end: () => void): () => void {
	const onSignal = (signal: NodeJS.Signals): void => {
		if (process.listenerCount(signal) === 1) {
			end();
			process.kill(process.pid, signal);
		}
	};

	process.on('exit', end);
	fatalSignals.forEach(signal => process.prependListener(signal, onSignal));
	return () => {
		process.off('exit', end);
		fatalSignals.forEach(signal => process.off(signal, onSignal));
	};
}

function complaintIn(errors: string): string {
	const lines = stripVTControlCharacters(errors).split(/[\r\n]/).map(line => line.trim()).filter(Boolean);
	// Advice often follows the cause, and progress comes before it.
	return (lines.find(line => /^(?:fatal|\w*error)\b|not found$/i.test(line)) ?? lines.at(-1) ?? '').slice(0, longestComplaint);
}

async function start(program: string, words: readonly string[], {env, input}: Production): Promise<ChildProcess> {
	try {
		// In a session of its own, so that its children can be ended too.
		const child = spawn(program, words, {stdio: [input ?? 'ignore', 'pipe', 'pipe'], detached: true, env: {...process.env, ...env}});
		await (child.pid === undefined ? once(child, 'spawn') : undefined);
		return child;
	} catch (error) {
		const {code = '', message} = error as NodeJS.ErrnoException;
		throw new TsmenuError(`cannot start ${program}: ${startProblems[code] ?? message}`);
	}
}

/** Gives the output, and then how it ended. Nothing that the program started outlives that, or this process. */
export async function * produce(program: string, words: readonly string[], production: Production): AsyncGenerator<Buffer, Ending> {
	const {signal, hasTree} = production;
	// Watched from before the start, since a signal just after it would leave the program running.
	let onDeath = (): void => stopWatching();
	const stopWatching = beforeDeath(() => onDeath());
	const child = await start(program, words, production).catch((error: unknown) => {
		stopWatching();
		throw error;
	});
	const [exit, close] = ['exit', 'close'].map(event => new Promise(resolve => child.once(event, resolve)));
	let errors = '';
	child.stderr!.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(-mostErrors)));
	let isEnded = false;
	let isSilent = true;
	const end = (): void => {
		if (!isEnded) {
			isEnded = true;
			stopWatching();
			(hasTree ? endTree : endGroup)(child.pid!);
			child.stdout!.destroy();
			child.stderr!.destroy();
		}
	};

	onDeath = end;
	signal.addEventListener('abort', end);
	try {
		for await (const piece of signal.aborted ? [] : child.stdout as AsyncIterable<Buffer>) {
			isSilent = false;
			yield piece;
		}

		await (isSilent && !signal.aborted ? exit : undefined);
		await Promise.race([close, delay(grace, undefined, {ref: false})]);
	} catch (error) {
		if (!signal.aborted) {
			throw error;
		}
	} finally {
		signal.removeEventListener('abort', end);
		end();
	}

	return {status: signal.aborted ? 0 : child.exitCode ?? child.signalCode ?? 0, complaint: complaintIn(errors), isSilent};
}

/** One line on how it failed, if it did. */
export function failureOf(subject: string, {status, complaint}: Ending): string | undefined {
	const how = typeof status === 'string' ? `was ended by ${status}` : `failed with status ${status}`;
	return status === 0 ? undefined : `${subject} ${how}${complaint && `: ${complaint}`}`.replaceAll(/\p{Cc}+/gu, ' ');
}
