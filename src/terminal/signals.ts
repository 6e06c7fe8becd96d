import {TsmenuError} from '../errors.js';

const isLinux = process.platform === 'linux';
const signalNumbers = {SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGALRM: 14, SIGTERM: 15, SIGUSR1: isLinux ? 10 : 30, SIGUSR2: isLinux ? 12 : 31};

export type FatalSignal = keyof typeof signalNumbers;

export class Interruption extends TsmenuError {
	constructor(readonly signal: FatalSignal) {
		super(`interrupted by ${signal}`, 128 + signalNumbers[signal]);
	}
}

/** Watches all that can happen to the process while it has the terminal. Returns the function that stops watching. */
export function watchProcess({onFatal, onResize, onExit}: {
	readonly onFatal: (signal: FatalSignal) => void;
	readonly onResize: () => void;
	/** The last chance to act when something else ends the process. */
	readonly onExit: () => void;
}): () => void {
	const listeners: ReadonlyArray<readonly [string, () => void]> = [
		...(Object.keys(signalNumbers) as FatalSignal[]).map(signal => [signal, () => onFatal(signal)] as const),
		['SIGWINCH', onResize],
		['exit', onExit],
	];
	listeners.forEach(([event, listener]) => process.on(event, listener));
	return () => listeners.forEach(([event, listener]) => process.off(event, listener));
}
