import {bundledPlugins as bundle} from './bundled.js';
import {TsmenuError} from './errors.js';
import {choose} from './library/choose.js';
import {type Answer, type Items, type ItemSearch, type PromptOptions, type SelectOptions} from './library/select-options.js';
import {type Supply} from './library/supply.js';
import {parseKeys} from './menu/keys/names.js';
import {type Word} from './plugin/types.js';
import {markedText} from './screen/marked-text.js';
import {type Menu} from './stage/menu.js';
import {PlayedDisplay} from './stage/played-display.js';

export type DriveOptions<Item> = SelectOptions<Item> & {
	/** The size of the screen: by default 80 by 24. */
	size?: {readonly columns: number; readonly rows: number};
	/** Keys do not wait for the end of the items, and a menu that narrows opens with the first. */
	streaming?: boolean;
};

export type Driver<Item> = {
	/** Plays keys such as `jj<Enter>`, and resolves when they have had all their effects. */
	press(keys: string): Promise<void>;
	/** The rows of the menu, as text. Under `accessible`, all the lines that it has spoken. */
	screen(): string[];
	/** What `select` would give. */
	readonly result: Promise<Item[]>;
};

/** What `drive` gives. */
export type DrivenMenu<Item> = Driver<Item> & {
	/** Lets time pass for the menu, without waiting for it. */
	wait(milliseconds: number): Promise<void>;
	/** Resolves once the condition holds, which is tried for each frame. It rejects if the menu ends first. */
	until(condition: () => unknown): Promise<void>;
	/** As `screen`, with each look written `{look:text}`. */
	looks(): string[];
	cursor(): Item | undefined;
	tags(): Item[];
	/** What `ask` would give. */
	readonly answer: Promise<Answer<Item>>;
};

/** Runs the real selector without a terminal. Resolves once all the items are shown. */
export async function drive<Item>(
	items: Items<Item> | ItemSearch<Item>,
	{size = {columns: 80, rows: 24}, keys = '', streaming, ...options}: PromptOptions<Item> & Pick<DriveOptions<Item>, 'size' | 'streaming'> = {},
): Promise<DrivenMenu<Item>> {
	const display = new PlayedDisplay(size, streaming);
	let open: {menu: Menu; supply: Supply<Item>} | undefined;
	const answer = choose(items, options, {bundle, display, onMenu(menu, supply) {
		open = {menu, supply};
	}});
	const result = answer.then(({items: picked}) => picked);
	// A failure shows at the step that caused it, as well as in the result.
	const play = async (steps: ReadonlyArray<string | number>): Promise<void> => {
		await Promise.race([display.play(steps), result]);
		await (display.isGivenBack && result);
	};

	const itemsOf = (words: ReadonlyArray<Word | undefined> = []): Item[] => open?.supply.itemsOf(words.filter(word => word !== undefined)) ?? [];
	await play(parseKeys(keys));
	return {
		press: async notation => play(parseKeys(notation)),
		wait: async milliseconds => play([milliseconds]),
		async until(condition) {
			while (!condition()) {
				if (await Promise.race([display.nextChange(), result]) && !condition()) {
					throw new TsmenuError('the menu ended before the condition held');
				}
			}
		},
		screen: () => display.rows.map(runs => runs.map(({text}) => text).join('').trimEnd()),
		looks: () => display.rows.map(runs => markedText(runs)),
		cursor: () => itemsOf([open?.menu.result().context.current])[0],
		tags: () => itemsOf(open?.menu.result().context.tagged),
		result,
		answer,
	};
}
