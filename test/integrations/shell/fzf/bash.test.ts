import ava from 'ava';
import {isInstalled} from '../../../harness/interactive-shell.js';
import {testSituations} from './situations.js';

testSituations(isInstalled('bash') ? ava.serial : () => {}, 'bash', {
	set: (name, value) => `${name}='${value}'`,
	load: 'eval "$(tsmenu --fzf --bash)"',
	strictly: '--norc --posix -eu',
	habits: 'set -u -o vi -o noclobber -o pipefail; shopt -s failglob nocasematch; IFS=:; alias cat=false awk=false grep=false',
	listKeys: '{ bind -s; bind -X; }',
	folderKey: /"\\ec"/,
	hooks: 'complete -F _fzf_complete_pet -o default -o bashdefault pet',
});
