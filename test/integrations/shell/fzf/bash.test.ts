import ava from 'ava';
import {isInstalled} from '../../../harness/interactive-shell.js';
import {testSituations} from './situations.js';

testSituations(isInstalled('bash') ? ava.serial : () => {}, 'bash', {
	set: (name, value) => `${name}='${value}'`,
	load: 'eval "$(tsmenu --fzf --bash)"',
	strictly: '--norc --posix -eu',
	listKeys: '{ bind -s; bind -X; }',
	folderKey: /"\\ec"/,
	hooks: 'complete -F _fzf_complete_pet -o default -o bashdefault pet',
});
