import ava from 'ava';
import {isInstalled} from '../../../harness/interactive-shell.js';
import {testSituations} from './situations.js';

testSituations(isInstalled('fish') ? ava.serial : () => {}, 'fish', {
	set: (name, value) => `set -g ${name} '${value}'`,
	load: 'tsmenu --fzf --fish | source',
	strictly: '--no-config',
	habits: 'fish_vi_key_bindings; alias cat=false',
	listKeys: 'bind --user',
	folderKey: /fzf-cd-widget/,
});
