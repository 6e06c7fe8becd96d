import {bundledPlugins as bundle} from './bundled.js';
import {choose} from './library/choose.js';
import {type Items, type SelectOptions} from './library/select-options.js';
import {PlayedScreen} from './session/played-screen.js';
import {parseKeys} from './state/keys/names.js';

export type DriveOptions<Item> = SelectOptions<Item> & {
	/** The size of the screen: by default 80 by 24. */
	size?: {readonly columns: number; readonly rows: number};
};

export type Driver<Item> = {
	/** Plays keys such as `jj<Enter>`, and resolves when they have had all their effects. */
	press(keys: string): Promise<void>;
	/** The rows of the menu, as text. Under `accessible`, all the lines that it has spoken. */
	screen(): string[];
	/** What `select` would give. */
	readonly result: Promise<Item[]>;
};

/** Runs the real selector without a terminal. Resolves once all the items are shown. */
export async function drive<Item>(items: Items<Item>, {size = {columns: 80, rows: 24}, keys = '', ...options}: DriveOptions<Item> = {}): Promise<Driver<Item>> {
	const screen = new PlayedScreen(size);
	const result = choose(items, options, {bundle, screen});
	// A failure shows at the `press` that caused it, as well as in the result.
	const press = async (notation: string): Promise<void> => {
		await Promise.race([screen.play(parseKeys(notation)), result]);
		await (screen.isGivenBack && result);
	};

	await press(keys);
	return {press, screen: () => screen.rows, result};
}
