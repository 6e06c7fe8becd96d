// The command of `become` in place of this process. Only tsmenu's own command may do that, and never the library.
import {closeSync} from 'node:fs';
import {openTerminal} from './run.js';
import {type Script} from './script.js';
import {whyUnstartable} from './start.js';
import {checkShell, runAsChild, statusOf} from './successor.js';

/** Node has it from 22.15 on. */
type Runtime = {execve?: (file: string, words: readonly string[], env: NodeJS.ProcessEnv) => never};

/** Where `execve` fails, Node aborts. This program searches the PATH, and fails with a message and a status. */
const launcher = '/usr/bin/env';

/** Dying of any of the others would dump Node's core. */
const repeatedSignals: readonly NodeJS.Signals[] = ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGPIPE', 'SIGALRM', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'];

const ignore = (): void => undefined;

/** A new descriptor gets the lowest free number. */
function readFromTerminal(device: string): void {
	const trial = openTerminal(device);
	if (trial !== undefined) {
		closeSync(trial);
		closeSync(0);
		openTerminal(device);
	}
}

/** Returns only if it cannot be done. */
function replaceProcess({shell, text, env, input}: Script, device: string): void {
	const {execve} = process as Runtime;
	// Descriptor 3 would be closed on the way, and the launcher would take a name with `=` for a variable.
	if (!execve || input || shell.program.includes('=') || whyUnstartable(launcher) !== undefined) {
		return;
	}

	readFromTerminal(device);
	// Node ignores these, and so would the command. A signal that is handled goes back to its default.
	process.on('SIGPIPE', ignore).on('SIGXFSZ', ignore);
	try {
		execve(launcher, [launcher, shell.program, ...shell.flags, text], {...process.env, ...env});
	} catch {
		// Node's permissions may forbid it.
	}
}

/** A shell's loop stops for a command that a signal has killed, and not for one that gives the same status. */
function dieOf(signal: NodeJS.Signals): void {
	if (signal !== 'SIGKILL') {
		// This leaves the system's default in place of Node's.
		process.on(signal, ignore).removeAllListeners(signal);
	}

	process.kill(process.pid, signal);
}

/** Gives the status, if this process is still there when the command has ended. */
export async function become(script: Script, device = '/dev/tty'): Promise<number> {
	checkShell(script);
	replaceProcess(script, device);
	const exit = await runAsChild(script, device);
	if (typeof exit === 'string' && repeatedSignals.includes(exit)) {
		dieOf(exit);
	}

	return statusOf(exit);
}
