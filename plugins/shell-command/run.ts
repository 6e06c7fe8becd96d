import {closeSync, openSync} from 'node:fs';
import {type Invocation} from './placeholders.js';

const shell = '/bin/sh';
const shellArguments = ({script, values}: Invocation): string[] => ['-c', script, 'sh', ...values];

/** The output of a command that has no terminal. When the signal aborts, the command is ended with all that it started. */
export async function * outputOf(invocation: Invocation, signal: AbortSignal, env: Readonly<Record<string, string>> = {}): AsyncGenerator<Uint8Array> {
	const {execa} = await import('execa');
	if (signal.aborted) {
		return;
	}

	// In a process group of its own, so that its children can be ended too.
	const command = execa(shell, shellArguments(invocation), {stdin: 'ignore', stderr: 'ignore', detached: true, buffer: false, reject: false, env});
	const {pid} = command;
	if (pid === undefined) {
		yield Buffer.from(`cannot run the command: ${(await command).originalMessage}\n`);
		return;
	}

	const end = (): void => {
		try {
			process.kill(-pid, 'SIGKILL');
		} catch {
			// All of the group has ended already.
		}

		command.stdout.destroy();
	};

	signal.addEventListener('abort', end);
	try {
		yield * command.stdout as AsyncIterable<Uint8Array>;
	} finally {
		signal.removeEventListener('abort', end);
		end();
	}
}

function openTerminal(): number | undefined {
	try {
		return openSync('/dev/tty', 'r+');
	} catch {
		return undefined;
	}
}

/** Runs a command to its end: on the terminal if there is one to use, and never on the pipes that carry the words and the picks. */
export async function runToEnd(invocation: Invocation, usesTerminal: boolean, cancelSignal?: AbortSignal): Promise<void> {
	const {execa} = await import('execa');
	const terminal = usesTerminal ? openTerminal() : undefined;
	const stream = terminal ?? 'ignore';
	try {
		await execa(shell, shellArguments(invocation), {stdio: [stream, stream, stream] as ['ignore', 'ignore', 'ignore'], reject: false, cleanup: false, cancelSignal});
	} finally {
		if (terminal !== undefined) {
			closeSync(terminal);
		}
	}
}
