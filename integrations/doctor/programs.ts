// What `--doctor` finds out about the programs around tsmenu. It starts none of them.
import {readFileSync, realpathSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {dirname} from 'node:path';
import {type Finding, type Host} from '../host.js';
import {isProgram, isSameFile, programsNamed} from '../programs/path.js';
import {asTyped} from '../programs/shell-word.js';
import {type StandInName} from '../stand-in/names.js';
import {readOwnScript, scriptFor} from '../stand-in/script.js';
import {pathAdvice, placeFor} from '../stand-in/set-up.js';

function startsTsmenu(file: string | undefined, name: StandInName, tsmenu: readonly string[]): boolean {
	return file !== undefined && (isSameFile(file, tsmenu.at(-1)!) || readOwnScript(realpathSync(file), name) === scriptFor(name, tsmenu));
}

function standInFinding(subject: StandInName, tsmenu: readonly string[]): Finding {
	const [first, ...later] = programsNamed(subject);
	if (startsTsmenu(first, subject, tsmenu)) {
		return {subject, found: `${first} starts this tsmenu`};
	}

	if (first !== undefined && readOwnScript(first, subject) !== undefined) {
		return {subject, found: `${first} starts another tsmenu or another Node`, advice: `renew it: tsmenu --setup ${subject} ${asTyped(dirname(first))}`};
	}

	const hidden = [...later, placeFor(subject)].find(file => isProgram(file) && startsTsmenu(file, subject, tsmenu));
	// The other program keeps its place, so the usual folder will not do if it is there.
	const folder = [first, ...later].includes(placeFor(subject)) ? ' FOLDER, with a folder that is earlier on PATH' : '';
	return {
		subject,
		found: first === undefined ? 'not on PATH' : `${first} is not tsmenu`,
		advice: hidden === undefined ? `to let other programs call tsmenu: tsmenu --setup ${subject}${folder}` : pathAdvice(hidden),
	};
}

function hasLine(file: string, pattern: RegExp): boolean {
	try {
		return statSync(file).isFile() && pattern.test(readFileSync(file, 'utf8'));
	} catch {
		return false;
	}
}

function shellFindings(isFzfSetUp: boolean): Finding[] {
	const {ZDOTDIR, XDG_CONFIG_HOME} = process.env;
	const shells = [
		['bash', `${homedir()}/.bashrc`, 'eval "$(tsmenu --init bash)"'],
		['zsh', `${ZDOTDIR || homedir()}/.zshrc`, 'eval "$(tsmenu --init zsh)"'],
		['fish', `${XDG_CONFIG_HOME || `${homedir()}/.config`}/fish/config.fish`, 'tsmenu --init fish | source'],
	] as const;
	return shells.map(([subject, file, line]) => {
		const [program] = programsNamed(subject);
		if (program === undefined) {
			return {subject, found: 'not on PATH'};
		}

		if (hasLine(file, /^[^#\n]*tsmenu['"]? +--(?:init|fzf)/m)) {
			return {subject, found: `${program}, and ${file} loads tsmenu`};
		}

		return hasLine(file, /^[^#\n]*\bfzf['"]? +--(?:ba|z|fi)sh/m)
			? {subject, found: `${program}, and ${file} loads the keys of fzf, which is ${isFzfSetUp ? '' : 'not '}tsmenu`}
			: {subject, found: program, advice: `for TAB, add to ${file}: ${line}`};
	});
}

export async function programFindings(hosts: readonly Host[], tsmenu: readonly string[]): Promise<Finding[]> {
	const smenu = standInFinding('smenu', tsmenu);
	const fzf = standInFinding('fzf', tsmenu);
	const isSetUpIn = (folders: string[]): boolean => startsTsmenu(programsNamed('smenu', folders)[0], 'smenu', tsmenu);
	const ofHosts = await Promise.all(hosts.map(async ({name, homePage, findings}) => {
		const [program] = programsNamed(name);
		return program === undefined
			? [{subject: name, found: 'not on PATH', advice: `to use it, install it from ${homePage}`}]
			: findings({program, isSetUp: smenu.advice === undefined, isSetUpIn});
	}));
	return [smenu, fzf, ...ofHosts.flat(), ...shellFindings(fzf.advice === undefined)];
}
