import {isatty} from 'node:tty';
import {type Bundle} from '../config/bundle.js';
import {firstProblem} from '../config/check-schema.js';
import {looksAsText, optionsSchema} from '../config/file-schema.js';
import {TsmenuError} from '../errors.js';
import {checkPlugin} from '../hooks/check.js';
import {misspellings} from '../hooks/misspellings.js';
import {type Plugin} from '../hooks/plugin.js';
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

const checked = new WeakSet<Plugin>();

/** A program may use one plugin for many selections, and hears of it once. */
function noteMisspellings(plugins: readonly Plugin[]): void {
	for (const plugin of plugins.filter(each => !checked.has(each))) {
		for (const message of misspellings(checkPlugin(plugin, 'an item of plugins'))) {
			console.error(`tsmenu: ${message}`);
		}

		checked.add(plugin);
	}
}

type Means = {readonly bundle: Bundle; readonly filter?: string; readonly screen?: Screen};

export async function choose<Item>(items: Items<Item>, given: SelectOptions<Item>, {bundle, filter, screen}: Means): Promise<Item[]> {
	const {label, keywords, headings, signal, plugins, ...options} = given;
	const problem = firstProblem(optionsSchema, options);
	if (problem) {
		throw new TsmenuError(`bad options: ${problem}`);
	}

	noteMisspellings(plugins ?? []);
	const looks = looksAsText(options);
	const list = new ItemList(items, given);
	const resumeStdin = (filter ?? screen ?? options.keys) === undefined ? pauseStdin() : undefined;
	try {
		return list.picked(await runSelection({options: {...options, looks, plugins, filter}, source: {batches: list.batches()}, bundle, screen, signal}));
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
