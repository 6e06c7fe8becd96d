import {bundledPlugins} from '../../plugins/bundled.js';
import {isTsmenuError, reasonFor, TsmenuError} from '../errors.js';
import {checkPlugin} from '../hooks/check.js';
import {type Plugin, type PluginFactory} from '../hooks/plugin.js';

export type PluginRequest = {
	/** A bundled plugin, an installed package or a path. */
	readonly name: string;
	readonly options: Readonly<Record<string, unknown>>;
	/** The configuration file that asks for it. Paths and packages are found from there, or else from the current folder. */
	readonly file?: string;
	/** Whether it must leave the words and the output alone, having been asked for by no profile and no option. */
	readonly isForLooksOnly?: boolean;
};

/** A bundled plugin's name, or a URL. */
async function locate({name, file}: PluginRequest): Promise<string> {
	return Object.hasOwn(bundledPlugins, name) ? name : (await import('./locate-plugin.js')).locatePlugin(name, file, Object.keys(bundledPlugins));
}

async function attempt<Result>({name, file}: PluginRequest, work: () => Promise<Result>): Promise<Result> {
	try {
		return await work();
	} catch (error) {
		const message = isTsmenuError(error) ? error.message : `plugin '${name}' failed to load: ${reasonFor(error).split('\n', 1)[0]}`;
		throw new TsmenuError(file === undefined ? message : `${file}: ${message}`, 1, {cause: error});
	}
}

async function create(location: string, request: PluginRequest): Promise<Plugin> {
	const {default: factory} = await (bundledPlugins[location]?.() ?? import(location) as Promise<{default: unknown}>);
	if (typeof factory !== 'function') {
		throw new TypeError('its default export must be a function that returns the plugin');
	}

	const plugin = checkPlugin(await (factory as PluginFactory)(request.options), `what plugin '${request.name}' returned`);
	return request.isForLooksOnly ? {...plugin, read: undefined, decorate: undefined} : plugin;
}

/** Where one plugin is asked for twice, the later request stands. */
export async function loadPlugins(requests: readonly PluginRequest[]): Promise<Plugin[]> {
	const byLocation = new Map<string, PluginRequest>();
	for (const request of requests) {
		const location = await attempt(request, async () => locate(request));
		byLocation.delete(location);
		byLocation.set(location, request);
	}

	const plugins: Plugin[] = [];
	for (const [location, request] of byLocation) {
		plugins.push(await attempt(request, async () => create(location, request)));
	}

	return plugins;
}
