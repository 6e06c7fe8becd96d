import {writeFileSync} from 'node:fs';
import test from 'ava';
import {previewFile} from '../../plugins/pickers/files/excerpt.js';
import {withFewPrograms} from '../harness/few-programs.js';
import {folderWith} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const empty = names => Object.fromEntries(names.split(' ').map(name => [name, '']));
const sorted = ({stdout}) => stdout.split('\n').filter(Boolean).sort();

const tree = {
	'.gitconfig': '[Core]\n\texcludesFile = "~/my ignores" # mine\n',
	'my ignores': '*.swp\n',
	'repo/.gitignore': '\uFEFF*.log\r\nbuild/\r\n/top\r\n/sub/anchored\r\n?.x\r\nIcon\r\r\n',
	'repo/sub/.gitignore': '!keep.log\n!build/\n!keep.swp\n',
	...empty('repo/.env repo/a.log repo/A.LOG repo/top repo/build/out repo/a.swp repo/local repo/é.x repo/e.x repo/Icon repo/Icon\r repo/.../dots'),
	...empty('repo/sub/keep.log repo/sub/b.log repo/sub/build/in repo/sub/build/c.log repo/sub/top repo/sub/anchored repo/sub/keep.swp repo/node_modules/m'),
};
const inRepository = `${withFewPrograms} cd repo; git init -q; mkdir -p .git/info; echo local >.git/info/exclude`;

for (const folder of ['.', 'sub']) {
	test(`in ${folder} it lists what git does, with git or without`, async t => {
		const run = async line => sorted(await sh(`${inRepository}; cd ${folder}; ${line}`, {files: tree}));
		const expected = await run('git -c core.quotePath=false -c core.ignoreCase=false ls-files --others --exclude-standard');
		t.true(expected.some(path => path.endsWith('build/in')));
		t.deepEqual(await run('tsmenu --pick files --filter ""'), expected);
		t.deepEqual(await run('only -- --pick files --filter ""'), expected);
	});
}

test('a worktree has its repository\'s excludes, and a repository inside another only its own rules', async t => {
	const files = {'main/.git/info/exclude': 'x', 'main/.git/worktrees/w/commondir': '../..\n', 'w/.git': 'gitdir: ../main/.git/worktrees/w\n', 'w/.gitignore': 'y'};
	const result = await sh('cd w; tsmenu --pick files --filter ""', {files: {...files, ...empty('w/x w/y w/inner/.git/HEAD w/inner/y')}});
	t.deepEqual(sorted(result), ['.gitignore', 'inner/y']);
});

test('with no repository it obeys the files from here down, and an ignored folder lists when one is in it', async t => {
	const files = {'.gitignore': '*', 'here/.gitignore': Buffer.from('\uFEFFb\r\n', 'utf16le'), ...empty('here/a here/b')};
	t.deepEqual(sorted(await sh('mkdir here/p; mkfifo here/p/.gitignore; cd here; tsmenu --pick files --filter ""', {files})), ['.gitignore', 'a', 'p/.gitignore']);
	t.deepEqual(sorted(await sh('cd dist; tsmenu --pick files --filter ""', {files: {'.gitignore': 'dist\n*.map', ...empty('.git/HEAD dist/a dist/a.map')}})), ['a']);
});

test('every name comes out whole, and none looks like an option', async t => {
	const names = ['-rf', '+q', 'a b', 'line\nbreak', ...process.platform === 'linux' ? ['caf\xE9'] : []];
	const folder = folderWith();
	names.forEach(name => writeFileSync(Buffer.from(`${folder}/${name}`, 'latin1'), ''));
	const {bytes} = await sh('tsmenu --pick files --filter "" --print0', {folder});
	t.deepEqual(bytes.toString('latin1').split('\0').sort(), ['', './+q', './-rf', ...names.slice(2)].sort());
});

test('an empty folder says so', async t => {
	t.like(await sh('tsmenu --pick files'), {status: 1, stderr: 'tsmenu: there are no files under this folder, or all are ignored\n'});
});

test('the preview copes with any file', async t => {
	const many = Array.from({length: 100_000}, (_, at) => `line ${at + 1}\r\n`).join('');
	const {folder} = await sh('mkfifo pipe; ln -s nowhere broken', {files: {binary: 'a\0b', empty: '', many, wide: 'x'.repeat(5_000_000)}});
	const shown = async (name, line) => (await previewFile(`${folder}/${name}`, {rows: 3, signal: new AbortController().signal}, line)).replaceAll(/\u001B\[[\d;]*m/g, '');
	t.is(await shown('binary'), '[a binary file of 3 bytes]');
	t.is(await shown('empty'), '[an empty file]');
	t.is(await shown('pipe'), '[a named pipe]');
	t.is(await shown('broken'), '[cannot be read: no such file or directory]');
	t.is(await shown('wide'), `${'x'.repeat(1000)}\n[and more]`);
	t.regex(await shown('many'), /^line 1\nline 2\n[^]*line 1000\n\[and more\]$/);
	t.is(await shown('many', 99_999), ' 99998  line 99998\n 99999> line 99999\n100000  line 100000');
});

test('in a terminal it shows the file under the cursor', async t => {
	const terminal = await inTerminal('cd work; tsmenu --pick files >../out 2>../err', {files: {'work/a.txt': 'first text', 'work/b.txt': 'second text'}}).shows('first text');
	await terminal.type('b').shows('second text');
	t.deepEqual(await terminal.type('\r').result(), cleanly('b.txt\n'));
});

test('a preview has the colours that bat gives, unless that fails or NO_COLOR is set', async t => {
	const bat = String.raw`#!/bin/sh
		[ "$BROKEN" ] && exit 1
		case "$*" in *--theme=ansi*--file-name=a.js) sed 's/^/tinted /';; esac`;
	for (const [variable, shown] of [['', 'tinted let x'], ['NO_COLOR=', 'tinted let x'], ['NO_COLOR=1', 'let x'], ['BROKEN=1', 'let x']]) {
		const terminal = inTerminal(`cd in; ${variable} PATH=$HOME/bin:$PATH tsmenu --pick files`, {files: {'bin/batcat': bat, 'in/a.js': 'let x\n'}});
		await terminal.shows(shown);
		t.is(terminal.received.includes('tinted'), shown !== 'let x');
		await terminal.type('\r').result();
	}
});
