// The command named `smenu`: a script with absolute paths, since a host may reset PATH.
import {chmodSync, lstatSync, readFileSync, writeFileSync} from 'node:fs';
import {quoted} from '../programs/shell-word.js';

const heading = '#!/bin/sh\n# Written by tsmenu, to stand in for smenu. To take it away: tsmenu --remove smenu FOLDER\n';
// Earlier versions wrote no `export`.
const body = /^(?:export TSMENU_NAME=smenu\n)?exec(?: '(?:[^']|'\\'')*')+ "\$@"\n$/;
const largestScript = 16 * 1024;

/** With `exec`, the host stays the parent, which is how watchtower is recognised. */
export function scriptFor(tsmenu: readonly string[]): string {
	return `${heading}export TSMENU_NAME=smenu\nexec ${tsmenu.map(word => quoted(word)).join(' ')} "$@"\n`;
}

/** Fails if anything has the name, a dangling link included. */
export function createScript(file: string, tsmenu: readonly string[]): void {
	writeFileSync(file, scriptFor(tsmenu), {flag: 'wx'});
	chmodSync(file, 0o755);
}

/** The text of a script that tsmenu wrote. A link, even to one, and a script that was added to are somebody else's work. */
export function readOwnScript(file: string): string | undefined {
	try {
		const stats = lstatSync(file);
		const text = stats.isFile() && stats.size <= largestScript ? readFileSync(file, 'utf8') : '';
		return text.startsWith(heading) && body.test(text.slice(heading.length)) ? text : undefined;
	} catch {
		return undefined;
	}
}
