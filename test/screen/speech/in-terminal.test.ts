import test from 'ava';
import {project} from '../../harness/folder.js';
import {folderWithNames, ways} from '../../harness/hosts.js';
import {isInstalled, keys, startShell} from '../../harness/interactive-shell.js';
import {sh} from '../../harness/shell.js';
import {cleanly, inTerminal} from '../../harness/terminal.js';

const down = '\u001B[B';
const spoken = {ACCESSIBLE: '1'};
const dumb = {TERM: 'dumb'};
const animals = String.raw`printf 'ant\nbee\ncow\n'`;

const start = async (args, options = {}) => inTerminal(`${animals} | tsmenu ${args} >out 2>err`, options).shows('ant, 1 of 3');

/** All that was sent but for printable text, line ends and the marking of pastes. */
const controlsOf = ({received}) => received.replaceAll(/\u001B\[\?2004[hl]|\r\n|[ -~]/g, '');

for (const [args, out] of [['', 'bee'], ['-t 1', 'bee'], ['-l', 'bee'], ['-c', 'bee'], ['--narrow', 'bee\n'], ['--narrow --border', 'bee\n'], ['--fzf', 'bee\n'], ['--fzf --height 5', 'bee\n']]) {
	test.serial(`only lines reach the terminal: tsmenu ${args}`, async t => {
		const [asked, implied] = await Promise.all([start(`${args} --accessible`), start(args, {env: dumb})]);
		for (const terminal of [asked, implied]) {
			terminal.resize(60, 20);
			await terminal.type(down).shows('bee, 2 of 3');
			t.deepEqual(await terminal.type('\r').result(), cleanly(out));
			t.regex(terminal.received, /help\r\nant, 1 of 3\r\nbee, 2 of 3\r\nPicked bee\r\n/);
			t.is(controlsOf(terminal), '');
		}

		t.false(implied.received.includes('\u001B'));
	});
}

const config = {'.tsmenurc': '{"accessible": true}'};

for (const [args, options, isSpoken] of [
	['', {env: spoken}, true],
	['--fzf', {env: spoken}, true],
	['', {files: config}, true],
	['--fzf', {files: config}, true],
	['--accessible', {env: {TERM: 'nonsense'}}, true],
	['--fzf --tmux', {env: {...spoken, TMUX: 'none', TMUX_PANE: '%0'}, files: {'bin/tmux': '#!/bin/sh\ntouch "$OWN/popup"'}}, true],
	['', {env: {ACCESSIBLE: '0'}}, false],
	['', {env: {ACCESSIBLE: ''}}, false],
	['--no-accessible', {env: spoken}, false],
	['--fzf --no-accessible', {env: spoken}, false],
	['', {env: spoken, files: {'.tsmenurc': '{"accessible": false}'}}, false],
]) {
	test.serial(`tsmenu ${args} with ${JSON.stringify(options)} is ${isSpoken ? 'spoken' : 'drawn'}`, async t => {
		const terminal = await inTerminal(`${animals} | PATH=$OWN/bin:$PATH tsmenu ${args} >out 2>err`, options).shows('ant');
		t.regex((await terminal.type('\r').result()).out, /^ant/);
		t.deepEqual([terminal.received.includes('1 of 3'), terminal.file('popup')], [isSpoken, undefined]);
	});
}

test('played keys and a filter give what they always do', async t => {
	const script = `${animals} | tsmenu --fzf --keys '<Up><Enter>'; ${animals} | tsmenu --filter co; ${animals} | tsmenu --accessible --keys 'j<Enter>'`;
	t.like(await sh(`export ACCESSIBLE=1 TERM=dumb; ${script}`), {status: 0, stdout: 'bee\ncow\nant', stderr: ''});
});

for (const [title, env, pasted] of [['marked', spoken, '\u001B[200~co\r\u001B[201~'], ['unmarked', dumb, 'c\rw\r']]) {
	test.serial(`a paste that is ${title} does not pick`, async t => {
		const terminal = await start('--narrow', {env});
		t.is(terminal.emulator.modes.bracketedPasteMode, title === 'marked');
		await terminal.type(pasted).shows('1 match for');
		t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
	});
}

test.serial('an Enter that was typed before the menu does not pick', async t => {
	const terminal = inTerminal(`echo ready; until read -t 0; do :; done; ${animals} | tsmenu >out 2>err`, {env: dumb});
	await (await terminal.shows('ready')).type('\r').shows('ant, 1 of 3');
	t.deepEqual(await terminal.type('l\r').result(), cleanly('bee'));
});

test.serial('a signal gives the terminal back', async t => {
	const terminal = await inTerminal(`echo ant | bash -c 'echo $$ >pid; exec tsmenu' >out`, {env: spoken}).shows('ant, 1 of 1');
	process.kill(Number(terminal.file('pid')), 'SIGTERM');
	t.like(await terminal.result(), {status: 143, damage: []});
});

test.serial('under the name smenu, a pick on the terminal is not erased', async t => {
	const terminal = await inTerminal('echo ant | TSMENU_NAME=smenu tsmenu', {env: dumb}).shows('ant, 1 of 1');
	await terminal.type('\r').result();
	t.regex(terminal.received, /^[^\u001B]*Picked ant\r\nant\r\n$/);
});

test.serial('the end of slow input is told', async t => {
	const terminal = inTerminal('{ echo ant; until [ -e go ]; do sleep .02; done; seq 9999; } | tsmenu --narrow >out 2>err', {env: spoken});
	await terminal.shows('1 choice so far');
	await sh(`touch '${terminal.folder}/go'`);
	await terminal.shows('End of the input');
	await terminal.type('\u0003').result();
	t.regex(terminal.screen, /\nant, 1 of 1\nEnd of the input. 10000 choices: ant, 1 of 10000\nCancelled$/);
});

test.serial('a preview that is asked for with a move is that of the new word', async t => {
	const terminal = await start('--fzf --preview "echo about {}"', {env: dumb});
	await terminal.type('\u0016').shows('about ant');
	await terminal.type(`${down}\u0016`).shows('about bee');
	await terminal.type('\u0003').result();
	t.regex(terminal.screen, /about ant\nEnd of the preview\nbee, 2 of 3\nabout bee\nEnd of the preview\nCancelled$/);
});

test.serial('a live search speaks the list of its query', async t => {
	const terminal = await start('--fzf --disabled --bind "change:reload:seq {q}"', {env: dumb});
	await terminal.type('12').shows('12 matches for "12": 1, 1 of 12');
	t.deepEqual(await terminal.type('\r').result(), cleanly('1\n'));
});

test.serial('a command that fails is told', async t => {
	const terminal = await inTerminal('FZF_DEFAULT_COMMAND=false tsmenu --fzf >out 2>err', {env: dumb}).shows('[Command failed: false]');
	t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
});

test.serial('the word is said again after a command, and after Ctrl-Z', async t => {
	const script = `set -m; ${animals} | tsmenu --fzf --bind 'ctrl-e:execute(printf ran)' >out 2>err; stty -g >stopped; fg`;
	const terminal = await inTerminal(script, {env: dumb}).shows('ant, 1 of 3');
	await terminal.type('\u0005').shows(/ran\nant, 1 of 3$/);
	await terminal.type('\u001A').shows(/Stopped[^]*ant, 1 of 3$/);
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant\n'));
	t.deepEqual([terminal.file('stopped'), terminal.received.includes('\u001B')], [terminal.file('.modes-before'), false]);
});

test.serial('the library speaks', async t => {
	const files = {'main.mjs': `import {select} from '${project}/dist/library/index.js'; console.log((await select(['ant', 'bee'])).join());`};
	const terminal = await inTerminal('node main.mjs >out 2>err', {files, env: dumb}).shows('ant, 1 of 2');
	t.deepEqual(await terminal.type(`${down}\r`).result(), cleanly('bee\n'));
	t.false(terminal.received.includes('\u001B'));
});

test.serial('clifm draws its prompt under all that was said', async t => {
	const folder = folderWithNames('here', {ant: '', bee: ''});
	const terminal = await inTerminal(`cd here; ${ways['--with']('clifm', '')}`, {folder, env: spoken}).shows('[clifm] >');
	await terminal.type('\t').shows('ant, 1 of 2');
	await terminal.type(`${down}\r`).shows('[done]');
	t.regex(terminal.screen, /^\[clifm] >\n2 choices\n[^]*\nbee, 2 of 2\nPicked bee\n\[done] > bee$/);
	t.like(await terminal.type('\r').result(), {damage: []});
});

test.serial('watchtower\'s scripts are said with their descriptions', async t => {
	const folder = folderWithNames('.config/watchtower/scripts', {'cpu.bash': '# cpu.bash - the busiest\n', 'disk.bash': ''});
	const terminal = await inTerminal(ways['--with']('watchtower', '--menu'), {folder, env: dumb}).shows('cpu, 1 of 2, the busiest');
	t.like(await terminal.type(`${down}\r`).result(), {status: 0, damage: []});
	t.deepEqual([terminal.file('.done'), controlsOf(terminal)], ['run|disk|', '']);
});

for (const shell of ['bash', 'zsh', 'fish'].filter(name => isInstalled(name))) {
	for (const env of [spoken, dumb]) {
		for (const [asFzf, typed] of [[false, 'rec a\t'], [false, `rec ${keys.files}`], [true, 'rec a**\t'], [true, `rec ${keys.files}`]]) {
			test.serial(`${shell} has its line back under ${JSON.stringify(typed)}${asFzf ? ' as fzf' : ''}, with ${JSON.stringify(env)}`, async t => {
				const terminal = await startShell(t, shell, {env, asFzf, files: {apple: '', avocado: ''}});
				await terminal.type(typed).shows(/, 1 of 2$/);
				await terminal.type('vo').shows('avocado, 1 of 1');
				await terminal.type('\r').shows(/Picked avocado\n[^]*work> rec avocado$/);
				t.deepEqual(await terminal.run('x'), ['avocado', 'x']);
			});
		}
	}
}
