import test from 'ava';
import {compareWithStock} from './compare.js';

const bare = {BARE: '1'};
const everywhere = [
	'cat al', 'cat bet', 'cat nothing', 'cat do', 'cat docs/', 'cat .hi', 'cat link-', 'cat two', 'cat "two', 'cat \'two', 'cat ét', 'cat w\\[',
	'cat al‸ end', 'cat al‸.txt', 'cat k=v', 'cat x:y', 'cat x\\:', 'dd if=al', 'cd do', 'cd link-',
	'ls ~/d', 'ls $HOME/d', 'ls ${HOME}/d', 'ls "$HOME/d', 'ls ../d', 'ls ~sy', 'ls ~roo',
	'echo $ZZ_', 'echo ${ZZ_', 'echo "$ZZ_', 'echo a$ZZ_', 'echo $ZZ_W', '$ZZ_',
	'cat {al', 'cat <al', 'echo >al', 'echo 2>> al', '>al', '< al',
	'zzo', 'zzon', './run-', 'do', './do', 'true; zzo', 'true | zzo', 'true && cat al', '(zzo', '{ zzo', 'FOO=1 zzo', 'FOO=1 cat al', 'sudo zzo',
	'echo $(zzo', 'echo $(cat al', 'echo "$(zzo', 'echo `zzo', 'echo `cat al', 'cat <(zzo', '`zzo',
	'echo $(zzon', 'cat <(zzon', 'echo $(./run-', 'echo $(dow', 'true \\; al', 'true >|al', 'true >&al', 'export FOO=al', '"cat" al', '\\cat al', '/bin/cat al',
];
const patterns = ['cat *.txt', 'cat b*', 'cat main.?', 'cat do*/one', 'cat tw*', 'cat ~/d*', 'cat $HOME/d*', 'cat "*.txt', 'cat [ab]*'];
const assignments = [
	'FOO=al', 'FOO=bet', 'FOO=do', 'FOO=w', 'FOO="two', 'FOO=\'two', 'FOO="two‸"', 'FOO=two\\ ', 'FOO=al‸ cat', 'FOO=/bin:do', 'FOO=*.txt', 'A=1 FOO+=al', 'true; FOO=al',
	'FOO=~/d', 'FOO=~systemd-', 'FOO=$HOME/d', 'FOO="$HOME/work/al', 'FOO=$ZZ_', 'FOO=${ZZ_', 'FOO=$(zzo', 'FOO=`zzo', 'FOO=(al',
];

compareWithStock(test, 'bash', [
	{name: 'by itself', env: bare, rows: [...everywhere, ...patterns, ...assignments]},
	{name: 'with bash-completion', rows: [...everywhere, 'FOO=al', 'ls --colo', 'ls --hide', 'unset ZZ_', 'type zzo', 'tar -c al', 'chown roo', 'kill -SIGUS', 'shopt -s nocase']},
	{name: 'at a continuation prompt', entered: 'true &&', rows: ['cat al', 'cat bet', 'zzo', './run-', 'cat "two', 'cat $HOME/d', 'echo $ZZ_', 'true | zzo', 'cat *.txt']},
	{name: 'after a backslash', entered: 'cat \\', rows: ['al', 'do', './run-', '| zzo']},
	{name: 'without programmable completion', before: 'shopt -u progcomp', rows: ['cat al', 'zzo', 'cat do']},
	{name: 'with FIGNORE', before: 'FIGNORE=.o:ine.txt', rows: ['cat ma', 'cat main.o', 'cat al', 'FOO=ma', 'unknown ma', 'cat do']},
	{name: 'with FIGNORE, by itself', env: bare, before: 'FIGNORE=.o:-not:loads', rows: ['cat ma', 'cat run', 'cat do', 'cat ./ma']},
	{name: 'with FIGNORE unforced', before: 'FIGNORE=.o:.txt; shopt -u force_fignore', rows: ['cat ma', 'cat al', 'cat main.o']},
	{name: 'with other lists to ignore', env: bare, before: 'GLOBIGNORE=run-not; EXECIGNORE=*/zzoom', rows: ['cat run*', 'zzo']},
	{
		name: 'with readline\'s settings',
		before: ['completion-ignore-case on', 'completion-map-case on', 'show-all-if-ambiguous on', 'mark-symlinked-directories on', 'match-hidden-files off', 'skip-completed-text on']
			.map(setting => `bind 'set ${setting}'`).join('\n'),
		rows: ['cat AL', 'cat upper_', 'cat link-', 'FOO=AL', 'FOO=link-', 'cat al‸.txt', 'cat BET'],
	},
	{name: 'without marks on folders', before: 'bind \'set mark-directories off\'', rows: ['cat do']},
	{name: 'with options of the shell', env: bare, before: 'shopt -s direxpand dirspell nocaseglob extglob failglob; set -u', rows: ['cat $HOME/d', 'cat dosc/o', 'cat AL*', 'cat z*', 'FOO=al', 'cat main.@(c|o)', 'FOO=$HOME/d']},
	{name: 'with nocasematch', env: bare, before: 'shopt -s nocasematch; complete -f plain', rows: ['plain bet']},
	{name: 'with host names', env: bare, before: 'printf "1 hosta\\n2 hostb\\n" >~/hosts; HOSTFILE=~/hosts', rows: ['ssh me@host', 'FOO=me@host']},
	{
		name: 'with specifications of every kind',
		env: bare,
		before: `
			complete -W 'red rose green' words; complete -W 'red rose' -P '<' -S '>' -o nospace around; complete -d folders; complete -G '*.txt' globbed
			complete -f -X '*.o' filtered; complete -W dove -o plusdirs plus; complete -W none -o dirnames dirs; complete -W none -o default fallen
			complete -W none -o bashdefault shellish; complete -A variable names; complete -c commands; complete -u users; complete -A directory -A file both
			complete -W '$(echo one only)' computed; complete -C 'printf "%s\\n" one only #' program; complete -W 'b a' -o nosort unsorted
			_key() { COMPREPLY=("$COMP_CWORD-a" "\${COMP_WORDS[0]}-b"); }; complete -F _key keyed; complete -W 'a\\ b a\\ c' -o filenames spaced
			shopt -s progcomp_alias; alias short=words`,
		rows: [
			'words r', 'words g', 'words x', 'around r', 'folders do', 'globbed ', 'filtered ma', 'plus do', 'dirs do', 'fallen al', 'shellish $ZZ_', 'shellish *.txt',
			'names ZZ_', 'commands zzo', 'users sy', 'both do', 'computed o', 'program o', 'unsorted ', 'keyed x ', 'spaced a', 'short r', './words r', 'true;words r',
		],
	},
]);
