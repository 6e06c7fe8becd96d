// While no menu has the terminal, a signal would end this process with no last word, and leave its commands running.
const fatalSignals = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;
/** Each plugin may have a copy of this file, whose listener must not pass for one that handles the signal. */
const onlyWatches = Symbol.for('tsmenu.onlyWatches');

const lastWords = new Set<() => void>();

function sayLastWords(): void {
	for (const lastWord of lastWords) {
		lastWord();
	}
}

const onSignal = Object.assign((signal: NodeJS.Signals): void => {
	if (process.listeners(signal).every(listener => onlyWatches in listener)) {
		sayLastWords();
		stopListening();
		process.kill(process.pid, signal);
	}
}, {[onlyWatches]: true});

function stopListening(): void {
	process.off('exit', sayLastWords);
	fatalSignals.forEach(signal => process.off(signal, onSignal));
}

/** Calls `lastWord` if this process is about to end. Gives the function that calls that off. */
export function beforeDeath(lastWord: () => void): () => void {
	if (lastWords.size === 0) {
		process.on('exit', sayLastWords);
		fatalSignals.forEach(signal => process.prependListener(signal, onSignal));
	}

	lastWords.add(lastWord);
	return () => {
		lastWords.delete(lastWord);
		if (lastWords.size === 0) {
			stopListening();
		}
	};
}
