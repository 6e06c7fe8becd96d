// Running a program in tsmenu's place: on its streams, with its signals, and to its status.
import {closeSync, openSync} from 'node:fs';
import {constants} from 'node:os';
import {encodeText, TsmenuError} from 'tsmenu';

/** What a program is lent for as long as it runs. */
export type Loan = {readonly variables: Readonly<Record<string, string>>; readonly end: () => void};

const keyboardSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT'];
const passedSignals: readonly NodeJS.Signals[] = [...keyboardSignals, 'SIGHUP', 'SIGTERM', 'SIGALRM', 'SIGUSR1', 'SIGUSR2'];
/** Node has a use of its own for some of the others, and the rest would dump its core. */
const repeatedSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGHUP', 'SIGTERM'];

const unescapeAndRun = 'for word do word=$(printf "%b." "$word"); shift; set -- "$@" "${word%.}"; done; exec "$@"';

/** Node passes on only UTF-8. Other bytes travel as octal escapes, which sh turns back before it gives way to the program. */
function keepingBytes(command: readonly string[]): readonly string[] {
	const escaped = (word: string): string => Array.from(encodeText(word), byte => `\\0${byte.toString(8).padStart(3, '0')}`).join('');
	return command.some(word => /\p{Surrogate}/u.test(word)) ? ['/bin/sh', '-c', unescapeAndRun, 'sh', ...command.map(word => escaped(word))] : command;
}

function hasTerminal(): boolean {
	try {
		closeSync(openSync('/dev/tty', 'r'));
		return true;
	} catch {
		return false;
	}
}

/** Gives the program's status. If a signal ended it, that ends this process too, since a shell's loop stops for the one and not for the other. */
export async function runProgram(command: readonly string[], lend?: () => Loan): Promise<number> {
	const {execa} = await import('execa');
	const [file, ...words] = keepingBytes(command);
	let program: ReturnType<typeof execa> | undefined;
	let loan: Loan | undefined;
	// A terminal sends Ctrl-C to the program itself, which must not get it twice.
	const pass = (signal: NodeJS.Signals): unknown => (keyboardSignals.includes(signal) && hasTerminal()) || program?.kill(signal);
	let ending;
	try {
		passedSignals.forEach(signal => process.on(signal, pass));
		loan = lend?.();
		program = execa(file!, words, {stdio: 'inherit', env: loan?.variables, reject: false, cleanup: false, forceKillAfterDelay: false});
		ending = await program;
	} finally {
		loan?.end();
		passedSignals.forEach(signal => process.off(signal, pass));
	}

	const {exitCode, signal, code} = ending;
	if (signal === undefined && exitCode === undefined) {
		throw new TsmenuError(`cannot start ${command[0]} (${code}); check that it runs by itself`, 126);
	}

	if (signal !== undefined && repeatedSignals.includes(signal)) {
		process.kill(process.pid, signal);
	}

	return exitCode ?? 128 + constants.signals[signal!];
}
