import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {PseudoTerminal} from '../pseudo-terminal.js';

/** The everyday ways to start. A cache of just the code that they run before a key loads faster than one of all the code. */
const runs = ['', '-t -d -n6 -a c:r -limits l:4096 -W$\'\\n\'', '--narrow', '-c -m Title -T', '--fzf', '--fzf --height 40% --reverse --border --ansi -m --header Title --bind ctrl-z:ignore -q a'];

export async function trainCache(): Promise<void> {
	const folder = mkdtempSync(path.join(tmpdir(), 'tsmenu-build-'));
	try {
		mkdirSync(`${folder}/.config/tsmenu`, {recursive: true});
		writeFileSync(`${folder}/.config/tsmenu/config.json`, '{"height": 2, "plugins": ["ls-colors"]}');
		writeFileSync(`${folder}/words`, '\u001B[34mant\u001B[m\n'.repeat(200));
		const env = {PATH: process.env.PATH ?? '', HOME: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8', TSMENU_TRAIN: '1', NODE: process.execPath, CLI: path.resolve('dist/cli.js')};
		for (const options of runs) {
			const terminal = await new PseudoTerminal(`echo $$ >pid; exec "$NODE" "$CLI" ${options} < <(cat words)`, {folder, env}).shows('ant');
			process.kill(Number(readFileSync(`${folder}/pid`, 'utf8')));
			await terminal.until(() => terminal.ended);
		}
	} catch {
		// Without a pseudo-terminal there is no training, and the command makes a cache for itself.
	} finally {
		rmSync(folder, {recursive: true, force: true});
	}
}
