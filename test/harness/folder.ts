import {mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const project = fileURLToPath(new URL('../..', import.meta.url));
/** The tests can be pointed at the standalone executable. */
export const command = path.resolve(project, process.env.TSMENU_UNDER_TEST ?? 'dist/cli.js');

const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'tsmenu-test-')));
process.on('exit', () => rmSync(root, {recursive: true, force: true}));

const bin = path.join(root, 'bin');
mkdirSync(bin);
symlinkSync(command, path.join(bin, 'tsmenu'));

/** A new folder with these files in it. A file that starts with `#!` is executable. */
export function folderWith(files = {}) {
	const folder = mkdtempSync(path.join(root, 'case-'));
	for (const [name, content] of Object.entries(files)) {
		mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
		writeFileSync(path.join(folder, name), content, {mode: content.toString().startsWith('#!') ? 0o755 : 0o644});
	}

	return folder;
}

/** Variables that put the built `tsmenu` on the PATH, and keep the machine's own settings out. */
export function variablesFor(folder, overrides = {}) {
	return {PATH: `${bin}:${process.env.PATH}`, HOME: folder, PWD: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8', ...overrides};
}
