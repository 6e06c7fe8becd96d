import test from 'ava';
import {goes} from '../harness/processes.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

for (const [words, status, stdout, stderr] of [
	['\'echo busy >&2; echo no luck >&2; exit 3\'', 1, '', /^tsmenu: the source '.*' failed with status 3: no luck\n$/],
	['no-such-program --format json', 1, '', /^tsmenu: the source 'no-such-program' failed with status 127: .*not found\n$/],
	['\'kill $$\'', 1, '', /^tsmenu: the source 'kill \$\$' was ended by SIGTERM\n$/],
	['\'echo ant; exit 2\'', 0, 'ant\n', /^tsmenu: the source '.*' failed with status 2\n$/],
	['\'echo ant; exec sleep 100 >&-\'', 0, 'ant\n', /^$/],
	['true', 1, '', /^tsmenu: the source 'true' gave nothing to choose from\n$/],
	['true --format csv', 1, '', /^tsmenu: the input is empty[^\n]*\n$/],
	['true --exit-0', 1, '', /^$/],
]) {
	test(`--source ${words}`, async t => {
		const result = await sh(`tsmenu --filter '' --source ${words}`);
		t.like(result, {status, stdout});
		t.regex(result.stderr, stderr);
	});
}

test('a menu that can reload opens though its source has failed', async t => {
	t.like(await sh('tsmenu --narrow --source false --bind \'f2:reload(echo ant)\' --keys \'<F2><Enter>\''), {status: 0, stdout: 'ant\n', stderr: ''});
});

test('a failure gives the terminal back', async t => {
	const result = await inTerminal('tsmenu --narrow --source \'exit 4\' >out 2>err').result();
	t.deepEqual(result, {...cleanly('', 1), err: 'tsmenu: the source \'exit 4\' failed with status 4\n'});
});

test('a pick ends the source, with a child that has a process group of its own', async t => {
	const files = {source: `#!/usr/bin/env bash\n${process.platform === 'linux' ? 'set -m' : ''}\nsleep 60 & echo $! >child; echo ant; wait`};
	const terminal = await inTerminal('tsmenu --narrow --source ./source >out 2>err', {files}).shows('ant');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant\n'));
	t.true(await goes(terminal.file('child').trim()));
});

for (const [signal, status] of [['SIGTERM', 143], ['SIGHUP', 129]]) {
	test(`${signal} ends a source that has yet to print`, async t => {
		const terminal = inTerminal('tsmenu --narrow --source \'sleep 60 & echo $PPID $! >ids; wait\' >out');
		await terminal.until(() => terminal.file('ids')?.endsWith('\n'));
		const [own, child] = terminal.file('ids').trim().split(' ');
		process.kill(Number(own), signal);
		t.like(await terminal.result(), {status, out: '', damage: []});
		t.true(await goes(child));
	});
}
