import {existsSync} from 'node:fs';
import test from 'ava';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

for (const [what, file, action, check = test] of [
	['cannot be written', '/proc/version', 'accept', existsSync('/proc/version') ? test : test.skip],
	['is on a full disk', '/dev/full', 'accept', existsSync('/dev/full') ? test : test.skip],
	['is removed with its folder', 'box/queries', 'execute-silent(rm -r box)+accept'],
	['is gone before become', 'box/queries', 'execute-silent(rm -r box)+become(echo {})'],
]) {
	check(`a history of queries that ${what} does not cost the pick`, async t => {
		const terminal = await inTerminal(`mkdir box; seq 9 | tsmenu --fzf --history ${file} --bind 'enter:${action}' >out 2>err`).shows('9/9');
		const {status, out, err} = await terminal.type('3\r').result();
		t.deepEqual([status, out], [0, '3\n']);
		t.regex(err, /^tsmenu: the query is not remembered: .*\n$/);
	});
}

test('a history of queries that gets shorter keeps nothing of its old end', async t => {
	const terminal = await inTerminal('seq 9 | tsmenu --fzf --history h --history-size 2', {files: {h: 'a long one\nb\n'}}).shows('9/9');
	await terminal.type('3\r').result();
	t.is(terminal.file('h'), 'b\n3\n');
});

test('a word that cannot be forgotten does not cost the pick', async t => {
	const {status, stdout, stderr} = await sh(`echo ant | tsmenu --history h --keys '<Enter>' >/dev/null
		echo ant | tsmenu --history h --bind 'x:execute-silent(echo junk >.local/state/tsmenu/history/h.json)+forget' --keys 'x<Enter>'`);
	t.deepEqual([status, stdout], [0, 'ant']);
	t.regex(stderr, /^tsmenu: cannot forget: /m);
});
