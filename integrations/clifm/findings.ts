import {type Finding, type Standing} from '../host.js';
import {smenuModeOption} from './smenu-mode.js';

/** The PATH of `clifm --secure-env`. */
const systemFolders = ['/usr/bin', '/bin'];

export function findings({program, isSetUp, isSetUpIn}: Standing): Finding[] {
	const isInSystem = isSetUpIn(systemFolders);
	return [
		{subject: 'clifm', found: program, advice: `start it as: ${isSetUp ? `clifm ${smenuModeOption(program)}` : 'tsmenu --with clifm'}`},
		{
			subject: 'clifm',
			found: `with --secure-env it looks only in ${systemFolders.join(' and ')}, where tsmenu is ${isInSystem ? '' : 'not '}set up`,
			advice: isInSystem ? undefined : `if you use that, run as root: tsmenu --setup smenu ${systemFolders[0]}`,
		},
	];
}
