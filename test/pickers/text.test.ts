import {spawnSync} from 'node:child_process';
import test from 'ava';
import {withFewPrograms} from '../harness/few-programs.js';
import {goes} from '../harness/processes.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const files = {
	'work/.gitignore': '*.log\n',
	'work/skipped.log': 'needle\n',
	'work/binary': 'needle\0\n',
	'work/a:1:b.txt': 'hay\n\tNeedle: here\r\n',
	'work/-n': 'call(x) costs $5 [ok]\n--help\n$(touch ran)\nfooo\n',
};

for (const program of ['grep', 'rg', 'busybox']) {
	const check = spawnSync(program, ['--version']).error ? test.skip : test;
	const path = program === 'busybox' ? '"$HOME/grep"' : program;
	const run = async (words, before = '') => sh(`${withFewPrograms} ln -s "$(command -v busybox)" grep; cd work; ${before} only ${path} -- --pick text ${words}`, {files});

	check(`${program}: a query is text, and a regex too if it is one`, async t => {
		for (const [query, found] of [['call(', 1], ['(x) costs $5 [ok]', 1], ['[', 1], ['--help', 2], ['$(touch ran)', 3], ['^fo+$', 4]]) {
			t.like(await run(`--filter '${query}'`), {status: 0, stdout: `./-n:${found}\n`, stderr: ''}, query);
		}

		for (const words of ['--exact --filter fo+', '--filter NEEDLE', '--filter \'x\\\'', '--filter \'\\x00\'']) {
			t.like(await run(words), {status: 1, stdout: '', stderr: ''}, words);
		}
	});

	check(`${program}: it skips ignored and binary files, and knows the parts of a hit`, async t => {
		t.is((await run('--query needle --select-1')).stdout, 'a:1:b.txt:2\n');
		t.is((await run('--value file --keys \'needle<Enter>\'')).stdout, 'a:1:b.txt\n');
		t.deepEqual(JSON.parse((await run('--filter needle --json')).stdout).picks[0].record, {file: 'a:1:b.txt', line: 2, text: '\tNeedle: here'});
	});

	(process.platform === 'linux' ? check : test.skip)(`${program}: names and lines keep their bytes`, async t => {
		const before = 'printf \'odd \\351\\n\' >$\'caf\\351\\nx\'; mkfifo pipe;';
		t.is((await run('--filter odd', before)).bytes.toString('latin1'), 'caf\xE9\nx:1\n');
		t.is((await run('--filter odd --value text', before)).bytes.toString('latin1'), 'odd \xE9\n');
	});

	check(`${program}: a hit on a very long line, or in a file that turns binary, does not spoil the next`, async t => {
		const before = '{ printf pin; head -c 300000 /dev/zero | tr "\\0" x; echo; } >l1; { echo pin; seq 200000; printf "\\0"; } >l2; echo pin >l3;';
		t.is((await run('--filter pin', before)).stdout, 'l1:1\nl2:1\nl3:1\n');
	});
}

test('what is missing is named', async t => {
	t.like(await sh(`${withFewPrograms} only -- --pick text`), {status: 1, stderr: 'tsmenu: the picker \'text\' needs rg (ripgrep) or grep, and neither is on the PATH\n'});
	t.like(await sh('tsmenu --pick text --value name'), {status: 1, stderr: 'tsmenu: there is no field \'name\'; the fields are file, line, text, place\n'});
});

test('in a terminal it searches as one types, and shows the lines around', async t => {
	const many = Array.from({length: 10_500}, (_, at) => `entry ${at + 1}.\n`).join('');
	const terminal = await inTerminal('cd work; tsmenu --pick text >../out 2>../err', {files: {'work/many': many}}).shows('0/0');
	await terminal.type('entry').shows('10000/10000 (there are more');
	await terminal.type(' 10444').shows(/1\/1\n❯ many:10444: entry 10444\.\s+╭─ many:10444 ─[^]*10443 {2}entry 10443\.[^]*10444> entry/);
	t.deepEqual(await terminal.type('\r').result(), cleanly('many:10444\n'));
});

test('a stale search is ended, and Enter waits for the new one', async t => {
	const rg = '#!/bin/sh\ncase "$*" in *"-e ab "*) printf "found\\0007:ab\\n";; *) echo $$ >stale; exec sleep 60;; esac';
	const terminal = await inTerminal('PATH=$PWD/bin:$PATH tsmenu --pick text >out 2>err', {files: {'bin/rg': rg}}).shows('0/0');
	await terminal.type('a').until(() => terminal.file('stale')?.endsWith('\n'));
	t.deepEqual(await terminal.type('b\r').result(), cleanly('found:7\n'));
	t.true(await goes(terminal.file('stale')));
});
