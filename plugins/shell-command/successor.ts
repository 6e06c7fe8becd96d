// The command of `become` as a child, for which this process stands in as far as it can.
import type {ChildProcess} from 'node:child_process';
import {closeSync} from 'node:fs';
import {constants} from 'node:os';
import {watchForStop} from './process-table.js';
import {openTerminal} from './run.js';
import {type Script} from './script.js';
import {cannotStart, exitOf, start, whyUnstartable} from './start.js';

type Exit = number | NodeJS.Signals;

/** A terminal and its shell send these to the whole job, and the command must not get them twice. */
const jobSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT', 'SIGTSTP', 'SIGCONT'];
const passedSignals: readonly NodeJS.Signals[] = [...jobSignals, 'SIGHUP', 'SIGTERM', 'SIGALRM', 'SIGUSR1', 'SIGUSR2'];

export const statusOf = (exit: Exit): number => (typeof exit === 'number' ? exit : 128 + constants.signals[exit]);

/** Fails with the status that a shell gives for such a program. */
export function checkShell({shell: {program}}: Script): void {
	const obstacle = whyUnstartable(program);
	if (obstacle !== undefined) {
		throw cannotStart(program, obstacle, obstacle === 'EACCES' ? 126 : 127);
	}
}

/** The command gets the terminal, the standard output and the signals. When it stops, so does this process. */
export async function runAsChild(script: Script, device: string): Promise<Exit> {
	checkShell(script);
	const {shell, text, env, input} = script;
	const terminal = openTerminal(device);
	let child: ChildProcess | undefined;

	function pass(signal: NodeJS.Signals): void {
		if (terminal === undefined || !jobSignals.includes(signal)) {
			child?.kill(signal);
		}
	}

	// The user's shell sees only this process, and takes the terminal back when that stops.
	function stopToo(): void {
		process.off('SIGTSTP', pass).kill(process.pid, 'SIGTSTP');
		process.on('SIGTSTP', pass);
	}

	passedSignals.forEach(signal => process.on(signal, pass));
	try {
		child = await start(shell.program, [...shell.flags, text], {streams: [terminal ?? 'inherit', 'inherit', 'inherit'], env, extraInput: input});
		return await exitOf(child).finally(watchForStop(child.pid!, stopToo));
	} finally {
		passedSignals.forEach(signal => process.off(signal, pass));
		if (terminal !== undefined) {
			closeSync(terminal);
		}
	}
}

/** For a process that goes on afterwards, as that of the library's caller does. Gives the status. */
export async function runAsSuccessor(script: Script, device: string): Promise<number> {
	return statusOf(await runAsChild(script, device));
}
