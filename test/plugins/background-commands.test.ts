// The commands that run behind the menu: what they may do, and when they end.
import {spawnSync} from 'node:child_process';
import test from 'ava';
import {goes} from '../harness/processes.js';
import {sh} from '../harness/shell.js';
import {systems} from '../harness/systems.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const hasPrograms = (...names) => names.every(name => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0);

/** Each runs the file `job` when the menu opens, and shows what that prints. */
const kinds = {
	'a preview': '--preview \'. ./job\'',
	'a reload': '--bind \'start:reload:. ./job\'',
	'a transform': '--bind \'start:transform-header:. ./job\'',
	'a transform in the background': '--bind \'start:bg-transform-header:. ./job\'',
	'a source': '--source \'. ./job\'',
};

const menuWith = (options, job, system = systems['as it is']) => inTerminal(
	`printf 'ant\\nbee\\n' | bash -c 'echo $$ >pid; exec "$@"' - tsmenu --fzf --with-shell 'sh -c' ${options} >out 2>err`,
	{files: {job, ...system.files}, env: system.env},
);

/** A command that writes its id into a file of this name, and stays. */
const stays = name => `sh -c 'echo $$ >${name}; exec sleep 100'`;

async function idsOf(terminal, names) {
	await terminal.until(() => names.every(name => terminal.file(name)?.endsWith('\n')));
	return names.map(name => terminal.file(name));
}

for (const [kind, options] of Object.entries(kinds)) {
	test.serial(`${kind} can open the terminal`, async t => {
		const terminal = await menuWith(options, 'stty size </dev/tty').shows('24 80');
		t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
	});

	test.serial(`what ${kind} has left in the background outlives the menu`, async t => {
		const job = '(until [ -e go ]; do sleep 0.05; done; : >mark) >/dev/null 2>&1 & echo $$ >shell; echo finished';
		const terminal = await menuWith(options, job).shows('finished');
		t.true(await goes(terminal.file('shell')));
		await terminal.type('\u0003').result();
		await sh(': >go', {folder: terminal.folder});
		await terminal.until(() => terminal.file('mark') !== undefined);
	});

	test.serial(`SIGTERM ends ${kind} with its children`, async t => {
		const terminal = menuWith(options, `${stays('child')} & wait`);
		const [own, child] = await idsOf(terminal, ['pid', 'child']);
		process.kill(Number(own), 'SIGTERM');
		t.deepEqual((await terminal.result()).damage, []);
		t.true(await goes(child));
	});
}

for (const [title, system] of Object.entries(systems)) {
	const {hasProc, hasPerl} = system;
	const leavesGroup = hasPrograms('timeout', 'setsid');
	const children = {
		child: `${stays('child')} &`,
		orphan: `(${stays('orphan')} &)`,
		...hasPerl && {bare: `(env -i ${stays('bare')} &)`},
		...leavesGroup && {timed: `timeout 100 ${stays('timed')} &`, apart: `setsid ${stays('apart')} &`},
		...leavesGroup && hasProc && {lost: `(timeout 100 ${stays('lost')} &)`, far: `(setsid ${stays('far')} &)`},
	};

	test.serial(`${title}: a stale command ends with all its children`, async t => {
		const terminal = menuWith('--preview \'[ {} = bee ] || . ./job\'', `stty size </dev/tty\n${Object.values(children).join('\n')}\nwait`, system);
		const ids = await idsOf(await terminal.shows('24 80'), Object.keys(children));
		terminal.type('\u001B[A');
		for (const id of ids) {
			t.true(await goes(id));
		}

		t.deepEqual(await terminal.type('\r').result(), cleanly('bee\n'));
	});

	test.serial(`${title}: Ctrl-C for an execute spares a reload`, async t => {
		const options = '--bind \'start:reload:. ./job\' --bind \'ctrl-x:execute:trap ": >go; exit" INT; echo running; read line\'';
		const terminal = await menuWith(options, 'echo first; until [ -e go ]; do sleep 0.05; done; echo second', system).shows('first');
		// The script around the menu has the signal too, and carries on since the menu does.
		await terminal.type('\u0018').shows('running');
		await terminal.type('\u0003').shows('second');
		t.like(await terminal.type('\r').result(), {status: 0, out: 'first\n'});
	});
}

if (systems['as it is'].hasPerl) {
	test.serial('a command that signals its group misses the menu', async t => {
		const terminal = await menuWith(kinds['a reload'], 'trap \'kill 0\' EXIT; echo cow').shows('1/1');
		t.deepEqual(await terminal.type('\r').result(), cleanly('cow\n'));
	});

	test.serial('a command that reads the keyboard fails, and takes no key', async t => {
		const terminal = await menuWith(kinds['a reload'], 'read line </dev/tty || echo refused').shows('refused');
		t.deepEqual(await terminal.type('\r').result(), cleanly('refused\n'));
	});
}

if (hasPrograms('setsid')) {
	test.serial('a daemon outlives the stale command that started it', async t => {
		const terminal = menuWith(kinds['a preview'], `(setsid ${stays('daemon')} >/dev/null 2>&1 &); ${stays('child')}`);
		const [daemon, child] = await idsOf(terminal, ['daemon', 'child']);
		t.teardown(() => process.kill(Number(daemon)));
		await terminal.type('\u0003').result();
		t.true(await goes(child));
		t.regex((await sh(`ps -o stat= -p ${daemon}`)).stdout, /^\s*[RS]/);
	});
}

test.serial('with no terminal, a signal ends every command', async t => {
	const {stdout} = await sh(`
		tsmenu --narrow --source 'echo ant' --bind 'start:bg-transform(. ./first)+transform(. ./second)' --keys '<Enter>' &
		until [ -s one ] && [ -s two ]; do sleep 0.02; done; kill $!; wait $!; echo $? $(cat one two)
	`, {files: {first: stays('one'), second: stays('two')}});
	const [status, ...ids] = stdout.trim().split(' ');
	t.is(status, '143');
	t.deepEqual(await Promise.all(ids.map(id => goes(id))), [true, true]);
});

test.serial('a source that a signal ends at its start leaves nothing', async t => {
	const {stdout} = await sh('tsmenu --filter a --source \'echo $$ >own; kill $PPID; exec sleep 100\'; echo $? $(cat own)');
	const [status, own] = stdout.trim().split(' ');
	t.is(status, '143');
	t.true(await goes(own));
});

test.serial('settings for Perl and a missing locale reach a command, and disturb nothing', async t => {
	const env = {PERL5OPT: '-Mno::such::module', LANG: 'xx_YY'};
	const terminal = await menuWith(kinds['a preview'], 'echo "<$PERL5OPT $LANG ${PERL_BADLANG-unset}>"', {env}).shows('<-Mno::such::module xx_YY unset>');
	t.notRegex(terminal.screen, /warning/);
	await terminal.type('\u0003').result();
});

for (const [title, command] of [['moved', 'mv ../g1 ../g2'], ['deleted', 'rmdir ../g1']]) {
	test.serial(`commands carry on when the folder is ${title}`, async t => {
		const chain = `ctrl-x:execute-silent(${command})+execute(true)+transform-header(echo top)+reload(seq 5)`;
		const script = `mkdir g1; cd g1; echo ant | tsmenu --fzf --preview 'echo of $(cat {f})' --bind '${chain}' --bind 'enter:become(echo {})' >../out`;
		const terminal = await inTerminal(script, {env: {SHELL: '/bin/sh'}}).shows('of ant');
		await terminal.type('\u0018').shows(/of 1[^]*top[^]*5\/5/);
		t.like(await terminal.type('\r').result(), {status: 0, out: '1\n'});
	});
}
