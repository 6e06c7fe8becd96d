import test from 'ava';
import {withFewPrograms} from '../harness/few-programs.js';
import {sh} from '../harness/shell.js';

const names = 'a.log b.log C.LOG é.log gone.log plain Build/x out/kept out/loose out/deep/kept out/other/loose sub/t.log sub/u.log';
const files = {'repo/.gitignore': '*.log\nbuild/\nout/\n', 'repo/out/.gitignore': '!loose\n', ...Object.fromEntries(names.split(' ').map(name => [`repo/${name}`, '']))};
const sorted = text => text.split('\n').filter(name => name !== '' && name !== 'gone.log').sort();

for (const [kind, init, change] of [
	['a plain repository', '', ''],
	['one that ignores case', '', 'git config core.ignoreCase true'],
	['an index of version 3', '', 'git add -f -N b.log'],
	['an index of version 4', '', 'git update-index --index-version 4'],
	['a split index', '', 'git update-index --split-index; git add -f b.log'],
	['long hashes', '--object-format=sha256', ''],
	['a folder of it', '', 'cd sub'],
]) {
	test(`in ${kind} no pattern hides a tracked file, with git or without`, async t => {
		const {stdout, stderr} = await sh(`${withFewPrograms} cd repo; git init -q ${init}
			git add -f a.log é.log gone.log out/kept out/deep/kept sub/t.log; rm gone.log
			${change}
			git -c core.quotePath=false ls-files --cached --others --exclude-standard; echo =
			tsmenu --pick files --filter ''; echo =
			only -- --pick files --filter ''`, {files});
		const [expected, ...ours] = stdout.split('=\n');
		t.is(stderr, '');
		t.regex(expected, /t\.log/);
		t.notRegex(ours.join(''), /gone/);
		t.deepEqual(ours.map(list => sorted(list)), [sorted(expected), sorted(expected)]);
	});
}
