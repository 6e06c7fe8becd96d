import {bundledPlugin} from './bundled-plugin.js';
import {keyOf, priorities, withPicks} from './history/frecency.js';
import {reasonOf} from './history/reason.js';
import {forgetWords, Store} from './history/store.js';

export default bundledPlugin<{name?: string}>('history', ['name'], ({name}) => {
	if (typeof name !== 'string') {
		throw new TypeError('it needs a name, as in --history branches');
	}

	const store = new Store(name);
	let known = new Map<string, number>();
	try {
		known = priorities(store.read(), Date.now());
	} catch {
		// The menu works without it. The reason is given when a pick cannot be saved, once the terminal is back.
	}

	let failureToForget: string | undefined;
	return {
		name: 'history',
		priority: known.size > 0 ? ({text}) => known.get(keyOf(text)) : undefined,
		async picked(words) {
			try {
				await store.update(memories => withPicks(memories, words.map(({text}) => text), Date.now()));
			} catch (error) {
				console.error(`tsmenu: the pick is not remembered: ${store.file}: ${reasonOf(error)}`);
			}
		},
		onEnd() {
			if (failureToForget !== undefined) {
				console.error(`tsmenu: ${failureToForget}`);
			}
		},
		actions: {
			forget: {
				help: 'drop the word from the history',
				async run({current}) {
					if (current && known.has(keyOf(current.text))) {
						await forgetWords(name, [current.text]).catch((error: Error) => {
							failureToForget = error.message;
						});
						known.delete(keyOf(current.text));
					}
				},
			},
		},
	};
});
