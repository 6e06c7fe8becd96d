import {readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {isBun} from '../../terminal/bun.js';
import {decodeFile} from '../../text/byte-order.js';

export function isTypeScript(path: string): boolean {
	return /\.[cm]?ts$/.test(path);
}

/** Compiling takes far longer than the rest of a start. jiti's own place for the results is shared with other users, who could plant code. */
function cacheFolder(): string | false {
	const {XDG_CACHE_HOME, HOME} = process.env;
	const base = XDG_CACHE_HOME?.startsWith('/') ? XDG_CACHE_HOME : `${HOME || '.'}/.cache`;
	return base.startsWith('/') && `${base}/tsmenu/typescript`;
}

/** The default export of the user's module, which may be TypeScript. Nothing is written beside it. */
export async function importDefault(url: string): Promise<unknown> {
	if (isBun || !isTypeScript(url)) {
		return (await import(url) as {default: unknown}).default;
	}

	const filename = fileURLToPath(url);
	const jiti = (await import('jiti')).createJiti(filename, {fsCache: cacheFolder(), interopDefault: false});
	const exports = await jiti.evalModule(decodeFile(readFileSync(filename)), {filename, async: true}) as {__esModule?: true; default?: unknown};
	return exports.__esModule ? exports.default : exports;
}
