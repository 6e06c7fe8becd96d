// The pickers whose lists are tables.
import {spawn} from 'node:child_process';
import {randomUUID} from 'node:crypto';
import test from 'ava';
import {readHosts} from '../../plugins/pickers/hosts/ssh-config.js';
import {withFewPrograms} from '../harness/few-programs.js';
import {folderWith} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const recordsOf = ({stdout}) => JSON.parse(stdout).picks.map(({record}) => record);

const repository = `git init -qb main
	commit() { GIT_COMMITTER_DATE="$1-01-01T00:00:00Z" git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m "Work of $1"; }
	git remote add origin ./nowhere; git remote add team/one ./nowhere
	commit 2020; git update-ref refs/remotes/origin/--force HEAD
	commit 2021; git branch old; git tag old
	commit 2022; git update-ref refs/remotes/team/one/fix/it HEAD
	commit 2023; git update-ref refs/remotes/origin/main HEAD; git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/main
`;

test('branches: the latest first, each once, by a name that git switch takes', async t => {
	t.is((await sh(`${repository} tsmenu --pick branches --filter ''`)).stdout, 'main\nfix/it\nold\nrefs/remotes/origin/--force\n');
	t.is((await sh(`${repository} git switch -q "$(tsmenu --pick branches --keys 'team<Enter>')"; git branch --show-current`)).stdout, 'fix/it\n');
});

test('branches: the preview has the commits', async t => {
	const terminal = await inTerminal(`${repository} tsmenu --pick branches >out 2>err`).shows(/│ \w+ Work of 2023/);
	await terminal.type('old').until(() => /│ \w+ Work of 2021/.test(terminal.screen) && !terminal.screen.includes('2022'));
	t.deepEqual(await terminal.type('\r').result(), cleanly('old\n'));
});

for (const [script, line] of [
	['tsmenu --pick branches', /not a git repository/],
	['git init -q; tsmenu --pick branches', /has no branches/],
	['only -- --pick branches', /cannot start git: no such program/],
	['only -- --pick processes', /cannot start ps: no such program/],
	['tsmenu --pick scripts', /there is no package\.json/],
	['echo \'{"scripts": []}\' >package.json; tsmenu --pick scripts', /package\.json has no scripts/],
	['printf \'{\\n"a": 1,\\n}\' >package.json; tsmenu --pick scripts', /package\.json: line 3: this is not valid JSON/],
]) {
	test(`one line for ${script}`, async t => {
		const {status, stdout, stderr} = await sh(withFewPrograms + script);
		t.deepEqual([status, stdout, stderr.split('\n').length], [1, '', 2]);
		t.regex(stderr, line);
	});
}

test('processes: it prints the pid, and leaves out its own', async t => {
	const mark = randomUUID().replaceAll('-', '');
	const sleeper = spawn('sleep', ['300'], {argv0: mark});
	t.teardown(() => sleeper.kill('SIGKILL'));
	const commands = recordsOf(await sh('exec tsmenu --pick processes --filter "$MARK" --json', {env: {MARK: `'${mark}`}})).map(({command}) => command);
	t.deepEqual(commands, [`${mark} 300`]);
	const terminal = await inTerminal('tsmenu --pick processes >out 2>err').shows(/pid +user +cpu +mem +command/);
	await terminal.type(`'${mark}`).shows(/ 1\/\d+/);
	t.deepEqual(await terminal.type('\r').result(), cleanly(`${sleeper.pid}\n`));
});

test('processes: rows as other systems and locales write them', async t => {
	const ps = `#!/bin/sh\ncat <<END\n   ____\n    0     0 root   9,0  0,1 1-02:03:04 kernel_task\n  7     1 _a user  1,5  0,0      00:09 /My App/run  -x\n 8 $PPID me 0.0 0.0 00:00 ps\nEND`;
	t.deepEqual(recordsOf(await sh('PATH=$PWD:$PATH tsmenu --pick processes --filter "" --json', {files: {ps}})), [
		{pid: 7, user: '_a user', cpu: '1.5', mem: '0.0', command: '/My App/run  -x', ppid: 1, elapsed: '00:09'},
	]);
});

function hostsIn(files) {
	const hosts = readHosts([`${folderWith(files)}/config`], []);
	return hosts.map(({name, settings}) => [name, ...settings.map(({keyword, value}) => `${keyword}=${value}`)].join(' '));
}

test('hosts: lines as ssh takes them', t => {
	const config = '\uFEFF# Host no\r\nhost a b # c\r\n\tUSER = one\r\nHost=d\r\nHOST = "e f" g#h *.x y? !z\r\nHostName=it\r\nHost a\r\nUser two\r\nPort 2';
	t.deepEqual(hostsIn({config}), ['a USER=one Port=2', 'b USER=one', 'd', 'e f HostName=it', 'g#h HostName=it']);
});

test('hosts: patterns give their settings, and a Match block gives none', t => {
	const config = 'Host web1 web2 db\nMatch exec "false"\nUser no\nHost w*b*? !web2\nUser w\nHost *\nUser all';
	t.deepEqual(hostsIn({config}), ['web1 User=w', 'web2 User=all', 'db User=all']);
});

test('hosts: Include takes globs, ends circles, and gives the host around it back', t => {
	t.deepEqual(hostsIn({
		'config': 'Include d/*.conf missing "e/[a-c]/x y"\nHost top\nInclude shared\nPort 1\nHost next\nInclude shared',
		'd/2.conf': 'Host two\nInclude config d/*.conf', 'd/1.conf': 'Host one', 'd/.hidden.conf': 'Host no', 'e/b/x y': 'Host deep',
		'shared': 'User both\nHost inner',
	}), ['one', 'two', 'deep', 'top User=both Port=1', 'inner', 'next User=both']);
});

test('hosts: in a terminal, with nothing run and no name that looks like an option', async t => {
	const files = {'.ssh/config': 'Match exec "touch ran"\nHost web -oX\nHostName %h.example.com\nUser deploy\nProxyJump gate\n'};
	const terminal = await inTerminal('tsmenu --pick hosts >out 2>err', {files}).shows(/web +web\.example\.com +deploy[^]*ProxyJump gate/);
	t.deepEqual(await terminal.type('\r').result(), {...cleanly('web\n'), err: 'tsmenu: left out \'-oX\', which a command would take for an option\n'});
	t.is(terminal.file('ran'), undefined);
});

test('scripts: those of the nearest package.json, a name ahead of a command that has it', async t => {
	const files = {'package.json': '\uFEFF{"scripts": {"ci": "npm run build", "build:all": "x", "build": "touch ran with a long command", "odd": 1}}', 'a/b/c': ''};
	t.like(await sh('cd a/b; tsmenu --pick scripts --filter build; ls ../..', {files}), {stdout: 'build\nbuild:all\nci\na\npackage.json\n', stderr: ''});
});
