import test from 'ava';
import {cleanly, inTerminal, menuInTerminal} from '../harness/terminal.js';

const signal = (terminal, name) => process.kill(Number(terminal.file('pid')), name);

for (const [title, args, keys, expected] of [
	['Enter', '', 'l\r', cleanly('bee')],
	['q', '', 'q', cleanly('')],
	['Ctrl-C', '', '\u0003', cleanly('', 130)],
	['Ctrl-C under -!', '-! stop', '/\u0003', cleanly('stop')],
	['a timeout', '-X word late 1', '', cleanly('late')],
	['being forgotten', '-f 1', '', cleanly('')],
]) {
	test(`the terminal comes back after ${title}`, async t => {
		const terminal = await menuInTerminal(args);
		t.not(terminal.emulator.modes.mouseTrackingMode, 'none');
		t.deepEqual(await terminal.type(keys).result(), expected);
		t.like(terminal.emulator.buffer.active, {cursorX: 0, cursorY: 1});
	});
}

for (const [name, status] of [['SIGTERM', 143], ['SIGHUP', 129], ['SIGQUIT', 131]]) {
	test(`the terminal comes back after ${name}, and -d is obeyed`, async t => {
		const terminal = await menuInTerminal('-d -m Title');
		signal(terminal, name);
		t.deepEqual(await terminal.result(), {...cleanly('', status), err: `tsmenu: interrupted by ${name}\n`});
		t.is(terminal.screen, '');
	});
}

test('the terminal comes back after an exception, which is one line', async t => {
	const files = {'bomb.mjs': 'process.on("SIGURG", () => { throw new Error("boom"); }); export default () => ({name: "bomb"});'};
	const terminal = await menuInTerminal('--plugin ./bomb.mjs', {files});
	signal(terminal, 'SIGURG');
	t.deepEqual(await terminal.result(), {...cleanly('', 1), err: 'tsmenu: boom\n'});
});

test('SIGINT, Ctrl-Z, Ctrl-S, Ctrl-D and Ctrl-\\ neither end nor stop it', async t => {
	const terminal = await menuInTerminal();
	signal(terminal, 'SIGINT');
	await terminal.type('\u001A\u0013\u0004\u001Cl').highlights('bee');
	t.deepEqual(await terminal.type('\r').result(), cleanly('bee'));
});

test('a closed terminal ends the process, even where no SIGHUP reaches it', async t => {
	const terminal = await inTerminal('trap "" HUP; echo ant | tsmenu >out; echo $? >ended').highlights('ant');
	terminal.child.destroy();
	await terminal.until(() => terminal.file('ended')?.endsWith('\n'));
	t.deepEqual([terminal.file('ended'), terminal.file('out')], ['129\n', '']);
});

test('the producer can ask for a password, and the echo comes back', async t => {
	// tsmenu starts while the echo is off, and has the terminal as its stderr, as after sudo.
	const producer = 'stty -echo </dev/tty; touch asking; head -c 200000 /dev/zero; echo Password: >/dev/tty; read word </dev/tty; stty echo </dev/tty; echo $word';
	const terminal = await inTerminal(`(${producer}) | (until [ -e asking ]; do :; done; exec tsmenu >out)`).shows('Password:');
	await terminal.type('secret\r').highlights('secret');
	t.like(await terminal.type('\r').result(), {status: 0, out: 'secret', damage: []});
});

test('it refuses to run in the background', async t => {
	const {status, err} = await inTerminal('set -m; echo a | tsmenu 2>err & wait $!').result();
	t.deepEqual({status, err}, process.platform === 'linux' ? {status: 1, err: 'tsmenu: the menu cannot be shown from the background\n'} : {status: 150, err: ''});
});
