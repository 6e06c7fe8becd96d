import {type Plugin} from './hooks/plugin.js';
import {Menu} from './menu.js';
import {type Settings} from './options/settings.js';
import {type Event} from './state/event.js';
import {nextDeadline} from './state/timers.js';
import {type Capabilities} from './terminal/capabilities.js';
import {Terminal} from './terminal/terminal.js';
import {type WordList} from './words/word-list.js';

/** The longest delay that `setTimeout` takes. */
const longestWait = (2 ** 31) - 1;

/** The one event loop: feeds the menu with the terminal's events and the time, and paints it, until it has an outcome. */
async function interact(menu: Menu, terminal: Terminal): Promise<void> {
	const waiting: Event[] = [];
	let failure: Error | undefined;
	let wake = (): void => undefined;
	await terminal.take({
		onEvents(events) {
			waiting.push(...events);
			wake();
		},
		onFailure(error) {
			failure = error;
			wake();
		},
	});

	const startedAt = performance.now();
	const now = (): number => performance.now() - startedAt;
	while (!failure) {
		const before = menu.state;
		menu.send({type: 'time', now: now()}, ...waiting.splice(0));
		terminal.paint(menu.frame(), {rings: menu.state.bells > before.bells, repaints: menu.state.repaints > before.repaints});
		if (menu.state.outcome) {
			return terminal.drain();
		}

		let timer: NodeJS.Timeout | undefined;
		await new Promise<void>(resolve => {
			wake = resolve;
			timer = setTimeout(resolve, Math.min(longestWait, Math.ceil(nextDeadline(menu.state) - now())));
		});
		clearTimeout(timer);
	}

	throw failure;
}

/** Lets the person at the terminal choose among the words. Returns the finished menu, with the terminal given back. */
export async function select(words: WordList, settings: Settings, capabilities: Capabilities, plugins: readonly Plugin[] = []): Promise<Menu> {
	const terminal = await Terminal.open(capabilities, settings.terminal);
	try {
		const menu = new Menu(words, settings, terminal.size, plugins);
		await interact(menu, terminal);
		return menu;
	} finally {
		terminal.giveBack();
	}
}
