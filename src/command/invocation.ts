import {type PluginRequest} from '../config/load-plugin.js';
import {type CommandOptions} from '../options/options.js';

/** What a command line asks for. */
export type Invocation = CommandOptions & {
	pluginRequests?: PluginRequest[];
	/** A file to read in place of the project's, or `false` for no configuration at all. */
	config?: string | false;
	profile?: string;
};
