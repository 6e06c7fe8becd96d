import {fail} from '../errors.js';
import {type CommandOptions} from '../options/options.js';
import {type PluginRequest} from '../plugin/loading/load.js';

/** What a command line asks for. */
export type Invocation = CommandOptions & {
	pluginRequests?: PluginRequest[];
	/** A file to read in place of the project's, or `false` for no configuration at all. */
	config?: string | false;
	profile?: string;
};

/** Gives `KEY=VALUE` to the plugin that was named last. */
export function withPluginOption(requests: readonly PluginRequest[], pair: string): PluginRequest[] {
	const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? fail(`--plugin-option takes KEY=VALUE, not '${pair}'`);
	const last = requests.at(-1) ?? fail('--plugin-option must come after a --plugin');
	return requests.with(-1, {...last, options: {...last.options, [key!]: value}});
}
