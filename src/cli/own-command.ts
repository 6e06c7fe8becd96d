import {realpathSync} from 'node:fs';
import {isBun} from '../terminal/bun.js';

/** The words that start this very tsmenu, whatever the PATH. */
export function ownCommand(): string[] {
	return isBun ? [process.execPath] : [process.execPath, realpathSync(process.argv[1]!)];
}
