// Runs the code of docs/recipes.md in a terminal.
import {spawn} from 'node:child_process';
import {randomUUID} from 'node:crypto';
import {once} from 'node:events';
import {readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {project} from '../harness/folder.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const page = readFileSync(path.join(project, 'docs/recipes.md'), 'utf8');
const recipes = Array.from(page.matchAll(/^```sh\n(.*?)^```/gms), ([, code]) => code);

const withRecipes = (script, files = {}) => inTerminal(`. ./.recipes; ${script} >out 2>err`, {files: {'.recipes': recipes.join('\n'), ...files}});

test('each recipe on the page has a test here', t => {
	t.deepEqual(recipes.map(code => code.split('(', 1)[0]), ['end_processes', 'switch_branch', 'live_grep', 'pick_project', 'pick_emails']);
});

test('end_processes', async t => {
	const mark = randomUUID().slice(0, 8);
	const victim = spawn('sleep', ['300'], {argv0: mark});
	t.teardown(() => victim.kill('SIGKILL'));
	const exit = once(victim, 'exit');
	// The real ps runs, and all lines but the victim's are dropped, so that no slip can end another process.
	const terminal = withRecipes(`ps() { command ps "$@" | awk '$1 == ${victim.pid}'; }; end_processes`);
	await terminal.shows(`${mark} 300`);
	t.deepEqual(await terminal.type('\r').result(), cleanly(''));
	t.deepEqual(await exit, [null, 'SIGTERM']);
});

test('switch_branch', async t => {
	const terminal = withRecipes(`git init -qb main; git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m 'First commit'
		git branch topic/tables; switch_branch && git branch --show-current`);
	await terminal.shows('First commit');
	await terminal.type('tab').shows('1/2');
	t.deepEqual(await terminal.type('\r').result(), cleanly('topic/tables\n'));
});

test('live_grep', async t => {
	const terminal = withRecipes('live_grep', {'notes.txt': 'hay\nit\'s a $needle\n'});
	await terminal.shows('0/0');
	await terminal.type('\'s a $n').shows('./notes.txt:2:');
	await terminal.shows(/'s a \$n.*1\/1 /);
	t.deepEqual(await terminal.type('\r').result(), cleanly('./notes.txt:2:it\'s a $needle\n'));
});

test('pick_project', async t => {
	const answer = '{"total": 2, "items": [{"id": 1, "name": "ant", "owner": {"login": "hill"}}, {"id": 9007199254740993, "name": "bee", "owner": {"login": "hive"}}]}';
	const terminal = withRecipes('pick_project <answer', {answer});
	await terminal.shows(/name +owner\.login/);
	await terminal.type('hive').shows('1/2');
	t.deepEqual(await terminal.type('\r').result(), cleanly('9007199254740993\n'));
});

test('pick_emails', async t => {
	const sheet = Buffer.from('Contacts;;\r\n;;\r\nName;Team;Email \r\nCafé;Food;cafe@example.com\r\nDesk;Help;desk@example.com\r\n', 'latin1');
	const terminal = withRecipes('pick_emails sheet.csv', {'sheet.csv': sheet});
	await terminal.shows(/Café +Food\n.*Desk/);
	t.deepEqual(await terminal.type('\t\t\r').result(), cleanly('cafe@example.com\ndesk@example.com\n'));
});
