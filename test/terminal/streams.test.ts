import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {project} from '../harness/folder.js';
import {cleanly, inTerminal, menuInTerminal} from '../harness/terminal.js';

const onLinux = existsSync('/dev/full') ? test : () => {};

test('escape sequences in the input never command the terminal', async t => {
	const input = 'ant \u001B]0;owned\u0007 \u001B[?1049h\u001B[2Jx \u009B2J \u001Bc \\u1b]52;c;eA==\\u07 \u001BP+q\u001B\\\\ \u000Ey';
	const terminal = await inTerminal('tsmenu -T "\n" -S /z/z/v input', {files: {input}}).highlights('ant');
	await terminal.type('T\nT\r').result();
	const own = /\u001B\[(?:[\d;]*[mAGKM]|6n|>c|\?2004\$p|\?(?:7|25|2004|2026|1005|1000;1015;1006)[hl])/g;
	t.notRegex(terminal.received.replaceAll(own, ''), /[\0-\t\u000B\f\u000E-\u001F\u007F-\u009F]/);
});

test('a pick printed to the terminal stays, but under the name smenu is taken away again', async t => {
	for (const [name, screen] of [['tsmenu', 'bee\ndone'], ['./smenu', 'done']]) {
		const terminal = await inTerminal(`ln -s "$(command -v tsmenu)" smenu; echo ant bee | ${name} -d; echo done`).highlights('ant');
		await terminal.type('l\r').result();
		t.is(terminal.screen, screen);
	}
});

test('a large result reaches a slow reader whole, through a pipe that does not block', async t => {
	// Starting Node on the same pipe makes it non-blocking, and bash reads it a byte at a time.
	const script = 'seq 30000 | (node -e "process.stdout; process.kill(process.pid, 9)"; tsmenu -T) 2>/dev/null | (IFS= read -rd "" all; printf %s "$all" >out)';
	const terminal = await inTerminal(script).highlights('1');
	const {out} = await terminal.type('T\nT\r').result();
	t.is(out, Array.from({length: 30_000}, (_, index) => index + 1).join(' '));
});

test('a reader that has gone is no error', async t => {
	const terminal = await inTerminal('set -o pipefail; echo ant | tsmenu 2>err | true').highlights('ant');
	t.like(await terminal.type('\r').result(), {status: 0, err: ''});
});

onLinux('a full disk gets one line and status 1', async t => {
	const terminal = await inTerminal('echo ant | tsmenu >/dev/full 2>err').highlights('ant');
	t.like(await terminal.type('\r').result(), {status: 1, err: 'tsmenu: cannot write the result: no space left on device\n', damage: []});
});

onLinux('a file whose name is not UTF-8 is read', async t => {
	const terminal = await inTerminal(String.raw`echo ant >$'caf\351'; tsmenu $'caf\351' >out 2>err`).highlights('ant');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant'));
});

test('words can be typed, after a hint', async t => {
	const terminal = await inTerminal('tsmenu >out').shows('waiting for words');
	await terminal.type('ant bee\r\u0004').highlights('ant');
	t.like(await terminal.type('l\r').result(), {status: 0, out: 'bee', damage: []});
});

const explosive = `echo ant ${'a'.repeat(60)}! | $menu -e '^(a+)+$' >out 2>err`;

test('an explosive regex does not hang', async t => {
	const terminal = await inTerminal(explosive, {env: {menu: 'tsmenu'}}).highlights('ant');
	t.deepEqual(await terminal.type('l\r').result(), cleanly(`${'a'.repeat(60)}!`));
});

test('the first frame needs no library: a lone copy of the command shows it', async t => {
	const files = Object.fromEntries(['cli.js', 'command.js'].map(name => [name, readFileSync(path.join(project, 'dist', name))]));
	const terminal = await menuInTerminal('-t -e ^x -m Größe', {files, command: './cli.js'});
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant'));
	t.regex((await inTerminal(explosive, {files, env: {menu: './cli.js'}}).result()).err, /re2js/);
});
