import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import test from 'ava';
import {drive} from '../../src/testing.js';
import {folderWith} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const besideList = menu => menu.screen().slice(1).map(row => row.split('│ ')[1]).filter(Boolean);

/** A process that has ended may linger as a zombie, where nothing collects orphans. */
function isRunning(pid) {
	try {
		process.kill(Number(pid), 0);
		return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
	} catch {
		return false;
	}
}

test('placeholders stay text, inside any quotes', async t => {
	const word = '$(echo x) `a` \'"; *';
	const preview = String.raw`printf '<%s>\n' {} "a{}" 'b{}' "$(printf %s {})" {q} {n} {-1} \{} | awk '{print}'`;
	const menu = await drive([word], {query: 'echo', preview});
	t.deepEqual(besideList(menu), [word, `a${word}`, `b${word}`, word, 'echo', '0', '*', '{}'].map(text => `<${text}>`));
});

test('{+} is the tagged words, and the preview follows tags, query and cursor', async t => {
	const menu = await drive(['a b', 'c', 'd'], {narrow: true, multi: true, preview: 'printf "[%s]" {+} {q}'});
	const seen = [besideList(menu)];
	for (const keys of ['<Down>', '<Tab><Tab>', 'a']) {
		await menu.press(keys);
		seen.push(besideList(menu));
	}

	t.deepEqual(seen.flat(), ['[a b][]', '[c][]', '[c][d][]', '[c][d][a]']);
});

test('a name that is not UTF-8 reaches the command whole', async t => {
	const {stdout} = await sh(String.raw`printf 'caf\351\n' | tsmenu --literal --bind 'x:execute-silent(printf %s {} >got)' --keys xq; od -An -tx1 got`);
	t.is(stdout.replaceAll(/\s/g, ''), '636166e9');
});

test('the preview goes under a narrow list, scrolls, and can be hidden', async t => {
	const menu = await drive(['a'], {preview: 'seq 9', height: 2, bind: {x: 'toggle-preview'}, size: {columns: 10, rows: 24}});
	await menu.press('<S-Down>');
	t.deepEqual(menu.screen(), ['a', '──────────', '2', '3']);
	await menu.press('x');
	t.deepEqual(menu.screen(), ['a']);
});

test('endless and binary output is cut', async t => {
	for (const preview of ['yes', 'cat /dev/urandom']) {
		const menu = await drive(['a'], {narrow: true, preview: `ulimit -t 20; ${preview}`, bind: {x: 'preview-bottom'}});
		await menu.press('x');
		t.is(besideList(menu).at(-1), '[cut at 256 KiB]');
		t.notRegex(menu.screen().join(''), /\p{Cc}/u);
	}
});

