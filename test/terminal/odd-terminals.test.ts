import {writeFileSync} from 'node:fs';
import test from 'ava';
import {cleanly, inTerminal, menuInTerminal} from '../harness/terminal.js';

test('a terminal that reports 0×0 gets its size from elsewhere', async t => {
	const terminal = await menuInTerminal('', {before: 'stty rows 0 cols 0', command: 'env COLUMNS=11 LINES=9 tsmenu'});
	t.is(terminal.screen, 'ant bee\ncow');
	t.deepEqual(await terminal.type('j\r').result(), cleanly('cow'));
});

for (const [before, screen] of [['', 'ant bee cow'], ['printf Pick:', 'Pick:\nant bee cow']]) {
	test(`a terminal that never answers works, after '${before}'`, async t => {
		const terminal = await menuInTerminal('', {before, answers: false});
		t.deepEqual(await terminal.type('l\r').result(), cleanly('bee'));
		t.is(terminal.screen, screen);
	});
}

test('a late answer is no keys, and makes the mouse work', async t => {
	const terminal = await menuInTerminal('-N', {before: 'echo', answers: false});
	t.is(terminal.withheld.at(-1), '\u001B[2;1R');
	t.deepEqual(await terminal.type(`${terminal.withheld.join('')}\r`).result(), cleanly('ant'));

	const clicked = await menuInTerminal('', {before: 'echo', answers: false});
	t.deepEqual(await clicked.type('\u001B[2;1R\u001B[<0;9;2M\r').result(), cleanly('cow'));
});

test('a key may arrive over two reads', async t => {
	const terminal = await menuInTerminal();
	// The l shows that the first part has been read.
	await terminal.type('l\u001B[').highlights('bee');
	t.deepEqual(await terminal.type('C\r').result(), cleanly('cow'));
});

test('a lone ESC is Esc', async t => {
	const terminal = await menuInTerminal();
	await terminal.type('/c').highlights('');
	await terminal.type('\u001B').highlights('cow');
	t.deepEqual(await terminal.type('h\r').result(), cleanly('bee'));
});

test('a resize down to 1×1 and back loses no key and leaves no litter', async t => {
	const terminal = await menuInTerminal('-m Title');
	for (const [columns, rows, wanted] of [[8, 24, /^Title\n\nant\nbee\ncow$/], [1, 1, /^▼$/], [80, 24, /^Title\n\nant bee cow$/]]) {
		terminal.resize(columns, rows);
		await terminal.type(rows === 1 ? 'l' : '').shows(wanted);
	}

	t.deepEqual(await terminal.type('\r').result(), cleanly('bee'));
});

test('at the bottom it scrolls by what is missing, and the mouse still aims', async t => {
	const terminal = await menuInTerminal('-t 1', {before: 'seq 9', rows: 5});
	t.is(terminal.screen, '8\n9\nant\nbee\ncow');
	t.deepEqual(await terminal.type('\u001B[<0;1;4M\r').result(), cleanly('bee'));
});

test('keys typed ahead are dropped', async t => {
	const terminal = await inTerminal('echo ready; read; echo ant bee | tsmenu >out 2>err').shows('ready');
	await terminal.type('\rl\r').highlights('ant');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant'));
});

test('it works on a Node that has no private binding for terminals', async t => {
	const files = {'strict.mjs': 'if (!globalThis.Bun) delete process.binding; export default () => ({name: "strict"});'};
	const terminal = await menuInTerminal('--plugin ./strict.mjs', {files});
	terminal.resize(11, 24);
	await terminal.shows('ant bee\ncow');
	t.deepEqual(await terminal.type('j\r').result(), cleanly('cow'));
});

test('-nm leaves the mouse alone', async t => {
	const terminal = await menuInTerminal('-nm');
	await terminal.type('q').result();
	t.false(terminal.received.includes('?1000'));
});

test('NO_COLOR turns the colours off', async t => {
	const colored = async env => {
		const terminal = await menuInTerminal('-e bee', {env});
		await terminal.type('q').result();
		return terminal.textWhere(cell => !cell.isFgDefault());
	};

	t.deepEqual([await colored({}), await colored({NO_COLOR: '1'})], ['bee', '']);
});

test('Ctrl-C counts while the first answer is awaited, and a late answer does not reach the shell', async t => {
	const terminal = inTerminal('echo ant | tsmenu >out; echo $? >status; read -r; echo "$REPLY" >next', {answers: false});
	await terminal.until(() => terminal.withheld.some(answer => answer.endsWith('R')));
	await terminal.type('\u0003').until(() => terminal.received.includes('\u001B[?1000;1015;1006l'));
	await terminal.type(terminal.withheld.join('')).until(() => terminal.file('status'));
	await terminal.type('typed\r').result();
	t.deepEqual([terminal.file('status'), terminal.file('next')], ['130\n', 'typed\n']);
});

test('Ctrl-C while the last answer is awaited takes the pick back', async t => {
	const terminal = await menuInTerminal('', {answers: false});
	await terminal.type('\r').until(() => terminal.received.includes('\u001B[?1000;1015;1006l'));
	t.deepEqual(await terminal.type(`\u0003${terminal.withheld.join('')}`).result(), cleanly('', 130));
});

for (const [when, rest] of [['as it ends', ''], ['and goes on', 'until [ -e done ]; do sleep 0.05; done']]) {
	test(`the keys go on working when the producer resets the terminal ${when}`, async t => {
		const producer = `echo ant; echo bee; until [ -e go ]; do sleep 0.05; done; stty "$(cat .modes-before)" </dev/tty; echo cow\n${rest}`;
		const terminal = await inTerminal(`(${producer}) | { tsmenu --narrow >out 2>err; touch done; }`).highlights('ant');
		writeFileSync(`${terminal.folder}/go`, '');
		await terminal.shows(rest ? '3/3' : /3\/3(?! …)/);
		await terminal.type('b').shows('1/3');
		t.deepEqual(await terminal.type('\r').result(), cleanly('bee\n'));
	});
}
