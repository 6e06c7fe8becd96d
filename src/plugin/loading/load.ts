import {isTsmenuError, reasonFor, TsmenuError} from '../../errors.js';
import {checkPlugin, onlyHooksOf} from '../check.js';
import {misspellings} from '../misspellings.js';
import {type Plugin} from '../types.js';
import {type Bundle} from './bundle.js';

type Note = (message: string) => void;

export type PluginRequest = {
	/** A bundled plugin, an installed package or a path. */
	readonly name: string;
	readonly options: Readonly<Record<string, unknown>>;
	/** The configuration file that asks for it. Paths and packages are found from there, or else from the current folder. */
	readonly file?: string;
	/** Whether it must leave the words and the output alone, having been asked for by no profile and no option. */
	readonly isForLooksOnly?: boolean;
};

async function attempt<Result>({name, file}: PluginRequest, work: () => Promise<Result>): Promise<Result> {
	try {
		return await work();
	} catch (error) {
		const message = isTsmenuError(error) ? error.message : `plugin '${name}' failed to load: ${reasonFor(error).split('\n', 1)[0]}`;
		throw new TsmenuError(file === undefined ? message : `${file}: ${message}`, 1, {cause: error});
	}
}

async function create(location: string, request: PluginRequest, bundle: Bundle, note: Note): Promise<Plugin> {
	const bundled = await bundle[location]?.load();
	const factory = bundled ? bundled.default : await (await import('./import-module.js')).importDefault(location);
	if (typeof factory !== 'function') {
		throw new TypeError('its default export must be a function that returns the plugin');
	}

	const made = await (factory as (options: PluginRequest['options'], note?: Note) => unknown)(request.options, bundled && note);
	const plugin = checkPlugin(made, `what plugin '${request.name}' returned`);
	misspellings(made as Plugin).forEach(message => note(message));

	return request.isForLooksOnly ? {...onlyHooksOf(plugin), openSource: undefined, read: undefined, decorate: undefined} : plugin;
}

/** A request gives one plugin however often it is met: once in looking for pickers, and again for the menu. */
const created = new WeakMap<PluginRequest, Plugin>();

/** Where one plugin is asked for twice, the later request stands. */
export async function loadPlugins(requests: readonly PluginRequest[], bundle: Bundle, note: Note = () => undefined): Promise<Plugin[]> {
	const byLocation = new Map<string, PluginRequest>();
	for (const request of requests) {
		// A bundled plugin's name, or a URL.
		const location = Object.hasOwn(bundle, request.name)
			? request.name
			: await attempt(request, async () => (await import('./locate.js')).locatePlugin(request.name, request.file, Object.keys(bundle)));
		byLocation.delete(location);
		byLocation.set(location, request);
	}

	const plugins: Plugin[] = [];
	for (const [location, request] of byLocation) {
		const place = request.file === undefined ? '' : `${request.file}: `;
		const plugin = created.get(request) ?? await attempt(request, async () => create(location, request, bundle, message => note(place + message)));
		created.set(request, plugin);
		plugins.push(plugin);
	}

	return plugins;
}
