// Runs the code of docs/recipes.md in a terminal.
import {readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {project} from '../harness/folder.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const page = readFileSync(path.join(project, 'docs/recipes.md'), 'utf8');
const recipes = Array.from(page.matchAll(/^```sh\n(.*?)^```/gms), ([, code]) => code);

const withRecipes = (script, files = {}) => inTerminal(`. ./.recipes; ${script} >out 2>err`, {files: {'.recipes': recipes.join('\n'), ...files}});

test('each recipe on the page has a test here', t => {
	t.deepEqual(recipes.map(code => code.split('(', 1)[0]), ['pick_project', 'pick_emails']);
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