test('colours pass, and other sequences do not', async t => {
	const terminal = await inTerminal(String.raw`echo a | tsmenu --preview "printf '\033[31mred\033[2J\033]0;title\007\nmore\033[m end'"`).shows('end');
	t.is(terminal.textWhere(cell => cell.isFgPalette() && cell.getFgColor() === 1), 'redmore');
	t.notRegex(terminal.received, /\[2J|title/);
	await terminal.type('q').result();
});

const lingering = `echo a b | bash -c 'echo $$ >pid; exec "$@"' - tsmenu --preview 'sleep 100 & echo $! >{}; echo started {}; wait' >out 2>err`;

test('a stale preview is ended with its children, as is the last one at exit', async t => {
	const terminal = await inTerminal(lingering).shows('started a');
	t.true(isRunning(terminal.file('a')));
	await terminal.type('l').shows('started b');
	await terminal.until(() => !isRunning(terminal.file('a')));
	t.deepEqual(await terminal.type('\r').result(), cleanly('b'));
	await terminal.until(() => !isRunning(terminal.file('b')));
});

test('and at a hang-up', async t => {
	const terminal = await inTerminal(lingering).shows('started a');
	process.kill(Number(terminal.file('pid')), 'SIGHUP');
	t.like(await terminal.result(), {status: 129});
	await terminal.until(() => !isRunning(terminal.file('a')));
});

test('reload keeps the cursor and the tags by their text', async t => {
	const menu = await drive(['a', 'b', 'c'], {multi: true, bind: {x: 'reload(printf "new\\nc\\nb\\n")'}, keys: 'tjtjx'});
	t.deepEqual(menu.screen(), ['new', 'c', 'b']);
	await menu.press('t<Enter>');
	t.deepEqual(await menu.result, ['c', 'b']);
});

test('a live search starts empty, ends the reload before, and Enter waits for the new list', async t => {
	const reload = 'if [ {q} = a ]; then echo $$ >first; exec sleep 100; fi; echo found {q}';
	const terminal = await inTerminal(`: | tsmenu --disabled --bind 'change:reload(${reload})' >out 2>err`).shows('0/0');
	await terminal.type('a').until(() => terminal.file('first'));
	t.deepEqual(await terminal.type('$(b)\r').result(), cleanly('found a$(b)\n'));
	await terminal.until(() => !isRunning(terminal.file('first')));
});

test('execute lends the terminal, not the pipes, and takes it back', async t => {
	const command = 'stty -g >lent; echo editing {}; read line; echo got $line';
	const terminal = await inTerminal(`echo ant bee | tsmenu --bind 'x:execute(${command})+right' >out 2>err`).highlights('ant');
	await terminal.type('x').shows('editing ant');
	t.is(terminal.emulator.modes.mouseTrackingMode, 'none');
	await terminal.type('hello\r').highlights('bee');
	t.is(terminal.screen, 'editing ant\nhello\ngot hello\nant bee');
	t.is(terminal.file('lent'), terminal.file('.modes-before'));
	t.deepEqual(await terminal.type('\r').result(), cleanly('bee'));
});

test('Ctrl-C ends the command that has the terminal, and not the menu', async t => {
	const terminal = await inTerminal('trap : INT; echo ant | tsmenu --bind \'x:execute(echo waiting; exec sleep 100)\' >out 2>err').highlights('ant');
	await terminal.type('x').shows('waiting');
	await terminal.type('\u0003').highlights('ant');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant'));
});

test('a command about the word does not run when there is none', async t => {
	const {folder} = await sh('echo a | tsmenu --narrow --bind "f1:execute-silent(touch ran{})" --keys "z<F1><Esc>"');
	t.false(existsSync(`${folder}/ran`));
});

test('nor when only other words are tagged, unless it is about those', async t => {
	const bind = 'f1:execute-silent(touch one{}),f2:execute-silent(touch all{+})';
	const {stdout} = await sh(`echo a | tsmenu --narrow --multi --bind '${bind}' --keys '<Tab>z<F1><F2><Esc>'; echo one* all*`);
	t.is(stdout, 'one* alla\n');
});

test('braces that name no field stay when the list is empty', async t => {
	const menu = await drive([], {disabled: true, bind: {f1: 'reload(echo "a{q}" | awk \'{print}\')'}, keys: '<F1><Enter>'});
	t.deepEqual(await menu.result, ['a']);
});

test('a command runs with any number of tags', async t => {
	const script = String.raw`seq -f 'file %g' 150000 >in; tsmenu --literal --tagged . --bind "x:execute-silent(printf '%s\n' {+} >out)" --keys xq in; cmp in out`;
	t.like(await sh(script), {status: 0, stderr: ''});
});

test('--with-shell runs exported functions and bash\'s syntax, and the default is sh whatever SHELL says', async t => {
	const script = `f() { echo "<$1>"; }; export -f f; echo ant | tsmenu --with-shell "'bash'  -c" --bind 'x:reload:[[ {} == a* ]] && f {}' --keys 'x<Enter>'`;
	t.like(await sh(script), {stdout: '<ant>', stderr: ''});
	t.deepEqual(besideList(await drive(['ant'], {narrow: true, withShell: 'bash -c', preview: 'a=({} b); echo ${#a[@]}'})), ['2']);
	t.like(await sh(`echo a | SHELL=/bin/false tsmenu --bind 'x:reload(echo $0)' --keys 'x<Enter>'`), {stdout: '/bin/sh'});
});

test('a project\'s file cannot name the shell', async t => {
	const files = {'project/.tsmenurc.json': '{"withShell": "touch ../ran"}'};
	const {stderr, folder} = await sh('cd project; echo a | tsmenu --bind "x:execute-silent(true)" --keys xq', {files});
	t.regex(stderr, /skipped withShell/);
	t.false(existsSync(`${folder}/ran`));
});

for (const action of ['execute', 'execute-silent', 'reload']) {
	test(`${action} says when its command cannot be started, and only then`, async t => {
		const run = async (command, options = '') => sh(`echo ant | tsmenu ${options} --bind 'x:${action}:${command}' --keys 'x<C-c>'`, {files: {plain: ''}});
		const [missing, denied, broken, wordy, failing, noShell] = await Promise.all([
			run('no-such-program {}'), run('./plain'), run('if true'), run('echo $(({}))'), run('exit 2'), run('true', '--with-shell "./none -c"'),
		]);
		t.is(missing.stderr, 'tsmenu: cannot run \'no-such-program {}\': a program in it was not found\n');
		t.regex(denied.stderr, /not executable/);
		t.regex(broken.stderr, /syntax error/i);
		t.regex(wordy.stderr, /'ant' is no number/);
		t.is(failing.stderr, '');
		t.like(noShell, {status: 1, stderr: 'tsmenu: cannot start ./none: no such program\n'});
	});
}

test('that is said above the menu, which goes on', async t => {
	const terminal = await inTerminal('echo ant bee | tsmenu --bind "x:execute-silent(nothing-such)+right" >out').highlights('ant');
	await terminal.type('x').highlights('bee');
	t.regex(terminal.screen, /^tsmenu: cannot run.*not found\nant bee$/);
	t.like(await terminal.type('\r').result(), {status: 0, out: 'bee', damage: []});
});

test('a preview says it in its pane', async t => {
	for (const [options, message] of [[{withShell: 'none -c'}, /cannot start none/], [{preview: 'if true'}, /syntax error/i], [{preview: 'echo $(({}))'}, /stands in arithmetic/]]) {
		t.regex(besideList(await drive(['a'], {narrow: true, preview: 'true', ...options})).join(''), message);
	}
});

test('Esc that overtakes an Enter during a reload has the status of any Esc', async t => {
	const terminal = await inTerminal('echo ant | tsmenu --narrow -l --bind \'change:reload(touch begun; sleep 50)\' >out 2>err').shows('ant');
	await terminal.type('a\r').until(() => terminal.file('begun') !== undefined);
	t.like(await terminal.type('\u001B').result(), {status: 0, out: '', damage: []});
});

test('--quote-placeholders changes only how a value gets into a command', async t => {
	t.regex((await sh('tsmenu --quote-placeholders --source no-such-program')).stderr, /^tsmenu: the source 'no-such-program' failed .*not found\n$/);
	const {stdout} = await sh('tsmenu --quote-placeholders --format csv --bind \'x:become(echo {legs} "{1}")\' --keys x', {input: 'name,legs\nant,6\n'});
	t.is(stdout, '6 \'ant\'\n');
});

test('--quiet-commands says nothing of a command that fails', async t => {
	const errors = async flag => (await sh(`echo a | tsmenu ${flag} --bind 'x:execute-silent(no-such-program)' --keys 'x<Enter>'`)).stderr;
	t.regex(await errors('--quote-placeholders'), /cannot run 'no-such-program'/);
	t.is(await errors('--quiet-commands'), '');
});

test('a preview that has {q} runs with no word', async t => {
	const menu = await drive(['a'], {query: 'zz', preview: 'echo for {q} {}'});
	t.true(menu.screen().some(row => row.includes('for zz')));
});

test('the menu does not wait for the command of its count, and shows the answer when that comes', async t => {
	const gate = `${folderWith({})}/gate`;
	const infoCommand = `until [ -e ${gate} ]; do sleep 0.02; done; echo "<$FZF_INFO>" {q}`;
	const menu = await drive(['ant', 'bee'], {narrow: true, infoCommand});
	await menu.press('b');
	t.false(menu.screen().some(row => row.includes('ant')));
	writeFileSync(gate, '');
	await menu.until(() => menu.screen().some(row => row.includes('<1/2> b')));
	await menu.press('<Esc>');
});
