import {spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import path from 'node:path';

export const tsmenu = `'${process.execPath}' '${path.resolve('dist/cli.js')}'`;

const standalonePath = path.resolve('standalone/tsmenu');

export const standalone = existsSync(standalonePath) ? `'${standalonePath}'` : undefined;

function find(name: string): string | undefined {
	const found = spawnSync('sh', ['-c', `command -v ${name}`], {encoding: 'utf8'}).stdout.trim();
	// The smenu on the PATH may be tsmenu, set up under that name.
	const isReal = found !== '' && spawnSync('grep', ['-qs', 'tsmenu', found]).status !== 0;
	return isReal ? found : undefined;
}

export const peers = {fzf: find('fzf'), fzy: find('fzy'), smenu: find('smenu')};

export const missing = [
	...Object.entries(peers).filter(([, found]) => !found).map(([name]) => `${name} is missing: apt-get install ${name}, or brew install ${name}.`),
	...standalone ? [] : ['The standalone executable is missing: npm run build:standalone.'],
];
