import {type CommandOptions} from '../options/options.js';
import {type Bundle} from '../plugin/loading/bundle.js';
import {withImpliedPlugins} from '../plugin/loading/implied.js';
import {type Extension, needsExtension} from './extension.js';
import {Setup, type Surroundings} from './setup.js';

async function extensionOf(options: CommandOptions, surroundings: Surroundings): Promise<Extension | undefined> {
	if (options.accessible) {
		return (await import('../screen/speech/extension.js')).spokenExtension(options, surroundings);
	}

	return needsExtension(options) ? (await import('../menu/old-extension.js')).extensionFor(options, surroundings) : undefined;
}

/** Loads the plugins and the code that these options call for, and no more. */
export async function prepare(given: CommandOptions, bundle: Bundle, surroundings: Surroundings, hasEntries = false): Promise<Setup> {
	const options = await withImpliedPlugins(given, bundle);
	const extension = await extensionOf(options, surroundings);
	return new Setup(extension?.options ?? options, {...surroundings, extension}, hasEntries);
}
