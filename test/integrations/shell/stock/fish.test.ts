import test from 'ava';
import {compareWithStock} from './compare.js';

compareWithStock(test, 'fish', [
	{
		name: 'as it comes',
		rows: [
			'cat al', 'cat bet', 'cat nothing', 'cat do', 'cat docs/', 'cat .hi', 'cat link-', 'cat two', 'cat "two', 'cat \'two', 'cat ét', 'cat w\\[', 'cat "al"',
			'cat al‸ end', 'cat al‸p', 'cat al‸.txt', 'cat k=v', 'cat x:y', 'dd if=al', 'cd do', 'cat AL', 'cat upper', 'cat case', 'cat .txt', 'cat apt', 'cat d/o', 'cat --x=al',
			'ls ~/d', 'ls $HOME/d', 'ls {$HOME}/d', 'ls "$HOME/d', 'ls ../d', 'ls ~sy', 'ls ~roo', 'ls ~/DE',
			'echo $ZZ_', 'echo "$ZZ_', 'echo a$ZZ_', 'echo $ZZ_W', 'echo {$ZZ_', 'echo $zz_',
			'cat *.txt', 'cat al*', 'cat b*', 'cat z*', 'cat **/on', 'cat *.t', 'cat {al', 'cat {beta.c,al', 'cat <al', 'echo 2>> al',
			'zzo', 'zzon', './run-', 'true | zzo', 'true; and zzo', 'FOO=1 zzo', 'sudo zzo', 'echo (zzo', 'echo (cat al', 'echo "$(cat al', 'echo (cat al‸)',
			'FOO=al', 'set FOO al', 'set ZZ_', 'env FOO=al', 'for a in al', 'ls --hid', 'ls --color=a', 'string spl', 'chown roo', 'cat # al',
		],
	},
	{
		name: 'with completions of every kind',
		before: `
			for name in words ends kept listed shorts; function $name; end; end
			complete -c words -xa 'red rose "r x" Rust'; complete -c ends -xa 'a= a: a, a@ a- a. a/ a+'; complete -c kept -xka 'b a'
			complete -c listed -xa '(__fish_complete_list , "printf %s\\n one only")'; complete -c shorts -f -s a -s b -o old -l long -r
			function wrapped --wraps words; end; abbr --add short words`,
		rows: ['words r', 'words R', 'words os', 'words "r', 'ends a', 'kept ', 'listed one,o', 'shorts -', 'shorts -a', 'wrapped r', 'short r'],
	},
]);
