// Where git keeps the rules that are in no `.gitignore`.
import {spawnSync} from 'node:child_process';
import {homedir} from 'node:os';
import {resolve} from 'node:path';
import {exists, readText, upwardsFrom} from '../user-file.js';

/** As for git, a file that cannot be read is an empty one. */
export function textIn(path: string): string {
	try {
		return readText(path) ?? '';
	} catch {
		return '';
	}
}

export const isTop = (folder: string): boolean => exists(`${folder}/.git`);
export const topAbove = (folder: string): string | undefined => upwardsFrom(folder).find(each => isTop(each));

/** In a worktree or a submodule, `.git` is a file that names the folder. */
export const gitFolderOf = (top: string): string => resolve(top, /^gitdir: (.+)/.exec(textIn(`${top}/.git`))?.[1] ?? '.git');

export function sharedFolderOf(top: string): string {
	const own = gitFolderOf(top);
	return resolve(own, textIn(`${own}/commondir`).trim());
}

const userFolder = (): string => `${process.env.XDG_CONFIG_HOME || `${homedir()}/.config`}/git`;

type Setting = 'excludesFile' | 'ignoreCase';

/** Stands in for git, and follows no `include`. A name without a value is true. */
function settingInFiles(name: Setting, top: string | undefined): string | undefined {
	const {GIT_CONFIG_GLOBAL: named} = process.env;
	const files = [...named ? [named] : [`${userFolder()}/config`, `${homedir()}/.gitconfig`], ...top ? [`${sharedFolderOf(top)}/config`] : []];
	const sections = files.flatMap(file => textIn(file).split(/^[ \t]*\[/m)).filter(section => /^core\]/i.test(section));
	const line = new RegExp(String.raw`^(?:core\])?[ \t]*${name}[ \t]*(?:=((?:"[^"\n]*"|[^"#;\n])*)|$)`, 'gim');
	const found = [...sections.join('\n').matchAll(line)].at(-1);
	return found && (found[1] ?? 'true').trim().replaceAll('"', '').replace(/^~(?=\/)/, () => homedir());
}

/** For the current folder, whose repository is at `top`. */
function setting(name: Setting, top: string | undefined): string | undefined {
	const type = name === 'ignoreCase' ? '--bool' : '--path';
	const {status, stdout} = spawnSync('git', ['config', type, '--get', `core.${name}`], {encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore']});
	if (status === 0) {
		return stdout.replace(/\n$/, '');
	}

	return status === 1 ? undefined : settingInFiles(name, top);
}

type Rules = {
	/** The patterns that hold throughout, the weakest first. */
	readonly excludes: string;
	readonly ignoresCase: boolean;
};

/** Gives the rules of a repository, or for outside any. git is asked only about the current one, since a folder may hold hundreds. */
export function readRules(currentFolder: string): (top: string | undefined) => Rules {
	const current = topAbove(currentFolder);
	const global = textIn(resolve(current ?? '.', setting('excludesFile', current) ?? `${userFolder()}/ignore`));
	return top => ({
		excludes: top === undefined ? global : `${global}\n${textIn(`${sharedFolderOf(top)}/info/exclude`)}`,
		ignoresCase: /^(?:true|yes|on|[1-9]\d*)$/i.test((top === current ? setting : settingInFiles)('ignoreCase', top) ?? ''),
	});
}
