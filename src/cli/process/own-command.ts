import {realpathSync} from 'node:fs';
import {basename} from 'node:path';
import {isBun} from '../../terminal/bun.js';

/** In the standalone executable, the script is in Bun's own file system. */
const isStandalone = isBun && process.argv[1]?.startsWith('/$bunfs/');

/** The name that the command was started under. The script that `--setup` writes cannot be seen from here, so it says its name. */
export const ownName = process.env.TSMENU_NAME || basename(isStandalone ? process.argv0 : process.argv[1] ?? 'tsmenu');
// A tsmenu that this one starts has a name of its own.
delete process.env.TSMENU_NAME;

/** Whether to keep the habits that scripts for smenu may count on, and that would surprise anybody else. */
export const isNamedSmenu = ownName === 'smenu';

/** Without these, Bun would run the `preload` of the current folder's bunfig.toml, and read its .env. */
const bunOptions = ['--config=/dev/null', '--no-env-file'];

/** The words that start this very tsmenu, whatever the PATH. */
export function ownCommand(): string[] {
	return isStandalone ? [process.execPath] : [process.execPath, ...isBun ? bunOptions : [], realpathSync(process.argv[1]!)];
}
