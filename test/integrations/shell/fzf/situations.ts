// What the keys of `fzf --bash`, `--zsh` and `--fish` must do in every shell.
import {existsSync} from 'node:fs';
import {keys, startShell} from '../../../harness/interactive-shell.js';
import {sh} from '../../../harness/shell.js';

const named = (...names) => Object.fromEntries(names.map(name => [name, '']));
const files = {
	...named('apple', 'it\'s $(touch x)', 'line\nbreak', '-dash', 'my docs/deep/note', 'my docs/other', '.git/config', '../.ssh/known_hosts'),
	'../.ssh/config': 'Host zebra *.wild\n',
	'../../bin/fzf': '#!/bin/sh\necho the other fzf',
};

/** Opens a menu, types a query, waits for so many matches, and ends with some keys. */
async function choose(terminal, opening, query, {matches = 1, ending = keys.enter} = {}) {
	await terminal.open(opening, '');
	await terminal.type(query).until(() => terminal.screen.includes(` ${matches}/`) && terminal.screen.includes(query), `${matches} matches`);
	return terminal.close(ending);
}

const start = async (t, shell, options) => startShell(t, shell, {files, asFzf: true, ...options});

/** `dialect.set` writes the line that sets a variable without exporting it. */
export function testSituations(test, shell, dialect) {
	const setting = variables => Object.entries(variables).map(([name, value]) => dialect.set(name, value)).join('\n');

	test('Ctrl-T inserts paths whole, and nothing in them runs', async t => {
		const terminal = await start(t, shell);
		for (const [query, path] of [['touch', 'it\'s $(touch x)'], ['break', 'line\nbreak'], ['dash', './-dash'], ['note', 'my docs/deep/note']]) {
			await choose(terminal, `rec ${keys.files}`, query);
			t.deepEqual(await terminal.run('next'), [path, 'next']);
		}

		t.false(existsSync(`${terminal.work}/x`));
	});

	test('Alt-C changes folder and keeps the line', async t => {
		const terminal = await start(t, shell);
		await choose(terminal, `rec kept ${keys.folders}`, 'deep');
		await terminal.shows('deep> rec kept');
		t.deepEqual([await terminal.run(), terminal.folder], [['kept'], `${terminal.work}/my docs/deep`]);
	});

	test('Ctrl-R starts from the line, and offers each command once', async t => {
		const terminal = await start(t, shell);
		for (const line of ['rec \'one\\two\'', 'rec other', 'rec \'one\\two\'']) {
			await terminal.run(line);
		}

		await terminal.open('one', keys.history);
		await terminal.shows(' 1/2');
		await terminal.close(keys.enter);
		t.deepEqual(await terminal.run(' next'), ['one\\two', 'next']);
	});

	test('the variables choose the commands and the options, and an empty command leaves its key alone', async t => {
		const before = setting({
			FZF_CTRL_T_COMMAND: 'echo one; echo two', FZF_CTRL_T_OPTS: '--prompt=files: --bind=ctrl-a:select-all', FZF_DEFAULT_OPTS: '--prompt=usual: --header=mine # note',
			FZF_ALT_C_COMMAND: '', FZF_COMPLETION_TRIGGER: ',,', FZF_COMPLETION_OPTS: '--prompt=tab:',
		});
		const terminal = await start(t, shell, {before, after: `${dialect.listKeys} >~/keys`});
		await terminal.open('rec ', keys.files);
		await terminal.shows(/files:[^]* 2\/2[^]*mine/);
		await terminal.close(`\u0001${keys.enter}`);
		await terminal.open('app,,');
		await terminal.shows(/tab:app[^]* 1\//);
		await terminal.close(keys.enter);
		t.deepEqual(await terminal.run(), ['one', 'two', 'apple']);
		const {stdout} = await sh(`cat '${terminal.own}/home/keys'`);
		t.deepEqual([dialect.folderKey.test(stdout), /fzf.history/.test(stdout)], [false, true]);
	});

	test('the trigger lists what is under the typed folder', async t => {
		const terminal = await start(t, shell);
		for (const [typed, path] of [
			['my\\ docs/not**', 'my docs/deep/note'],
			['"my docs/not**', 'my docs/deep/note'],
			['~/work/app**', `${terminal.work}/apple`],
			['$HOME/work/touc**', `${terminal.work}/it's $(touch x)`],
			['--file=app**', '--file=apple'],
		]) {
			await choose(terminal, `rec ${typed}\t`, ` '${path.match(/\w{4,}/g).at(-1)}'`);
			t.deepEqual(await terminal.run('next'), [path, 'next'], typed);
		}

		await choose(terminal, 'rec app**\t', '', {ending: keys.interrupt});
		await terminal.until(() => terminal.screen.endsWith('work> rec app**'));
	});

	test('the trigger lists folders, hosts, variables and processes for the commands that take them', async t => {
		const terminal = await start(t, shell, {env: {ZEBRA_CROSSING: '1'}, first: 'sleep 98.76 & echo $! >~/pid', columns: 200});
		const pid = (await sh(`cat '${terminal.own}/home/pid'`)).stdout.trim();
		for (const [typed, query, line] of [
			['true; cd **', 'deep', 'true; cd my\\ docs/deep/'],
			['ssh me@zebr**', '', 'ssh me@zebra'],
			['export ZEBRA_**', '', 'export ZEBRA_CROSSING'],
			['kill -9 **', `'${pid}' '98.76`, `kill -9 ${pid}`],
		]) {
			await choose(terminal, `${typed}\t`, query);
			await terminal.until(() => !terminal.screen.includes('**') && terminal.screen.includes('work>'), 'the new line');
			t.is(terminal.screen.replace('\'my docs/deep/\'', 'my\\ docs/deep/').split('\n').at(-1), `work> ${line}`);
			await terminal.type('\u0015').ready();
		}
	});

	test('the script is silent in a shell that is not interactive, and may be loaded twice, or beside --init', async t => {
		t.like(await sh(`${shell} ${dialect.strictly} -c '${dialect.load}; echo done'`), {status: 0, stdout: 'done\n', stderr: ''});
		const terminal = await start(t, shell, {before: dialect.load.replace('--fzf --', '--init '), after: dialect.load});
		t.is(terminal.screen, 'work>');
		await choose(terminal, 'rec app**\t', '');
		t.deepEqual(await terminal.run('app\t'), ['apple', 'apple']);
	});

	test('the keys work in vi mode, and under the user\'s options and aliases', async t => {
		const terminal = await start(t, shell, {before: dialect.habits});
		t.is(terminal.screen, 'work>');
		await choose(terminal, `rec ${keys.files}`, 'apple');
		await choose(terminal, 'my\\ docs/oth**\t', '');
		await choose(terminal, keys.folders, 'deep');
		await terminal.shows('deep> rec');
		t.deepEqual(await terminal.run(), ['apple', 'my docs/other']);
		await choose(terminal, keys.history, 'apple');
		t.deepEqual(await terminal.run(), ['apple', 'my docs/other']);
	});

	test('the variables of fzf-tmux ask for a popup', async t => {
		const noting = {'apple': '', '../../bin/tmux': '#!/bin/sh\necho "$@" >~/call; exit 1\n'};
		const terminal = await start(t, shell, {files: noting, env: {TMUX: 'own', TMUX_PANE: '%0'}, before: setting({FZF_TMUX_OPTS: '-p 80%,60%'})});
		await choose(terminal, `rec ${keys.files}`, 'apple');
		t.regex((await sh(`cat '${terminal.own}/home/call'`)).stdout, /-xC -yC -w80% -h60% /);
	});

	if (dialect.hooks === undefined) {
		return;
	}

	test('the functions of a start-up file take part', async t => {
		const after = `
			_fzf_compgen_path() { echo "$1/listed"; }
			_fzf_comprun() { local name=$1; shift; tsmenu --fzf --prompt="$name:" "$@"; }
			_fzf_complete_pet() { _fzf_complete --multi --header=pets -- "$@" < <(printf '%s\\n' 'cat 1' 'dog 2'); }
			_fzf_complete_pet_post() { cut -d' ' -f2; }
			pet() { rec "$@"; }; into() { rec "$@"; }
			_fzf_setup_completion dir into
			${dialect.hooks}`;
		const terminal = await start(t, shell, {after});
		await terminal.open('rec my\\ docs/**');
		await terminal.shows(/rec:[^]*listed/);
		await terminal.close(keys.enter);
		t.deepEqual(await terminal.run(), ['my docs/listed']);
		await choose(terminal, 'pet a dog**\t', '');
		t.deepEqual(await terminal.run('next'), ['a', '2', 'next']);
		await choose(terminal, 'into **\t', 'deep');
		t.deepEqual(await terminal.run('next'), ['my docs/deep/next']);
	});
}
