import {spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import path from 'node:path';

/** A command for each column of the table. One that is absent sits that work out. */
export type Commands = Readonly<Partial<Record<'tsmenu' | 'as fzf' | 'fzf' | 'skim' | 'fzy' | 'Node', string | undefined>>>;

export type Contender = keyof Commands;

export const node = `'${process.execPath}'`;
export const tsmenu = `${node} '${path.resolve('dist/cli.js')}'`;

const standalonePath = path.resolve('standalone/tsmenu');

export const standalone = existsSync(standalonePath) ? `'${standalonePath}'` : undefined;

/** Nothing else is passed on: `NODE_EXTRA_CA_CERTS` alone doubles Node's start, and the peers read options from variables. */
export function bareEnvironment(home: string): Record<string, string> {
	return {PATH: process.env.PATH ?? '', HOME: home, TERM: 'xterm-256color', LANG: 'C.UTF-8'};
}

const outputOf = (script: string): string => spawnSync('sh', ['-c', script], {encoding: 'utf8'}).stdout.trim();

function find(name: string): string | undefined {
	const found = outputOf(`command -v ${name}`);
	// The fzf on the PATH may be tsmenu, set up under that name.
	const isReal = found !== '' && spawnSync('grep', ['-qs', 'tsmenu', found]).status !== 0;
	return isReal ? `'${found}'` : undefined;
}

export const peers = {fzf: find('fzf'), skim: find('sk'), fzy: find('fzy')};

export const versions = Object.entries(peers).map(([name, command]) =>
	(command ? `${name} ${/\d+(?:\.\d+)+/.exec(outputOf(`${command} --version`))?.[0]}` : `no ${name} on PATH`));

export function withOptions(command: string | undefined, options: string): string | undefined {
	return command && `${command} ${options}`;
}

export function present(commands: Commands): Array<[Contender, string]> {
	return Object.entries(commands).filter((entry): entry is [Contender, string] => entry[1] !== undefined);
}

const inline = '--height 12 --reverse';

/** Each one as a menu that narrows, with the query on top and `>` or reverse video for a cursor. */
export const menus = {
	'tsmenu': `${tsmenu} --narrow`,
	'as fzf': `${tsmenu} --fzf ${inline} --pointer '>'`,
	'fzf': withOptions(peers.fzf, `${inline} --pointer '>'`),
	'skim': withOptions(peers.skim, inline),
} satisfies Commands;
