import {type Bundle} from './config/bundle.js';
import {withImpliedPlugins} from './config/implied-plugins.js';
import {type CommandOptions} from './options/options.js';
import {type Extension, needsExtension} from './session/extension.js';
import {Setup, type Surroundings} from './session/setup.js';

async function extensionOf(options: CommandOptions, surroundings: Surroundings): Promise<Extension | undefined> {
	if (options.accessible) {
		return (await import('./speech/extension.js')).spokenExtension(options, surroundings);
	}

	return needsExtension(options) ? (await import('./panel/extension.js')).extensionFor(options, surroundings) : undefined;
}

/** Loads the plugins and the code that these options call for, and no more. */
export async function prepare(given: CommandOptions, bundle: Bundle, surroundings: Surroundings, hasEntries = false): Promise<Setup> {
	const options = await withImpliedPlugins(given, bundle);
	const extension = await extensionOf(options, surroundings);
	return new Setup(extension?.options ?? options, {...surroundings, extension}, hasEntries);
}
