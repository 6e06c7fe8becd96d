import test from 'ava';
import {filter, select, TsmenuError} from '../../src/index.js';
import {drive} from '../../src/testing.js';
import {project} from '../harness/folder.js';
import {inTerminal} from '../harness/terminal.js';

const servers = [{name: 'database', load: 140}, {name: 'web', load: 7}, {name: 'web', load: 12}];
const label = server => server.name;

test('Down keeps the column', async t => {
	const menu = await drive(['ant', 'bee', 'cow', 'doe'], {layout: 'grid', columns: 2});
	await menu.press('<Right><Down><Enter>');
	t.deepEqual(await menu.result, ['doe']);
});

test('the caller\'s own items come back, even those with equal labels', async t => {
	const [picked] = await select(servers, {label, keys: 'jj<Enter>'});
	t.is(picked, servers[2]);
	t.deepEqual(await select(servers, {label, pin: true, keys: 'jtkt<Enter>'}), [servers[1], servers[0]]);
	t.deepEqual(await filter(servers, 'wb', {label}), servers.slice(1));
});

test('any item can be picked, from any iterable', async t => {
	const items = ['', ' ', 'a\nb', 0, undefined];
	async function * slowly() {
		yield * items;
	}

	for (const source of [new Set(items), slowly()]) {
		t.deepEqual(await select(source, {tagged: '', keys: '<Enter>'}), items);
	}
});

test('leaving the menu, or having no items, gives none', async t => {
	t.deepEqual(await Promise.all([select(['a'], {keys: 'q'}), select(['a'], {keys: '<C-c>'}), select([])]), [[], [], []]);
});

test('an array as the label makes a table, and keywords are searched instead', async t => {
	const menu = await drive(servers, {narrow: true, headings: ['Name', 'Load'], label: ({name, load}) => [name, String(load)], keywords: ({load}) => `n${load}`});
	t.deepEqual(menu.screen().slice(1), ['Name      Load', 'database   140', 'web          7', 'web         12']);
	await menu.press('n7<Enter>');
	t.deepEqual(await menu.result, [servers[1]]);
});

test('where the layout has rows, an item is a row unless columns says otherwise', async t => {
	const rows = await drive(['a bb', 'ccc d'], {layout: 'columns', keys: 'jl<Enter>'});
	t.deepEqual([rows.screen(), await rows.result], [['a   bb', 'ccc d'], ['ccc d']]);
	t.deepEqual(await select(['a', 'b', 'c', 'd'], {layout: 'lines', columns: 2, keys: 'jl<Enter>'}), ['d']);
});

test('smenu\'s options work on items', async t => {
	const menu = await drive(['a', 'b', 'c'], {layout: 'flow', exclude: ['a'], substitutions: ['/c/see/'], numbers: {}, title: 'Hi'});
	t.deepEqual(menu.screen(), ['Hi', '', '    a  1) b  2) see']);
	await menu.press('2<Enter>');
	t.deepEqual(await menu.result, ['c']);
});

test('bad options, failing items and failing hooks reject', async t => {
	await t.throwsAsync(select(['a'], {mutli: true}), {instanceOf: TsmenuError, message: /unknown key 'mutli'; did you mean multi/});
	await t.throwsAsync(select('abc'), {message: /must be an array/});
	await t.throwsAsync(select(servers, {label: () => JSON.parse('')}), {instanceOf: SyntaxError});
	const menu = await drive(['a'], {plugins: [{name: 'mine', searches: [{name: 's', key: '@', match: () => JSON.parse('')}]}]});
	await t.throwsAsync(menu.press('@a'), {message: /plugin 'mine' failed in its searches hook/});
});

const run = (code, files = {}) => inTerminal('node program.mjs >out 2>err', {files: {...files, 'program.mjs': `import {select} from '${project}dist/library/index.js';\n${code}`}});

test('selections follow readline and each other, read no configuration, and leave nothing behind', async t => {
	const terminal = await run(`
		import readline from 'node:readline/promises';
		const lines = readline.createInterface({input: process.stdin, output: process.stderr});
		await lines.question('Name? ');
		lines.close();
		const listeners = () => process.eventNames().map(name => [name, process.listenerCount(name)]).join();
		const before = listeners();
		console.log(...await select(['ant', 'bee'], {erase: true}), ...await select(['cow', 'doe'], {narrow: true}), listeners() === before);
	`, {'.smenu': 'broken', '.tsmenurc': '{broken'});
	await terminal.until(() => terminal.file('err'));
	await terminal.type('me\r').highlights('ant');
	await terminal.type('j\r').highlights('cow');
	t.like(await terminal.type('d\r').result(), {status: 0, out: 'bee doe true\n', damage: []});
});

test('a pick does not wait for endless items, and the process then ends by itself', async t => {
	const terminal = await run(`
		async function * ticks() { try { for (let n = 0; n < 6000; n++) { yield 'n' + n; await new Promise(resolve => setTimeout(resolve, 10)); } } finally { console.log('closed'); } }
		console.log(...await select(ticks(), {narrow: true}));
	`).shows('n3');
	t.like(await terminal.type('\r').result(), {status: 0, out: 'n0\nclosed\n', damage: []});
});

test('aborting gives the terminal back, and rejects', async t => {
	const terminal = await run(`
		const controller = new AbortController();
		const plugins = [{name: 'mine', actions: {stop: {run: () => controller.abort()}}, keys: {x: 'stop'}}];
		await select(['ant'], {signal: controller.signal, plugins}).catch(error => console.log(error.name));
	`).highlights('ant');
	t.deepEqual(await terminal.type('x').result(), {status: 0, out: 'AbortError\n', err: '', damage: []});
});

test('a signal has its usual effect, after the terminal is given back', async t => {
	const terminal = await run('console.log(process.pid); await select([\'ant\']); console.log(\'went on\');').highlights('ant');
	const pid = terminal.file('out');
	process.kill(Number(pid), 'SIGTERM');
	t.like(await terminal.result(), {status: 143, out: pid, damage: []});
});

test('keys that come in one burst with Enter reach the next selections', async t => {
	const terminal = await run(`
		console.log(...await select(['ant', 'bee']), ...await select(['cow', 'doe']), ...await select(['elk', 'fox'], {narrow: true}));
	`).highlights('ant');
	t.like(await terminal.type('l\rl\rf\r').result(), {status: 0, out: 'bee doe fox\n', damage: []});
});
