import ava from 'ava';
import {isInstalled} from '../../../harness/interactive-shell.js';
import {testSituations} from './situations.js';

testSituations(isInstalled('zsh') ? ava.serial : () => {}, 'zsh', {
	set: (name, value) => `${name}='${value}'`,
	load: 'source <(tsmenu --fzf --zsh)',
	strictly: '-eu -o ksh_arrays -o sh_word_split',
	listKeys: 'bindkey',
	folderKey: /fzf-cd-widget/,
	hooks: '',
});
