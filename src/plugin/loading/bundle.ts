import {type CommandOptions} from '../../options/options.js';

/** The plugins that come with tsmenu, by name. */
export type Bundle = Readonly<Record<string, {
	readonly load: () => Promise<{default: unknown}>;
	/** Whether these options call for it. `uses` tells whether an action is bound that no given plugin has. */
	readonly isWanted?: (options: CommandOptions, uses: (actions: RegExp) => boolean) => boolean;
	/** The search that it has, which calls for it too. */
	readonly search?: string;
	/** What it is given when it has been called for. */
	readonly options?: (options: CommandOptions) => Record<string, unknown>;
	/** The defaults that it then brings. */
	readonly defaults?: CommandOptions;
}>>;
