// What `--doctor` finds out about the programs around tsmenu. It starts none of them.
import {readFileSync, realpathSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {dirname} from 'node:path';
import {smenuModeOption} from '../clifm/smenu-mode.js';
import {homePages, type Host} from '../programs/hosts.js';
import {isProgram, isSameFile, programsNamed} from '../programs/path.js';
import {asTyped} from '../programs/shell-word.js';
import {readOwnScript, scriptFor} from '../smenu-command/script.js';
import {pathAdvice, smenuIn} from '../smenu-command/set-up.js';
import {scriptNames, scriptsFolder} from '../watchtower/scripts.js';

export type Finding = {readonly subject: string; readonly found: string; readonly advice?: string | undefined};

/** The PATH of `clifm --secure-env`. */
const systemFolders = ['/usr/bin', '/bin'];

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

function missing(host: Host): Finding[] {
	return [{subject: host, found: 'not on PATH', advice: `to use it, install it from ${homePages[host]}`}];
}

function clifmFindings(program: string, tsmenu: readonly string[], isSetUp: boolean): Finding[] {
	const isInSystem = startsTsmenu(programsNamed('smenu', systemFolders)[0], tsmenu);
	return [
		{subject: 'clifm', found: program, advice: `start it as: ${isSetUp ? `clifm ${smenuModeOption(program)}` : 'tsmenu --with clifm'}`},
		{
			subject: 'clifm',
			found: `with --secure-env it looks only in ${systemFolders.join(' and ')}, where tsmenu is ${isInSystem ? '' : 'not '}set up`,
			advice: isInSystem ? undefined : `if you use that, run as root: tsmenu --setup smenu ${systemFolders[0]}`,
		},
	];
}

function watchtowerFindings(program: string, isSetUp: boolean): Finding[] {
	const {length} = scriptNames();
	return [
		{subject: 'watchtower', found: program, advice: `start it as: tsmenu --watchtower, or ${isSetUp ? '' : 'tsmenu --with '}watchtower --menu`},
		{
			subject: 'watchtower',
			found: `${length || 'no'} script${length === 1 ? '' : 's'} in ${scriptsFolder()}`,
			advice: length > 0 ? undefined : 'write one with: watchtower --edit NAME',
		},
	];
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

export function programFindings(tsmenu: readonly string[]): Finding[] {
	const smenu = smenuFinding(tsmenu);
	const isSetUp = smenu.advice === undefined;
	const [clifm] = programsNamed('clifm');
	const [watchtower] = programsNamed('watchtower');
	return [
		smenu,
		...clifm === undefined ? missing('clifm') : clifmFindings(clifm, tsmenu, isSetUp),
		...watchtower === undefined ? missing('watchtower') : watchtowerFindings(watchtower, isSetUp),
		...shellFindings(),
	];
}
