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
function sharedFolderOf(top: string): string {
	const own = resolve(top, /^gitdir: (.+)/.exec(textIn(`${top}/.git`))?.[1] ?? '.git');
	return resolve(own, textIn(`${own}/commondir`).trim());
}

const userFolder = (): string => `${process.env.XDG_CONFIG_HOME || `${homedir()}/.config`}/git`;

/** Stands in for git where that is missing, and follows no `include`. */
function settingInFiles(top: string | undefined): string | undefined {
	const {GIT_CONFIG_GLOBAL: named} = process.env;
	const files = [...named ? [named] : [`${userFolder()}/config`, `${homedir()}/.gitconfig`], ...top ? [`${sharedFolderOf(top)}/config`] : []];
	const sections = files.flatMap(file => textIn(file).split(/^[ \t]*\[/m)).filter(section => /^core\]/i.test(section));
	const value = [...sections.join('\n').matchAll(/^(?:core\])?[ \t]*excludesfile[ \t]*=((?:"[^"\n]*"|[^"#;\n])*)/gim)].at(-1)?.[1];
	return value?.trim().replaceAll('"', '').replace(/^~(?=\/)/, () => homedir());
}

function globalFile(top: string | undefined): string {
	const {error, status, stdout} = spawnSync('git', ['config', '--path', '--get', 'core.excludesFile'], {encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore']});
	const named = status === 0 ? stdout.replace(/\n$/, '') : (error || status !== 1 ? settingInFiles(top) : undefined);
	return resolve(top ?? '.', named ?? `${userFolder()}/ignore`);
}

/** Gives the patterns that hold in all of a repository, or outside any, the weakest first. */
export function readExcludes(currentFolder: string): (top: string | undefined) => string {
	const global = textIn(globalFile(topAbove(currentFolder)));
	return top => (top === undefined ? global : `${global}\n${textIn(`${sharedFolderOf(top)}/info/exclude`)}`);
}
