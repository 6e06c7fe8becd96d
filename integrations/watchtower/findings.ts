import {type Finding, type Standing} from '../host.js';
import {scriptNames, scriptsFolder} from './scripts.js';

export function findings({program, isSetUp}: Standing): Finding[] {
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
