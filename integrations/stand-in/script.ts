// The command named `smenu` or `fzf`: a script with absolute paths, since a host may reset PATH.
import {chmodSync, lstatSync, readFileSync, writeFileSync} from 'node:fs';
import {shellQuote} from 'tsmenu';
import {type StandInName} from './names.js';

const headingFor = (name: StandInName): string => `#!/bin/sh\n# Written by tsmenu, to stand in for ${name}. To take it away: tsmenu --remove ${name} FOLDER\n`;
// Earlier versions wrote no `export`.
const body = /^(?:export TSMENU_NAME=(?:smenu|fzf)\n)?exec(?: '(?:[^']|'\\'')*')+ "\$@"\n$/;
const largestScript = 16 * 1024;

/** With `exec`, the host stays the parent, which is how watchtower is recognised. */
export function scriptFor(name: StandInName, tsmenu: readonly string[]): string {
	return `${headingFor(name)}export TSMENU_NAME=${name}\nexec ${tsmenu.map(word => shellQuote(word)).join(' ')} "$@"\n`;
}

/** Fails if anything has the name, a dangling link included. */
export function createScript(file: string, name: StandInName, tsmenu: readonly string[]): void {
	writeFileSync(file, scriptFor(name, tsmenu), {flag: 'wx'});
	chmodSync(file, 0o755);
}

/** The text of a script that tsmenu wrote. A link, even to one, and a script that was added to are somebody else's work. */
export function readOwnScript(file: string, name: StandInName): string | undefined {
	const heading = headingFor(name);
	try {
		const stats = lstatSync(file);
		const text = stats.isFile() && stats.size <= largestScript ? readFileSync(file, 'utf8') : '';
		return text.startsWith(heading) && body.test(text.slice(heading.length)) ? text : undefined;
	} catch {
		return undefined;
	}
}
