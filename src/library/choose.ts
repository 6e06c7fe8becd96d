import {isatty} from 'node:tty';
import {optionsSchema} from '../config/keys.js';
import {firstProblem} from '../config/schema.js';
import {TsmenuError} from '../errors.js';
import {runSelection} from '../select.js';
import {Interruption} from '../terminal/signals.js';
import {type Screen} from '../terminal/terminal.js';
import {ItemList} from './items.js';
import {type Items, type SelectOptions} from './select-options.js';

/** A program that is reading its terminal would take some of the menu's keys. Returns the function that lets it read again. */
function pauseStdin(): () => void {
	const isReading = isatty(0) && process.stdin.readableFlowing === true;
	if (isReading) {
		process.stdin.pause();
	}

	return () => isReading && process.stdin.resume();
}

export async function choose<Item>(items: Items<Item>, given: SelectOptions<Item>, {filter, screen}: {filter?: string; screen?: Screen} = {}): Promise<Item[]> {
	const {label, keywords, headings, signal, plugins, ...options} = given;
	const problem = firstProblem(optionsSchema, options);
	if (problem) {
		throw new TsmenuError(`bad options: ${problem}`);
	}

	const list = new ItemList(items, given);
	const resumeStdin = (filter ?? screen ?? options.keys) === undefined ? pauseStdin() : undefined;
	try {
		return list.picked(await runSelection({options: {...options, plugins, filter}, source: {batches: list.batches()}, screen, signal}));
	} catch (error) {
		// The signal was caught only to give the terminal back. If the program does not handle it, it has its usual effect.
		if (error instanceof Interruption && process.listenerCount(error.signal) === 0) {
			process.kill(process.pid, error.signal);
		}

		throw error;
	} finally {
		resumeStdin?.();
	}
}
