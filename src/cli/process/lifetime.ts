import {isTsmenuError, reasonFor} from '../../errors.js';
import {closeStreams, complain} from './streams.js';

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown): number {
	complain(reasonFor(error));
	return isTsmenuError(error) ? error.status : 1;
}

function exit(status: number): never {
	// Added last, so that it runs after the terminal is given back.
	process.on('exit', closeStreams);
	process.exit(status);
}

/** Runs the command, and ends the process with the status that it gives. */
export function runProcess(run: () => Promise<number>): void {
	// Node's own handlers would set the terminal's modes back, which `closeStreams` explains. This leaves the system's.
	for (const signal of ['SIGINT', 'SIGTERM']) {
		process.on(signal, exit).off(signal, exit);
	}

	process.on('uncaughtException', error => {
		process.on('exit', () => report(error));
		exit(1);
	});

	// A plugin's promise that never settles leaves nothing for Node to do, which must not pass for success.
	process.on('beforeExit', () => exit(report(new Error('a plugin is waiting for something that cannot happen'))));

	void run().catch(report).then(exit);
}
