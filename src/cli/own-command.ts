import {realpathSync} from 'node:fs';

/** The words that start this very tsmenu, whatever the PATH. */
export function ownCommand(): string[] {
	return [process.execPath, realpathSync(process.argv[1]!)];
}
