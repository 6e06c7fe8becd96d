import {reasonFor, TsmenuError} from '../errors.js';
import {type Attribute, parseAttribute} from '../text/attribute.js';
import {type PickedWord, type Plugin, type SearchMethod, type Word} from './plugin.js';

function failure(plugin: Plugin, hook: keyof Plugin, cause: unknown): TsmenuError {
	return new TsmenuError(`plugin '${plugin.name}' failed in its ${hook} hook: ${reasonFor(cause)}`, 1, {cause});
}

function guarded<Parameters extends unknown[], Result>(
	plugin: Plugin,
	hook: keyof Plugin,
	call: (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
	return (...parameters) => {
		try {
			return call(...parameters);
		} catch (error) {
			throw failure(plugin, hook, error);
		}
	};
}

function guardedSearch(plugin: Plugin, method: SearchMethod): SearchMethod {
	const {match, matchAt} = method;
	return {...method, match: guarded(plugin, 'searches', match), matchAt: matchAt && guarded(plugin, 'searches', matchAt)};
}

/** Calls the hooks of a list of plugins, each in the way of its kind. A failure names the plugin and the hook. */
export class Hooks {
	readonly searches: readonly SearchMethod[];
	readonly #plugins: readonly Plugin[];

	constructor(plugins: readonly Plugin[]) {
		this.#plugins = plugins;
		this.searches = plugins.flatMap(plugin => (plugin.searches ?? []).map(method => guardedSearch(plugin, method)));
	}

	attributes(word: Word): Attribute | undefined {
		for (const plugin of this.#plugins) {
			const notation = plugin.attributes && guarded(plugin, 'attributes', plugin.attributes)(word);
			if (notation !== undefined) {
				const attribute = parseAttribute(notation);
				if (!attribute) {
					throw failure(plugin, 'attributes', `'${notation}' is not of the form fg/bg,toggles`);
				}

				return attribute;
			}
		}

		return undefined;
	}

	async decorate(picks: readonly PickedWord[]): Promise<readonly PickedWord[]> {
		let decorated = picks;
		for (const plugin of this.#plugins) {
			try {
				decorated = await plugin.decorate?.(decorated) ?? decorated;
			} catch (error) {
				throw failure(plugin, 'decorate', error);
			}
		}

		return decorated;
	}
}
