// Running the menu in a popup of tmux or Zellij, on behalf of this process.
import {type ChildProcess, execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {resolve} from 'node:path';
import {isatty} from 'node:tty';
import {decodeText, encodeText, shellQuote} from 'tsmenu';
import {filesIn, type Request} from './visit.js';

export type PopupRequest = {
	/** The words that run the command after them in a popup. */
	readonly opener: readonly string[];
	/** The words that start the menu there. It gets its arguments by giving TSMENU_POPUP to `enterPopup`. */
	readonly command: readonly string[];
	readonly words: readonly string[];
};

/** `handover` is the note that the menu has handed back, or empty. */
export type PopupResult = {readonly status: number; readonly output: string; readonly errors: string; readonly handover: string};

const interrupted: PopupResult = {status: 130, output: '', errors: '', handover: ''};
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
/** The most milliseconds for which a signal waits for the popup to close. */
const closingTime = 1000;

const textIn = (file: string): string => (existsSync(file) ? decodeText(readFileSync(file)) : '');

function scriptFor(folder: string, command: readonly string[], hasInput: boolean): Uint8Array {
	const {input, output, errors, status} = filesIn(folder);
	const start = `TSMENU_POPUP=${shellQuote(folder)} ${command.map(word => shellQuote(word)).join(' ')}`;
	return encodeText([
		`cd ${shellQuote(decodeText(realpathSync.native('.', 'buffer')))} || exit`,
		`${start}${hasInput ? ` <${shellQuote(input)}` : ''} >${shellQuote(output)} 2>${shellQuote(errors)}`,
		`echo $? >${shellQuote(status)}`,
	].join('\n'));
}

/** It takes nothing from the input until the popup has opened the pipe. */
function relayInput(pipe: string): ChildProcess {
	// The caller's PATH may be of no use.
	execFileSync('/bin/sh', ['-c', 'command -p mkfifo "$0"', pipe], {stdio: 'ignore'});
	return spawn('/bin/sh', ['-c', 'exec cat >"$0"', pipe], {stdio: ['inherit', 'ignore', 'ignore'], env: {PATH: `/usr/bin:/bin:${process.env.PATH}`}});
}

function endMenu(pidFile: string): void {
	const pid = Number(textIn(pidFile));
	try {
		if (pid > 0) {
			process.kill(pid, 'SIGTERM');
		}
	} catch {
		// It has ended by itself.
	}
}

/** Gives nothing if no popup could be opened, as in a session that nobody is attached to. The input is then still unread. */
export async function openPopup({opener, command, words}: PopupRequest): Promise<PopupResult | undefined> {
	const stop = new AbortController();
	let folder: string | undefined;
	let isInterrupted = false;
	// Until the popup has closed it takes the keys that are meant for the caller, so that is waited for.
	const onSignal = (): void => {
		isInterrupted = true;
		endMenu(filesIn(folder!).pid);
		setTimeout(() => stop.abort(), closingTime).unref();
	};

	endingSignals.forEach(signal => process.on(signal, onSignal));
	let relay: ChildProcess | undefined;
	try {
		folder = mkdtempSync(resolve(tmpdir(), 'tsmenu-popup-'));
		const files = filesIn(folder);
		relay = isatty(0) ? undefined : relayInput(files.input);
		writeFileSync(files.request, JSON.stringify({words, variables: process.env} satisfies Request));
		writeFileSync(files.script, scriptFor(folder, command, relay !== undefined));
		const [program, ...options] = opener;
		await once(spawn(program!, [...options, '/bin/sh', files.script], {stdio: 'ignore', signal: stop.signal}), 'close').catch(() => undefined);

		const status = textIn(files.status);
		if (status === '' || isInterrupted) {
			endMenu(files.pid);
			// The shell there makes the output's file as soon as it has opened the input.
			return isInterrupted || existsSync(files.output) ? interrupted : undefined;
		}

		return {status: Number(status), output: textIn(files.output), errors: textIn(files.errors), handover: textIn(files.handover)};
	} catch (error) {
		// Without a temporary folder or a current one, the menu can still be shown here.
		if (folder !== undefined && existsSync(filesIn(folder).output)) {
			throw error;
		}

		return undefined;
	} finally {
		relay?.kill();
		if (folder !== undefined) {
			rmSync(folder, {recursive: true, force: true});
		}

		endingSignals.forEach(signal => process.off(signal, onSignal));
	}
}
