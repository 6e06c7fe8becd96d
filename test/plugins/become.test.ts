// `become`, where Node can replace its process and where it cannot.
import test from 'ava';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {preloading, withoutProc} from '../harness/systems.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const canReplace = 'execve' in process;
const asChild = (code = '') => preloading(`delete process.execve;\n${code}`);
const ways = {
	...canReplace && {'in its place': {}},
	'as a child': asChild(),
	'as a child without /proc': asChild(withoutProc.files['preload.cjs']),
};

const menu = command => `echo ant | tsmenu --fzf --with-shell 'sh -c' --bind 'enter:become:${command}'`;

async function pickInShell(t, line, {files, env}) {
	const terminal = await inTerminal('PS1=\'ready: \' bash --norc', {files, env}).shows('ready:');
	t.teardown(() => terminal.child.kill('SIGHUP'));
	await terminal.type(`${line}\r`).shows('1/1');
	return terminal.type('\r');
}

for (const [way, launch] of Object.entries(ways)) {
	test.serial(`${way}: a command that stops gives the prompt, and goes on after fg`, async t => {
		const terminal = await pickInShell(t, menu('kill -TSTP $$; kill -TSTP $$; exit 7'), launch);
		await terminal.shows(/Stopped[^]*ready:$/);
		await terminal.type('fg\r').shows(/Stopped[^]*Stopped[^]*ready:$/);
		await terminal.type('fg; echo status $?\r').shows(/status \d+/);
		t.regex(terminal.screen, /status 7$/m);
	});

	test.serial(`${way}: Ctrl-Z gives the prompt`, async t => {
		const terminal = await pickInShell(t, menu('echo {}s; read line; echo got $line'), launch);
		await terminal.shows('ants');
		await terminal.type('\u001A').shows(/Stopped[^]*ready:$/);
		await terminal.type('fg\nbee\n').shows(/^got.*\nready:$/m);
		t.regex(terminal.screen, /^got bee$/m);
	});

	test.serial(`${way}: Ctrl-C ends the loop around it`, async t => {
		const terminal = await pickInShell(t, `for n in 1 2; do ${menu('echo {}s; exec sleep 100')}; : >went-on; done`, launch);
		await terminal.shows('ants');
		await terminal.type('\u0003').shows(/ants[^]*ready:$/);
		t.is(terminal.file('went-on'), undefined);
	});

	test.serial(`${way}: it has the terminal, its files and the usual signals`, async t => {
		const terminal = await inTerminal(`${menu('cat {f}; rm -r $(dirname {f}); test -t 0 && yes | head -1; exit 7')} >out 2>err`, launch).shows('1/1');
		t.deepEqual(await terminal.type('\r').result(), cleanly('ant\ny\n', 7));
	});

	test.serial(`${way}: a word that is too long for an argument arrives`, async t => {
		const script = 'printf \'%0200000d\\n\' 0 | tsmenu --narrow --bind \'enter:become:printf %s {} | wc -c\' --keys \'<Enter>\'';
		t.regex((await sh(script, launch)).stdout, /^ *200000\n$/);
	});

	test.serial(`${way}: a missing shell gives 127`, async t => {
		const result = await sh('echo ant | tsmenu --narrow --with-shell \'nosh -c\' --bind enter:become:true --keys \'<Enter>\'', launch);
		t.like(result, {status: 127, stderr: 'tsmenu: cannot start nosh: no such program\n'});
	});
}

if (canReplace) {
	test('the command has the id of the menu', async t => {
		const {stdout} = await sh('echo ant | tsmenu --narrow --bind \'enter:become:echo $$\' --keys \'<Enter>\' & wait; echo $!');
		t.regex(stdout, /^(\d+)\n\1\n$/);
	});
}

test('the library\'s caller goes on, however the command ends', async t => {
	const caller = `
		import {select} from '${project}/dist/library/index.js';
		for (const command of ['echo {}', 'kill -INT $$']) {
			console.log(await select(['ant'], {bind: {enter: 'become:' + command}, keys: '<Enter>'}));
		}
	`;
	t.like(await sh('node caller.mjs', {files: {'caller.mjs': caller}}), {status: 0, stdout: 'ant\n[]\n[]\n', stderr: ''});
});
