// The one way to run a program for its output: a source, a reload, a preview, a transform, or a picker's program.
import type {ChildProcess} from 'node:child_process';
import type {Socket} from 'node:net';
import {setTimeout as delay} from 'node:timers/promises';
import {stripEscapes} from 'tsmenu';
import {beforeDeath} from './before-death.js';
import {backgroundPrelude} from './own-group.js';
import {endGroup, endTree, newMark} from './process-tree.js';
import {exitOf, type Launch, start} from './start.js';

export type Production = Pick<Launch, 'env' | 'extraInput'> & {
	/** When it aborts, the program is ended with all that it started, unless it has finished. */
	readonly signal: AbortSignal;
	/** Its standard input: a descriptor, or a text. */
	readonly input?: number | string | undefined;
	/** Whether its errors are kept for the `complaint`, which is the default, are part of its output, or are dropped. */
	readonly errors?: 'kept' | 'joined' | 'dropped';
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

type Job = {
	readonly child: ChildProcess;
	readonly end: () => void;
	/** From then on nothing ends it, or what it has left in the background. */
	readonly release: () => void;
};

const mostErrors = 4096;
const longestComplaint = 300;
/** The milliseconds for which a program that has closed its output may take to exit, and its errors to arrive. */
const grace = 200;

function complaintIn(errors: string): string {
	const lines = stripEscapes(errors).split(/[\r\n]/).map(line => line.trim()).filter(Boolean);
	// Advice often follows the cause, and progress comes before it.
	return (lines.find(line => /^(?:fatal|\w*error)\b|not found$/i.test(line)) ?? lines.at(-1) ?? '').slice(0, longestComplaint);
}

/** Until it is released, the job ends with the signal and with this process. */
async function startJob(program: string, words: readonly string[], production: Production): Promise<Job> {
	const {signal, env, input, extraInput, errors = 'kept', hasTree} = production;
	const prelude = backgroundPrelude(errors === 'joined');
	const mark = newMark();
	let child: ChildProcess | undefined;

	function release(): void {
		signal.removeEventListener('abort', end);
		stopWatching();
	}

	function end(): void {
		release();
		if (child?.pid === undefined) {
			return;
		}

		if (hasTree || !prelude.makesGroup) {
			endTree({leader: child.pid, mark, hasOwnGroup: prelude.makesGroup});
		} else {
			endGroup(child.pid);
		}

		child.stdio.forEach(stream => stream?.destroy());
		child = undefined;
	}

	// Watched from before the start, since a signal just after it would leave the program running.
	const stopWatching = beforeDeath(end);
	try {
		child = await start(program, words, {
			prelude: prelude.words,
			streams: [typeof input === 'string' ? 'pipe' : input ?? 'ignore', 'pipe', errors === 'kept' ? 'pipe' : 'ignore'],
			env: {...env, ...prelude.env, [mark]: '1'},
			extraInput,
		});
	} catch (error) {
		release();
		throw error;
	}

	// It may end before it has read all of that.
	child.stdin?.on('error', () => undefined).end(input);
	signal.addEventListener('abort', end);
	return {child, end, release};
}

/** Gives the output, and then how it ended. A program has finished once it has exited and its output is closed. */
export async function * produce(program: string, words: readonly string[], production: Production): AsyncGenerator<Buffer, Ending> {
	const {signal} = production;
	if (signal.aborted) {
		return {status: 0, complaint: '', isSilent: true};
	}

	const {child, end, release} = await startJob(program, words, production);
	const close = new Promise(resolve => child.once('close', resolve));
	let errors = '';
	child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(-mostErrors)));
	let isSilent = true;
	try {
		for await (const piece of signal.aborted ? [] : child.stdout as AsyncIterable<Buffer>) {
			isSilent = false;
			yield piece;
		}
	} catch (error) {
		if (!signal.aborted) {
			throw error;
		}
	} finally {
		if (!child.stdout?.readableEnded) {
			end();
		}
	}

	if (!signal.aborted) {
		const exit = exitOf(child).then(release);
		await (isSilent ? exit : undefined);
		await Promise.race([close, delay(grace, undefined, {ref: false})]);
		// A job in the background may still write there, and would die if that were closed.
		(child.stderr as Socket | null)?.unref();
	}

	return {status: signal.aborted ? 0 : child.exitCode ?? child.signalCode ?? 0, complaint: complaintIn(errors), isSilent};
}

/** One line on how it failed, if it did. */
export function failureOf(subject: string, {status, complaint}: Ending): string | undefined {
	const how = typeof status === 'string' ? `was ended by ${status}` : `failed with status ${status}`;
	return status === 0 ? undefined : `${subject} ${how}${complaint && `: ${complaint}`}`.replaceAll(/\p{Cc}+/gu, ' ');
}
