import test from 'ava';
import {cleanly, inTerminal} from '../harness/terminal.js';

/** A producer that gives `second` only once a line is written to the pipe `go`, and then stays open until tsmenu has ended. */
const stepwise = (first, second, args) => `mkfifo go; exec 3<>go; (echo ${first}; read <&3; echo ${second}; read <&3) | (tsmenu ${args} >out 2>err; s=$?; echo >&3; echo >&3; exit $s)`;

test('entries show as they arrive, and a pick does not wait for the producer', async t => {
	const terminal = await inTerminal(stepwise('a', 'bee', '--narrow --bind "f2:execute-silent(echo >go)"')).shows('1/1 …');
	await terminal.type('\u001BOQ').shows('2/2 …');
	t.deepEqual(await terminal.type('b\r').result(), cleanly('bee\n'));
	t.is(terminal.screen, '');
});

test('--select-1 shows the menu as soon as there are two matches', async t => {
	const terminal = await inTerminal(stepwise('$\'a1\\nb\\na2\'', 'a3', '--query a --select-1')).shows('2/3');
	t.deepEqual(await terminal.type('\u001B').result(), cleanly('', 130));
});

test('keys typed ahead count, Enter among them', async t => {
	const terminal = await inTerminal('echo ready; read; printf "ant\\nbee\\n" | tsmenu --narrow >out 2>err').shows('ready');
	t.deepEqual(await terminal.type('\rbe\r').result(), cleanly('bee\n'));
});

test('a paste goes into the query', async t => {
	const terminal = await inTerminal('printf "ant\\nbee\\n" | tsmenu --narrow -nm >out 2>err').shows('2/2');
	t.true(terminal.emulator.modes.bracketedPasteMode);
	await terminal.type('\u001B[200~be\r\u001B[201~').shows('1/2');
	t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
});

test('Enter straight after a query picks that query\'s best match, in a long list', async t => {
	const terminal = await inTerminal('seq 300000 | tsmenu --narrow --sync >out 2>err').shows('300000/300000');
	t.deepEqual(await terminal.type('29999\r').result(), cleanly('29999\n'));
});

test('a search that never ends does not block the keyboard', async t => {
	const files = {'slow.mjs': 'export default () => ({name: "slow", searches: [{name: "slow", match() { for (const end = Date.now() + 2; Date.now() < end;); }}]});'};
	const terminal = await inTerminal('seq 100000 | tsmenu --narrow --sync --plugin ./slow.mjs --search slow >out 2>err', {files}).highlights('1');
	await terminal.type('x').shows('> x');
	await terminal.type('\u001B[B').highlights('2');
	t.deepEqual(await terminal.type('\r\u0003').result(), cleanly('', 130));
});

test('with a terminal as stdin, it lists the files', async t => {
	const terminal = await inTerminal('cd here; tsmenu --narrow >../out', {files: {'here/a b': '', 'here/deep/c': '', 'here/.git/x': ''}}).shows(/2\/2\n❯ a b\n {2}deep\/c\n/);
	t.like(await terminal.type('dc\r').result(), {status: 0, out: 'deep/c\n'});
});
