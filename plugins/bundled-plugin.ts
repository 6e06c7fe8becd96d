import {nearestName, type Plugin} from 'tsmenu';

type Names<Options> = ReadonlyArray<keyof Options & string> | 'any';

/** A factory that may be called with no options, and that names those which it does not know. */
export function bundledPlugin<Options extends object>(
	name: string, names: Names<Options>, factory: (options: Options) => Plugin,
): (options?: Options) => Plugin;
export function bundledPlugin<Options extends object>(
	name: string, names: Names<Options>, factory: (options: Options) => Promise<Plugin>): (options?: Options) => Promise<Plugin>;
export function bundledPlugin(name: string, names: readonly string[] | 'any', factory: (options: object) => unknown): (options?: object) => unknown {
	// The command passes its own `note`, since a host's screen has no room for one.
	return (options = {}, note = (message: string): void => console.error(`tsmenu: ${message}`)) => {
		for (const key of Object.keys(options)) {
			if (names !== 'any' && !names.includes(key)) {
				note(`plugin '${name}' has no option '${key}'${names.length > 0 ? `; did you mean ${nearestName(key, names)}?` : ''}`);
			}
		}

		return factory(options);
	};
}
