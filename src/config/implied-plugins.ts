import {checkPlugin} from '../hooks/check.js';
import {parseCalls} from '../options/bindings.js';
import {type CommandOptions} from '../options/options.js';
import {type Bundle} from './bundle.js';

/** Adds the bundled plugins that the options call for. They come first, so that other plugins see their work. */
export async function withImpliedPlugins(options: CommandOptions, bundle: Bundle): Promise<CommandOptions> {
	const given = (options.plugins ?? []).map(plugin => checkPlugin(plugin, 'an item of plugins'));
	const bound = [options.bind ?? {}, ...given.map(({keys = {}}) => keys)].flatMap(keys => Object.values(keys)).flatMap(actions => parseCalls(actions));
	const needsAction = (name: string): boolean => bound.some(call => call.name === name) && !given.some(({actions = {}}) => name in actions);
	const needsSearch = (name: string): boolean => name === options.search && !given.some(({searches}) => searches?.some(search => search.name === name));
	const wanted = Object.entries(bundle)
		.filter(([, {isWanted, actions = [], searches = []}]) => isWanted?.(options) === true || actions.some(needsAction) || searches.some(needsSearch))
		.map(([name, plugin]) => ({name, options: plugin.options?.(options) ?? {}}));
	if (wanted.length === 0) {
		return options;
	}

	const {loadPlugins} = await import('./load-plugin.js');
	return {...options, plugins: [...await loadPlugins(wanted, bundle), ...given]};
}
