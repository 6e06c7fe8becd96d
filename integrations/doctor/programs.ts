// What `--doctor` finds out about the programs around tsmenu. It starts none of them.
import {readFileSync, realpathSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {dirname} from 'node:path';
import {type Finding, type Host} from '../host.js';
import {isProgram, isSameFile, programsNamed} from '../programs/path.js';
import {asTyped} from '../programs/shell-word.js';
import {readOwnScript, scriptFor} from '../smenu-command/script.js';
import {pathAdvice, smenuIn} from '../smenu-command/set-up.js';

function startsTsmenu(file: string | undefined, tsmenu: readonly string[]): boolean {
	return file !== undefined && (isSameFile(file, tsmenu.at(-1)!) || readOwnScript(realpathSync(file)) === scriptFor(tsmenu));
}

function smenuFinding(tsmenu: readonly string[]): Finding {
	const subject = 'smenu';
	const [first, ...later] = programsNamed('smenu');
	if (startsTsmenu(first, tsmenu)) {
		return {subject, found: `${first} starts this tsmenu`};
	}

	if (first !== undefined && readOwnScript(first) !== undefined) {
		return {subject, found: `${first} starts another tsmenu or another Node`, advice: `renew it: tsmenu --setup smenu ${asTyped(dirname(first))}`};
	}

	const hidden = [...later, smenuIn()].find(file => isProgram(file) && startsTsmenu(file, tsmenu));
	return {
		subject,
		found: first === undefined ? 'not on PATH' : `${first} is not tsmenu`,
		advice: hidden === undefined ? 'to let other programs call tsmenu: tsmenu --setup smenu' : pathAdvice(hidden),
	};
}

function loadsWidgets(file: string): boolean {
	try {
		return statSync(file).isFile() && /^[^#\n]*tsmenu['"]? +--init/m.test(readFileSync(file, 'utf8'));
	} catch {
		return false;
	}
}

function shellFindings(): Finding[] {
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

		return loadsWidgets(file) ? {subject, found: `${program}, and ${file} loads tsmenu`} : {subject, found: program, advice: `for TAB, add to ${file}: ${line}`};
	});
}

export async function programFindings(hosts: readonly Host[], tsmenu: readonly string[]): Promise<Finding[]> {
	const smenu = smenuFinding(tsmenu);
	const isSetUpIn = (folders: string[]): boolean => startsTsmenu(programsNamed('smenu', folders)[0], tsmenu);
	const ofHosts = await Promise.all(hosts.map(async ({name, homePage, findings}) => {
		const [program] = programsNamed(name);
		return program === undefined
			? [{subject: name, found: 'not on PATH', advice: `to use it, install it from ${homePage}`}]
			: findings({program, isSetUp: smenu.advice === undefined, isSetUpIn});
	}));
	return [smenu, ...ofHosts.flat(), ...shellFindings()];
}
