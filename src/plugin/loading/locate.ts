import {existsSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';
import {errorCode} from '../../errors.js';
import {suggestion} from '../../text/nearest.js';

/** The URL of a plugin that is not bundled. `file` is the configuration that names it, if one does. */
export async function locatePlugin(name: string, file: string | undefined, bundledNames: readonly string[]): Promise<string> {
	const folder = dirname(file ?? '.');
	const path = resolve(folder, name.replace(/^~(?=\/)/, process.env.HOME ?? '~'));
	const isPath = /^(?:\.{0,2}|~)\//.test(name);
	if ((isPath || /\.[cm]?[jt]s$/.test(name)) && existsSync(path)) {
		return pathToFileURL(path).href;
	}

	// Beside tsmenu itself are the packages that were installed globally.
	const {resolve: resolvePackage} = await import('import-meta-resolve');
	for (const parent of isPath ? [] : [pathToFileURL(`${folder}/`).href, new URL(import.meta.url, 'file:').href]) {
		try {
			return resolvePackage(name, parent);
		} catch (error) {
			if (errorCode(error) !== 'ERR_MODULE_NOT_FOUND') {
				throw error;
			}
		}
	}

	throw new Error(isPath ? `there is no file ${path}` : `it is neither bundled nor installed${suggestion(name, bundledNames)}`);
}
