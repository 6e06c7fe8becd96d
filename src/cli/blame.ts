import {bundledPlugins} from '../bundled.js';
import {isTsmenuError, reasonFor, TsmenuError} from '../errors.js';
import {type CommandOptions} from '../options/options.js';
import {prepare} from '../stage/setup.js';
import {type Configured} from './configure.js';

async function complaintAbout(options: CommandOptions): Promise<string | undefined> {
	return prepare(options, bundledPlugins, {locale: {utf8: true, collates: false}, palette: {colors: 0, toggles: 0}}).then(() => undefined, reasonFor);
}

/** A bad regex or binding shows only once all the options are merged. This finds the key that fails the same way alone, and names its file. */
export async function blameFile(error: unknown, {options: {plugins}, layers}: Configured): Promise<unknown> {
	if (!isTsmenuError(error) || await complaintAbout({plugins}) !== undefined) {
		return error;
	}

	for (const {path, options} of layers.toReversed()) {
		for (const [key, value] of Object.entries(options)) {
			if (await complaintAbout({plugins, [key]: value}) === error.message) {
				return new TsmenuError(`${path}: in '${key}', ${error.message}`, error.status);
			}
		}
	}

	return error;
}
