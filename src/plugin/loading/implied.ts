import {parseCalls} from '../../options/bindings.js';
import {type CommandOptions} from '../../options/options.js';
import {checkPlugin} from '../check.js';
import {type Plugin} from '../types.js';
import {type Bundle} from './bundle.js';

/** Adds the bundled plugins that the options call for. They come first, so that other plugins see their work. */
export async function withImpliedPlugins(options: CommandOptions, bundle: Bundle): Promise<CommandOptions> {
	const given = (options.plugins ?? []).map(plugin => checkPlugin(plugin, 'an item of plugins'));
	const chains = [options.bind, options.aliases, ...given.map(({keys}) => keys)].flatMap(keys => Object.values(keys ?? {}));
	const isFree = (name: string): boolean => !given.some(({actions = {}}) => name in actions);
	const bound = chains.flatMap(chain => parseCalls(chain)).map(({name}) => name).filter(name => isFree(name));
	const uses = (actions: RegExp): boolean => bound.some(name => actions.test(name.toLowerCase()));
	const lacksSearch = !given.some(({searches}) => searches?.some(({name}) => name === options.search));
	const wanted = Object.entries(bundle)
		.filter(([, {isWanted, search}]) => isWanted?.(options, uses) === true || (search !== undefined && search === options.search && lacksSearch));
	if (wanted.length === 0) {
		return given.length === 0 ? options : {...options, plugins: given};
	}

	const {loadPlugins} = await import('./load.js');
	const loaded = await loadPlugins(wanted.map(([name, plugin]) => ({name, options: plugin.options?.(options) ?? {}})), bundle);
	const yielding = loaded.map((plugin): Plugin =>
		(plugin.actions ? {...plugin, actions: Object.fromEntries(Object.entries(plugin.actions).filter(([name]) => isFree(name)))} : plugin));
	const defaults = wanted.flatMap(([, plugin]) => Object.entries(plugin.defaults ?? {}))
		.filter(([key]) => options[key as keyof CommandOptions] === undefined);
	return {...options, ...Object.fromEntries(defaults), plugins: [...yielding, ...given]};
}
