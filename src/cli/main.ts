import {ownArguments} from './arguments.js';
import {report, run} from './run.js';
import {closeStreams} from './streams.js';

function exit(status: number): never {
	// Added last, so that it runs after the terminal is given back.
	process.on('exit', closeStreams);
	process.exit(status);
}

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

void run(ownArguments()).then(exit);
