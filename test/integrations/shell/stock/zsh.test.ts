import test from 'ava';
import {compareWithStock} from './compare.js';

const style = (...settings) => settings.map(setting => `zstyle ':completion:*' ${setting}`).join('\n');
const completers = (names, rows, more = '') => ({name: `with ${names}`, before: `${style(`completer ${names}`)}\n${more}`, rows});

compareWithStock(test, 'zsh', [
	{
		name: 'as it comes',
		rows: [
			'cat al', 'cat bet', 'cat nothing', 'cat do', 'cat docs/', 'cat .hi', 'cat link-', 'cat two', 'cat "two', 'cat \'two', 'cat $\'two', 'cat ét', 'cat w\\[',
			'cat al‸ end', 'cat k=', 'cat x:', 'dd if=al', 'cd do', 'cat d/o', 'ls ~/d', 'ls $HOME/d', 'ls ${HOME}/d', 'ls "$HOME/d', 'ls ~sy', 'ls =zzo',
			'echo $ZZ_', 'echo ${ZZ_', 'echo "$ZZ_', 'echo a$ZZ_', 'echo $ZZ_ONE', 'echo $((ZZ_', 'echo $options[autoc', 'echo ${ZZ_ONE:-al',
			'cat *.txt', 'cat b*', 'cat z*', 'cat {al', 'cat {beta.c,al', 'cat <al', 'echo 2>> al', '>al',
			'zzo', 'zzon', './run-', 'true | zzo', 'FOO=1 zzo', 'sudo zzo', 'echo $(zzo', 'echo "$(cat al', 'echo `zzo', 'cat <(zzo', 'sh -c \'cat al', 'sh -c "zzo', 'sh -c "zzon', 'su --command="cat two', 'sh -c "sh -c \'cat al', 'eval cat al', 'sh -c cat\\ al',
			'FOO=al', 'FOO=~/d', 'FOO=/bin:do', 'FOO=(al', 'export FOO=al', '[[ -f al', 'for a in al',
			'ls --hide', 'ls --color=a', 'unset ZZ_', 'kill -US', 'setopt autoc', 'chown roo', 'dd conv=sync,no', 'find . -am', '',
		],
	},
	completers('_complete _approximate', ['cat betx.c', 'cat main.x', 'cat alpa', 'cat dosc/on', 'cat ~/dask/o', 'zzoon', 'ls --colr', 'cat qqqqq', 'cat al']),
	completers('_complete _correct', ['cat betx.c', 'cat main.x', 'cat alpa'], style('original true')),
	completers('_expand _complete', ['cat *.txt', 'cat b*', 'cat do*', 'echo $ZZ_ONE', 'cat {a,b}', 'cat tw*'], 'bindkey "^I" complete-word'),
	completers('_complete _match', ['cat a*t', 'cat b*', 'ls --h*e', 'zz?o'], 'bindkey "^I" complete-word'),
	completers('_complete _prefix', ['cat al‸xyz', 'cat bet‸xyz', 'cat al‸.txt', 'cat m‸n'], 'setopt complete_in_word'),
	completers('_expand_alias _extensions _complete _history', ['short', 'cat *.t', 'cat al'], 'alias short="cat beta.c"; bindkey "^I" complete-word'),
	completers('_oldlist _menu _complete', ['cat al', 'cat bet']),
	completers('_complete _ignored', ['cat ma', 'cat main.o', 'cat al', 'cat run'], `fignore=(.o); ${style('ignored-patterns "*.txt" run-not')}`),
	{
		name: 'with matchers',
		before: style('matcher-list "" "m:{a-zA-Z}={A-Za-z}" "r:|[._-]=* r:|=*" "l:|=* r:|=*"'),
		rows: ['cat AL', 'cat upper', 'cat U-c', 'cat a.t', 'cat case', 'cat eta', 'cat DO/o'],
	},
	{
		name: 'with options',
		before: 'setopt glob_complete menu_complete magic_equal_subst auto_cd; unsetopt auto_param_slash; cdpath=(~)',
		rows: ['cat *.txt', 'cat b*', 'cat al', 'true x=al', 'dow', 'cd de', 'cat do'],
	},
	{
		name: 'with styles',
		before: style('file-patterns "*.c:sources" "*:all-files"', 'special-dirs true', 'squeeze-slashes true', 'ignore-line true', 'list-dirs-first true', 'expand prefix suffix'),
		rows: ['cat ma', 'cat al', 'cat ..', 'cat docs//o', 'cat alpha.txt al', 'cat d/o'],
	},
	{
		name: 'with functions of every kind',
		before: `
			_parts() { _multi_parts / '(a/one a/only b/one)' }; _halves() { _sep_parts '(me mum)' @ '(here home)' }; _listed() { _values -s , v one only 'own:n:(1 2)' }
			_around() { compadd -P '<' -S '>' red rose }; _twice() { compadd -P a/ red; compadd -P b/ red }; _told() { _message hello }; _raw() { compadd -U -- one 'two words' }
			_joined() { compadd -qS= -Jgroup red rose }; _described() { local -a all=('red:a colour' 'rose:a colour' 'r\\:x:odd'); _describe thing all }
			for name in parts halves listed around twice told raw joined described; compdef _$name $name`,
		rows: ['parts ', 'parts a/', 'halves m', 'halves me@', 'listed o', 'listed one,o', 'listed own=', 'around ', 'twice ', 'told ', 'raw x', 'joined r', 'described r'],
	},
	{
		name: 'with the settings that Debian recommends',
		before: `setopt share_history; eval "$(dircolors -b)"\n${style(
			'completer _expand _complete _correct _approximate', 'format "Completing %d"', 'group-name ""', 'auto-description "specify: %d"', 'menu select=long', 'verbose true',
			'matcher-list "" "m:{a-z}={A-Z}" "m:{a-zA-Z}={A-Za-z}" "r:|[._-]=* r:|=* l:|=*"', 'list-colors ""', 'use-compctl false',
		)}`,
		rows: ['cat al', 'cat betx.c', 'cat main.x', 'cat upper', 'cat case', 'cat *.txt', 'ls $HOME/d', 'ls ~/d', 'echo $ZZ_', 'ls --hide', 'cd dosc', 'zzo', 'FOO=al'],
	},
]);
