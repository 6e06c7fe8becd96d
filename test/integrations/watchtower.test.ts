import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import {runsWatchtower, wordsFromPs} from '../../integrations/watchtower/parent.js';
import {descriptionIn} from '../../integrations/watchtower/scripts.js';
import {unquote} from '../../integrations/watchtower/unquote.js';
import {bytes, folderWithNames, ways, withStandIns} from '../harness/hosts.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const scripts = {
	'cpu.bash': '#!/bin/bash\n# cpu.bash - the busiest processes\ntouch ~/ran\n',
	'disk use.bash': '# disk use.bash - free space\ndf -h\n',
	'plain.bash': 'uptime\n',
	'notes.txt': '',
};
const awkwardNames = [' blanks ', '$(touch ran)', '\'', '--edit', 'a\\n\\', 'caf\xE9 \\\'', 'new\nline', bytes('é 👩‍💻')];
const awkwardScripts = Object.fromEntries(awkwardNames.map(name => [`${name}.bash`, '']));

const home = (named = scripts, files = {}) => folderWithNames('.config/watchtower/scripts', named, files);
const done = folder => (existsSync(`${folder}/.done`) ? readFileSync(`${folder}/.done`, 'latin1') : undefined);

for (const [way, start] of Object.entries(ways)) {
	for (const [task, keys, expected] of [['', 'l\r', 'run|disk use|'], ['--rename', 'tll\r', 'rename|plain|'], ['--edit', 'lltht\r', 'edit|disk use|plain|'], ['', 'q']]) {
		test.serial(`${way}: --menu ${task} with ${JSON.stringify(keys)}`, async t => {
			const terminal = await inTerminal(start('watchtower', `--menu ${task}`), {folder: home()}).shows('busiest');
			t.like(await terminal.type(keys).result(), {status: 0, damage: []});
			t.deepEqual([done(terminal.folder), terminal.screen], [expected, '']);
		});
	}

	for (const locale of ['C.UTF-8', 'C']) {
		test.serial(`${way}: every name keeps its bytes in the locale ${locale}`, async t => {
			const terminal = await inTerminal(start('watchtower', '--menu --remove'), {folder: home(awkwardScripts), env: {LANG: locale}}).highlights('blanks');
			await terminal.type(`${'tl'.repeat(awkwardNames.length)}\r`).result();
			t.is(done(terminal.folder), `remove|${awkwardNames.join('|')}|`);
		});
	}
}

test.serial('the description follows the cursor, whatever layout is configured, and no script is run', async t => {
	const folder = home(scripts, {'.tsmenurc': '{"layout": "list", "plugins": ["quote"]}', 'elsewhere': '# behind a link'});
	const before = 'ln -s ~/elsewhere .config/watchtower/scripts/x.bash; mkfifo .config/watchtower/scripts/y.bash';
	const terminal = await inTerminal(`${before}; ${ways['--with']('watchtower', '--menu')}`, {folder}).shows('busiest');
	t.is(terminal.screen, 'cpu disk use plain x y\nthe busiest processes');
	await terminal.type('lll').shows(/\nbehind a link$/);
	await terminal.type('l').shows(/y$/);
	await terminal.type('hhh').shows(/\nfree space$/);
	await terminal.type('\r').result();
	t.deepEqual([done(folder), terminal.file('ran')], ['run|disk use|', undefined]);
});

for (const [way, start] of Object.entries({
	'a link on PATH': 'ln -s "$real" bin/wt; wt',
	'a link to a link, by a relative path': 'ln -s "$real" one; ln -s ../one bin/wt; bin/wt',
	'a link that bash finds on PATH': 'ln -s "$real" bin/wt; bash wt',
	'the file that watchtower is a link to': 'cp "$real" tower-0.1; ln -s ../tower-0.1 bin/watchtower; ./tower-0.1',
	'a hard link': 'cp "$real" bin/watchtower; ln bin/watchtower bin/wt; wt',
})) {
	test.serial(`watchtower is known through ${way}`, async t => {
		const before = `real=$(${withStandIns}; command -v watchtower); PATH=~/bin:$PATH`;
		const folder = home(scripts, {'bin/smenu': '#!/bin/sh\nexec tsmenu "$@"'});
		const terminal = await inTerminal(`${before}; ${start} --menu`, {folder}).shows('busiest');
		await terminal.type('l\r').result();
		t.is(done(folder), 'run|disk use|');
	});
}

test.serial('another caller with the same arguments gets smenu\'s rules', async t => {
	const terminal = await inTerminal('bash other watchtower', {files: {other: 'echo ant bee | tsmenu -d >out'}}).highlights('ant');
	t.like(await terminal.type('l\r').result(), {out: 'bee'});
});

