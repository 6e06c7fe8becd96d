import {type CommandOptions} from '../options/options.js';

type Bundled = {
	readonly load: () => Promise<{default: unknown}>;
	/** The actions and searches that it has, any of which calls for it. */
	readonly actions?: readonly string[];
	readonly searches?: readonly string[];
	/** Whether these options call for it. */
	readonly isWanted?: (options: CommandOptions) => boolean;
	/** What it is given when it has been called for. */
	readonly options?: (options: CommandOptions) => Record<string, unknown>;
};

/** The plugins that come with tsmenu, by name. */
export type Bundle = Readonly<Record<string, Bundled>>;
