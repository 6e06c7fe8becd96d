import {constants} from 'node:os';
import {TsmenuError} from '../errors.js';

const fatalSignals = ['SIGHUP', 'SIGTERM', 'SIGQUIT', 'SIGALRM', 'SIGUSR1', 'SIGUSR2'] as const;

export type FatalSignal = typeof fatalSignals[number];

export class Interruption extends TsmenuError {
	constructor(readonly signal: FatalSignal) {
		super(`interrupted by ${signal}`, 128 + constants.signals[signal]);
	}
}

export type Watchers = {
	readonly onFatal: (signal: FatalSignal) => void;
	readonly onResize: () => void;
	/** The last chance to act when something else ends the process. */
	readonly onExit: () => void;
};

/** Watches all that can happen to the process while it has the terminal. Returns the function that stops watching. */
export function watchProcess({onFatal, onResize, onExit}: Watchers): () => void {
	const listeners: ReadonlyArray<readonly [string, () => void]> = [
		...fatalSignals.map(signal => [signal, () => onFatal(signal)] as const),
		// Ctrl-C arrives as a key. As a signal it was meant for the programs around this one.
		['SIGINT', () => undefined],
		['SIGWINCH', onResize],
		['exit', onExit],
	];
	for (const [event, listener] of listeners) {
		process.on(event, listener);
	}

	return () => {
		for (const [event, listener] of listeners) {
			process.off(event, listener);
		}
	};
}