test.serial('--watchtower narrows by description, previews the script, and ends with watchtower\'s status', async t => {
	const folder = home(scripts, {'.tsmenurc': '{"preview": "cat {}"}'});
	const terminal = await inTerminal(`${withStandIns}; tsmenu --watchtower`, {folder, env: {STAND_IN_STATUS: '3'}}).shows('touch ~/ran');
	t.regex(terminal.screen, /cpu +the busiest processes[^]*disk use +free space[^]*plain/);
	t.notRegex(terminal.screen, /notes/);
	await terminal.type('space').shows('df -h');
	t.like(await terminal.type('\r').result(), {status: 3, damage: []});
	t.deepEqual([done(terminal.folder), terminal.file('ran')], ['run|disk use|', undefined]);
});

const richer = async (words, folder = home()) => sh(`${withStandIns}; tsmenu --watchtower ${words}`, {folder});

test('--watchtower hands over names as they are', async t => {
	const {folder, status} = await richer('remove --bind ctrl-a:select-all --keys "<C-a><Enter>"', home(awkwardScripts));
	t.deepEqual([status, done(folder).split('|').sort()], [0, ['remove', ...awkwardNames, ''].sort()]);
	t.false(existsSync(`${folder}/ran`));
});

test('--watchtower takes several scripts only where watchtower does', async t => {
	t.is(done((await richer('edit --keys "<Tab><Tab><Enter>"')).folder), 'edit|cpu|disk use|');
	t.is(done((await richer('rename --multi --keys "<Tab><Tab><Enter>"')).folder), 'rename|cpu|');
});

test('--watchtower obeys the other options', async t => {
	t.is(done((await richer('--query disk --select-1')).folder), 'run|disk use|');
});

test('--watchtower does nothing when it is cancelled, or nothing matches', async t => {
	for (const [keys, expected] of [['<Esc>', 130], ['zzz<Enter>', 1]]) {
		const {status, folder} = await richer(`remove --keys '${keys}'`);
		t.deepEqual([status, done(folder)], [expected, undefined]);
	}
});

test('--print prints the names, needs no watchtower, and obeys XDG_CONFIG_HOME', async t => {
	const folder = folderWithNames('other/watchtower/scripts', scripts);
	t.like(await sh('XDG_CONFIG_HOME=~/other tsmenu --watchtower edit --print --keys "<Tab><Tab><Enter>"', {folder}), {status: 0, stdout: 'cpu\ndisk use\n'});
});

test('--watchtower offers no dot file, and a link that leads nowhere only to remove it', async t => {
	const folder = home({'cpu.bash': '', '.hidden.bash': '', '.bash': ''});
	await sh('cd .config/watchtower/scripts; ln -s nowhere lost.bash; ln -s loop.bash loop.bash; ln -s nowhere .#cpu.bash; ln -s . folder.bash', {folder});
	for (const [task, names] of [['run', 'cpu\n'], ['edit', 'cpu\n'], ['remove', 'cpu\nloop\nlost\n']]) {
		t.is((await richer(`${task} --print --filter ''`, folder)).stdout, names, task);
	}

	await richer('remove --query "lost nowhere" --select-1', folder);
	t.is(done(folder), 'remove|lost|');
});

test('no scripts gets one line that says what to do', async t => {
	const {status, stderr} = await richer('', home({}));
	t.is(status, 1);
	t.regex(stderr, /^tsmenu: there are no scripts in .*scripts; write one with: watchtower --edit NAME\n$/);
});

test('unquote undoes what bash does', t => {
	const byte = fc.oneof(fc.integer({min: 1, max: 255}), fc.constantFrom(...Buffer.from('\'\\$07n')));
	const names = fc.sample(fc.array(byte, {minLength: 1}), 500).map(codes => String.fromCharCode(...codes));
	const script = 'LC_ALL=C; mapfile -d "" names; for LC_ALL in C C.UTF-8; do printf "%s\\n" "${names[@]@Q}"; done';
	const lines = execFileSync('bash', ['-c', script], {input: Buffer.from(`${names.join('\0')}\0`, 'latin1')}).toString('latin1').split('\n');
	t.deepEqual(lines.slice(0, -1).map(line => unquote(line)), [...names, ...names]);
});

test('the description is the first comment, without the name', t => {
	for (const [text, description] of [
		['#!/bin/bash\n\n# disk.bash - free space\n# more', 'free space'],
		['# disk: free space\r\n', 'free space'],
		['# old name.bash - free space', 'free space'],
		['#####\n#\n## disk use - by folder', 'disk use - by folder'],
		['# disk-use of home', 'disk-use of home'],
		['# disk.bash\ndf', undefined],
		['#!/bin/bash\ndf # not this', undefined],
	]) {
		t.is(descriptionIn(text, 'disk'), description, text);
	}
});

test('the parent must run watchtower, and not just name it', t => {
	for (const line of ['bash watchtower', '/bin/bash /Users/a b/bin/watchtower --menu', 'bash -x ./watchtower --edit', 'watchtower', 'bash -o pipefail /bin/watchtower']) {
		t.true(runsWatchtower(wordsFromPs(line)), line);
	}

	for (const line of ['vim watchtower', 'bash other watchtower', 'bash /watchtower/menu', 'bash my-watchtower', '-bash', '']) {
		t.false(runsWatchtower(wordsFromPs(line)), line);
	}
});
