// Takes the pictures in the docs from real runs of the built command.
import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {type Scene, scenes} from './pictures/scenes.js';
import {toSvg} from './pictures/svg.js';
import {PseudoTerminal} from './pseudo-terminal.js';

/** Colours change without the text doing so, so a scene is ready only once the terminal has gone quiet. */
async function settle(terminal: PseudoTerminal): Promise<void> {
	for (let seen = -1; seen !== terminal.received.length;) {
		seen = terminal.received.length;
		await setTimeout(400);
	}
}

async function shoot({setUp = ':', steps}: Scene, folder: string, bin: string): Promise<string> {
	const env = {PATH: `${bin}:${process.env.PATH}`, HOME: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8', PROJECT: process.cwd()};
	const terminal = new PseudoTerminal(`touch .bashrc; (${setUp}); echo 'PS1="$ "' >>.bashrc; exec bash --noprofile`, {folder, env});
	await terminal.shows('$');
	for (const [keys, awaited] of steps) {
		await settle(await terminal.type(keys).shows(awaited));
	}

	const svg = toSvg(terminal.cells.slice(0, terminal.screen.split('\n').length));
	// bash puts off a hang-up while it waits for a completion. Once it is gone, the system hangs up on the menu.
	terminal.child.kill('SIGKILL');
	await terminal.until(() => terminal.ended);
	return svg;
}

const root = mkdtempSync(path.join(tmpdir(), 'tsmenu-pictures-'));
try {
	symlinkSync(path.resolve('dist/cli.js'), path.join(root, 'tsmenu'));
	for (const [name, scene] of Object.entries(scenes)) {
		const folder = path.join(root, 'homes', name);
		mkdirSync(folder, {recursive: true});
		writeFileSync(`docs/pictures/${name}.svg`, await shoot(scene, folder, root));
	}
} finally {
	rmSync(root, {recursive: true, force: true});
}
