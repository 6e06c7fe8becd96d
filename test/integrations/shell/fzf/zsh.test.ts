import ava from 'ava';
import {isInstalled} from '../../../harness/interactive-shell.js';
import {testSituations} from './situations.js';

testSituations(isInstalled('zsh') ? ava.serial : () => {}, 'zsh', {
	set: (name, value) => `${name}='${value}'`,
	load: 'source <(tsmenu --fzf --zsh)',
	strictly: '-eu -o ksh_arrays -o sh_word_split',
	habits: 'bindkey -v; setopt ksh_arrays no_unset sh_word_split warn_create_global rc_quotes; alias cat=false; alias -g awk=false',
	listKeys: 'bindkey',
	folderKey: /fzf-cd-widget/,
	hooks: '',
});
