import {isatty} from 'node:tty';
import {checkPlugin} from '../plugin/check.js';
import {misspellings} from '../plugin/misspellings.js';
import {type Plugin} from '../plugin/types.js';
import {type Menu} from '../stage/menu.js';
import {outcomeName} from '../stage/output/json.js';
import {type World} from '../stage/plan.js';
import {type Result} from '../stage/result.js';
import {runSelection} from '../stage/select.js';
import {Interruption} from '../terminal/signals.js';
import {itemHooks} from './item-hooks.js';
import {plainOptions} from './plain-options.js';
import {type Answer, type Items, type ItemSearch, type PromptOptions} from './select-options.js';
import {Supply} from './supply.js';

const checked = new WeakSet<Plugin>();

/** A program may use one plugin for many selections, and hears of it once. */
function noteMisspellings(plugins: readonly Plugin[]): void {
	for (const plugin of plugins.filter(each => !checked.has(each))) {
		checkPlugin(plugin, 'an item of plugins');
		misspellings(plugin).forEach(message => console.error(`tsmenu: ${message}`));

		checked.add(plugin);
	}
}

type Means<Item> = Pick<World, 'bundle' | 'display'> & {readonly filter?: string; readonly onMenu?: (menu: Menu, supply: Supply<Item>) => void};

function answerOf<Item>(supply: Supply<Item>, {words, setup, facts: {outcome, query, wasReloaded = false}}: Result): Answer<Item> {
	// Only a string has fields to give back.
	const items = (outcome.kind === 'accept' ? supply.picksOf(words, wasReloaded && !supply.isAsked) : [])
		.map(([item, place]) => (setup.settings.output.format && typeof item === 'string' ? setup.settings.output.format(item, place) as Item : item));
	return {outcome: outcomeName(outcome), items, query};
}

export async function choose<Item>(
	items: Items<Item> | ItemSearch<Item>,
	given: PromptOptions<Item>,
	{bundle, filter, display, onMenu}: Means<Item>,
): Promise<Answer<Item>> {
	const {signal, plugins = [], keywords} = given;
	const plain = plainOptions(given);
	noteMisspellings(plugins);
	// Nothing is shown of what is only filtered, so keywords can stand in for a label.
	const supply = new Supply(items, filter !== undefined && keywords && !given.label ? {...given, label: keywords} : given);
	// What a function gives for a query is shown as it is, and that may be nothing at first.
	const asking = supply.isAsked && {disabled: true, openEmpty: true, ...plain, narrow: true};
	const options = {...plain, ...asking, plugins: [...itemHooks(supply), ...plugins], filter};
	const first = supply.isAsked ? new AbortController() : undefined;
	const source = {batches: supply.open(plain.query ?? '', first?.signal), stop: () => first?.abort()};
	// A program that is reading its terminal would take some of the menu's keys.
	const isReading = (filter ?? display ?? options.keys) === undefined && isatty(0) && process.stdin.readableFlowing === true;
	const paused = isReading ? process.stdin.pause() : undefined;
	try {
		return answerOf(supply, await runSelection({
			options, source, bundle, display, signal, environment: process.env, onMenu: menu => onMenu?.(menu, supply),
		}));
	} catch (error) {
		// The signal was caught only to give the terminal back. If the program does not handle it, it has its usual effect.
		if (error instanceof Interruption && process.listenerCount(error.signal) === 0) {
			process.kill(process.pid, error.signal);
		}

		throw error;
	} finally {
		paused?.resume();
	}
}
