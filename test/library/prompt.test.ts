import test from 'ava';
import {ask, filter, select, TsmenuError} from '../../src/index.js';
import {drive} from '../../src/testing.js';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const servers = [
	{name: 'web', site: 'north', load: 7},
	{name: 'database', site: 'south', load: 140, isDown: true},
	{name: 'cache', site: 'north', load: 12},
	{name: 'worker', site: 'south', load: 3},
];
const [web, database, cache, worker] = servers;
const label = server => server.name;

test('ask tells the outcome and the query', async t => {
	t.deepEqual(await ask(servers, {label, narrow: true, keys: 'ca<Enter>'}), {outcome: 'accept', items: [cache], query: 'ca'});
	t.deepEqual(await ask(servers, {label, narrow: true, keys: 'zz<Enter>'}), {outcome: 'accept', items: [], query: 'zz'});
	t.deepEqual(await ask(servers, {label, narrow: true, keys: 'ca<Esc>'}), {outcome: 'cancel', items: [], query: 'ca'});
	t.like(await ask(['a'], {keys: '<C-c>'}), {outcome: 'cancel'});
	t.like(await ask([]), {outcome: 'cancel'});
});

test('group gathers items under headings', async t => {
	const menu = await drive(servers, {label, group: server => server.site, narrow: true});
	t.deepEqual(menu.screen().slice(1), ['north', 'web', 'cache', 'south', 'database', 'worker']);
	await menu.press('w');
	t.deepEqual(menu.screen(), [`> w${' '.repeat(21)}2/4`, 'north', 'web', 'south', 'worker']);
	await menu.press('<Down><Enter>');
	t.deepEqual(await menu.result, [worker]);
});

test('groups work in a table and in a grid', async t => {
	const group = server => server.site;
	const table = await drive(servers, {label: ({name, load}) => [name, load], headings: ['Name', 'Load'], group, height: 9});
	t.deepEqual(table.screen(), ['Name      Load', 'north', 'web          7', 'cache       12', 'south', 'database   140', 'worker       3']);
	const grid = await drive(servers, {label, group, layout: 'grid', keys: 'jl'});
	t.deepEqual([grid.screen(), grid.cursor()], [['north', 'web      cache', 'south', 'database worker'], worker]);
});

const unavailable = server => server.isDown && 'down for repair';

test('an unavailable item is shown with its reason, also under a query, and is never picked', async t => {
	const menu = await drive(servers, {label, unavailable, narrow: true, multi: true, bind: {'ctrl-a': 'select-all'}});
	t.is(menu.screen()[2], 'database (down for repair)');
	await menu.press('<Down>');
	t.is(menu.cursor(), cache);
	await menu.press('base');
	t.deepEqual([menu.screen().slice(1), menu.cursor()], [['database (down for repair)'], undefined]);
	await menu.press('<C-u>repair');
	t.deepEqual(menu.screen().slice(1), []);
	await menu.press('<C-u><C-a><Enter>');
	t.deepEqual(await menu.result, [web, cache, worker]);
});

test('nor does any other way pick it', async t => {
	for (const options of [{}, {layout: 'columns'}, {layout: 'columns', rowRules: ['e/zz/']}, {label: ({name, load}) => [name, load]}]) {
		t.deepEqual(await filter(servers, 'base', {label, unavailable, ...options}), []);
		t.deepEqual(await select(servers, {label, unavailable, query: 'base', selectOne: true, keys: '<Enter>', ...options}), []);
		t.false((await select(servers, {label, unavailable, multi: true, initial: () => true, keys: '<Enter>', ...options})).includes(database));
	}
});

test('initial places the cursor, or under multi the tags', async t => {
	const initial = server => server.load > 10;
	t.deepEqual(await select(servers, {label, initial, keys: '<Enter>'}), [database]);
	t.deepEqual(await select(servers, {label, initial, unavailable, narrow: true, keys: '<Enter>'}), [cache]);
	t.deepEqual(await select(servers, {label, initial, narrow: true, keys: 'w<Enter>'}), [web]);
	const menu = await drive(servers, {label, initial, multi: true});
	t.deepEqual([menu.cursor(), menu.tags()], [web, [database, cache]]);
});

test('an initial item far down the list is in sight', async t => {
	const menu = await drive(Array.from({length: 5000}, (_, number) => number), {initial: number => number === 4321});
	t.regex(menu.looks().join('\n'), /\{r:4321\}/);
});

test('validate keeps the menu open with its message, until the next key', async t => {
	const asked = [];
	const validate = async picks => asked.push(picks) && (picks.length > 1 || 'Pick two');
	const menu = await drive(servers, {label, validate, spaceTags: true, keys: '<Enter>'});
	t.is(menu.looks().at(-1), '{1:Pick two}');
	await menu.press(' ');
	t.is(menu.screen().at(-1), 'worker');
	await menu.press('j <Enter>');
	t.deepEqual([await menu.result, asked], [[web, database], [[web], [web, database]]]);
});

test('validate has a say in every way of picking, and none in leaving', async t => {
	const validate = ([pick]) => pick === 'bee' || 'No';
	t.deepEqual(await select(['ant', 'bee'], {validate, bind: {x: 'accept-non-empty+down'}, keys: 'xj<Enter>'}), ['bee']);
	t.deepEqual(await select(['ant', 'bee'], {validate, query: 'a', selectOne: true, keys: '<BS>b<Enter>'}), ['bee']);
	t.deepEqual(await select(['ant', 'bee'], {validate, border: 'rounded', narrow: true, keys: '<Enter>b<Enter>'}), ['bee']);
	t.deepEqual(await select(['ant'], {validate: () => false, keys: '<Enter>q'}), []);
	const menu = await drive(['ant'], {validate, timeout: {seconds: 1, action: 'current'}});
	await menu.wait(1000);
	t.like(await menu.answer, {outcome: 'timeout', items: []});
});

test('what the caller\'s functions throw is what the selection rejects with', async t => {
	const error = new RangeError('mine');
	const fail = () => {
		throw error;
	};

	for (const name of ['validate', 'describe', 'preview', 'group', 'unavailable', 'initial']) {
		await t.throwsAsync(async () => (await drive(['a'], {[name]: fail, keys: '<Enter>'})).result, {is: error}, name);
	}

	await t.throwsAsync(select(query => (query === '' ? ['a'] : fail()), {keys: 'a<Enter>'}), {is: error});
});

test('preview and describe are given the item', async t => {
	const menu = await drive(servers, {label, describe: server => `in the ${server.site}`, preview: async server => `load ${server.load}`, keys: 'j'});
	t.regex(menu.screen()[0], /^web +│ ?load 140$/);
	t.is(menu.screen().at(-1), 'in the south');
	t.regex((await drive(servers, {label, describe: server => server.site, border: 'sharp'})).screen().join('\n'), /│ north +│/);
});

test('a function is asked for each query, and its items are shown as they are', async t => {
	const asked = [];
	const menu = await drive(async query => asked.push(query) && (query === '' ? [] : [{name: 'z'}, {name: query.toUpperCase()}]), {label});
	await menu.press('ab');
	t.deepEqual([asked, menu.screen().slice(1)], [['', 'a', 'ab'], ['z', 'AB']]);
	await menu.press('<Down><Enter>');
	t.deepEqual(await menu.answer, {outcome: 'accept', items: [{name: 'AB'}], query: 'ab'});
});

test('a stale call is aborted, its late answer is dropped, and Enter waits for the right one', async t => {
	const calls = new Map();
	const search = async (query, signal) => new Promise((resolve, reject) => {
		calls.set(query, {resolve, reject, signal});
	});
	const menu = await drive(search, {streaming: true, keys: 'ab'});
	t.deepEqual([...calls].map(([query, {signal}]) => [query, signal.aborted]), [['', true], ['a', true], ['ab', false]]);
	calls.get('').reject(new Error('aborted'));
	calls.get('a').resolve(['stale']);
	const pressing = menu.press('<Enter>');
	calls.get('ab').resolve(['fresh']);
	await pressing;
	t.deepEqual([await menu.result, calls.get('ab').signal.aborted], [['fresh'], true]);
});

test('tagged items stay in the list when a function gives others', async t => {
	const menu = await drive(query => servers.filter(({name}) => name.startsWith(query)).map(server => ({...server})), {label, multi: true});
	await menu.press('ca<Tab><C-u>wo');
	t.deepEqual([menu.screen().slice(1), menu.tags()], [['worker', 'cache'], [cache]]);
	await menu.press('<Tab><C-u><Enter>');
	t.deepEqual(await menu.result, [cache, worker]);
});

test('a tag stays on its item, whatever the labels are', async t => {
	const twins = () => [{name: 'v1', kind: 'branch'}, {name: 'v1', kind: 'tag'}];
	t.deepEqual(await select(twins, {label, multi: true, keys: '<Down><Tab>v1<Enter>'}), [twins()[1]]);
	const rows = await drive(() => ['web eu', 'web us'], {layout: 'lines', multi: true, keys: '<Down><Tab>e'});
	t.deepEqual([rows.tags(), rows.screen().slice(1)], [['web us'], ['web eu', 'web us']]);
	const numbered = {label: (word, index) => `${index}. ${word}`, multi: true, initial: word => word === 'bee'};
	t.deepEqual(await select(query => ['ant', 'bee'].filter(word => word.includes(query)), {...numbered, keys: 'e<Enter>'}), ['bee']);
	t.deepEqual(await select(() => ['ant', 'bee'], {...numbered, keys: 'e<Down><Tab>e<Enter>'}), ['ant']);
});

test('a group may be nothing or a number, and a wrong result names its option', async t => {
	const groups = [null, false, '', 7];
	t.deepEqual((await drive([...'abcd'], {group: (_, index) => groups[index]})).screen(), [...'abc7d']);
	await t.throwsAsync(select(['a'], {validate() {}, keys: '<Enter>'}), {instanceOf: TsmenuError, message: 'bad option validate: it gave nothing instead of true or a message'});
});

test('hints name the keys that this menu has', async t => {
	const hintsOf = async options => (await drive(['a'], {hints: true, ...options})).screen();
	t.deepEqual(await hintsOf({}), ['a', 'Enter pick  / search  q quit  ? keys']);
	t.is((await hintsOf({spaceTags: true, bind: {q: 'ignore'}}))[1], 'Enter pick  Space tag  / search  ? keys');
	t.regex((await hintsOf({narrow: true, multi: true}))[0], /Enter pick {2}Tab tag {2}Esc quit {2}F1 keys$/);
	t.regex((await hintsOf({narrow: true, border: 'sharp'})).join('\n'), /│ Enter pick {2}Esc quit {2}F1 keys +│/);
});

test('an answer is one line with the title and the picks', async t => {
	const left = async (keys, size) => (await drive(servers, {label, title: 'Restart?', answer: true, spaceTags: true, keys, size})).looks();
	t.deepEqual(await left(' jj <Enter>'), ['{b:Restart?} {6:web, cache}']);
	t.deepEqual(await left('q'), ['{b:Restart?} {d:(none)}']);
	t.deepEqual(await left(' j j j <Enter>', {columns: 26, rows: 9}), ['{b:Restart?} {6:web, databa… (4)}']);
});

test('an object with no label shows what is in it, unless it can say what it is', async t => {
	const items = [{n: 1}, {n: 2}];
	t.is((await select(items, {keys: '<Down><Enter>'}))[0], items[1]);
	for (const options of [{}, {label: item => item}, {label: item => [item]}]) {
		t.deepEqual((await drive(items, options)).screen(), ['{ n: 1 }', '{ n: 2 }']);
	}

	t.deepEqual((await drive([[{n: 1}], new Map([[1, 2]])])).screen(), ['[ { n: 1 } ]', 'Map(1) { 1 => 2 }']);
	t.is((await filter([Object.create(null)], '')).length, 1);
	await t.throwsAsync(select(servers, {label: async server => server.name}), {message: /label gave a promise for item 0/});
	await t.throwsAsync(select(servers, {label: 'name'}), {message: 'bad options: \'label\' must be a function'});
	t.is((await filter([new URL('file:///a'), {toString: () => 'a'}, ['a']], 'a')).length, 3);
	t.deepEqual(await filter(servers, 'cache', {keywords: label}), [cache]);
});

test('a RegExp keeps its own syntax and flags, and lists may be frozen', async t => {
	const words = Object.freeze(['# One', 'Ant', 'a1', 'asp', 'bee']);
	const menu = await drive(words, {heading: /^#\s/, exclude: Object.freeze([/\d/, '^b']), tagged: /^a/gi, levels: {1: /(?<=s)p/}});
	t.deepEqual(menu.tags(), ['Ant', 'asp']);
	t.deepEqual(menu.looks(), ['{3,b:# One}', '{ur:Ant}', '{6:a1}', '{1,u:asp}', '{6:bee}']);
});

test('drive lets time pass', async t => {
	const menu = await drive(['ant', 'bee'], {timeout: {seconds: 5, action: 'current'}, keys: 'j'});
	await menu.wait(3000);
	t.regex(menu.screen()[0], /2s before/);
	await menu.wait(2000);
	t.deepEqual(await menu.answer, {outcome: 'timeout', items: ['bee'], query: ''});
});

test('drive runs on a source that has not ended', async t => {
	let release;
	const released = new Promise(resolve => {
		release = resolve;
	});
	async function * slowly() {
		yield 'ant';
		await released;
		yield * ['bee', 'cow'];
		await new Promise(() => {});
	}

	const menu = await drive(slowly(), {narrow: true, streaming: true, initial: word => word === 'bee'});
	t.regex(menu.screen()[0], /1\/1 …/);
	release();
	await menu.until(() => menu.screen().includes('cow'));
	await menu.press('<Enter>');
	t.deepEqual(await menu.result, ['bee']);
	await t.throwsAsync(menu.until(() => false), {message: /ended/});
});

const run = code => inTerminal('node program.mjs >out 2>err', {files: {'program.mjs': `import {select} from '${project}dist/library/index.js';\n${code}`}});

test('in a terminal, questions follow each other and each leaves its answer', async t => {
	const terminal = await run(`
		const asking = {answer: true, hints: true};
		const validate = async picks => picks.length > 1 || 'Pick two';
		const first = await select(['ant', 'bee', 'cow'], {...asking, title: 'Which?', spaceTags: true, validate});
		const second = await select(async query => [query + '1', query + '2'], {...asking, title: 'And?'});
		const third = await select(['doe'], {...asking, title: 'Last?', narrow: true, height: 0, border: 'sharp'});
		console.log(...first, ...second, ...third);
	`).shows('Space tag');
	await terminal.type('\r').shows('Pick two');
	await terminal.type(' j \r').shows(/^Which\? ant, bee\nAnd\?/);
	await terminal.type('xy\r').shows('doe');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant bee xy1 doe\n'));
	t.is(terminal.screen, 'Which? ant, bee\nAnd? xy1\nLast? doe');
});

test('leaving waits neither for validate nor for items', async t => {
	const stall = 'new Promise(() => console.log(\'asked\'))';
	const validating = `['ant'], {validate: () => ${stall}}`;
	for (const [call, keys, leave] of [[validating, '\r', '\u0003'], [validating, '\r', 'q'], [`query => query ? ${stall} : ['ant']`, 'b\r', '\u001B']]) {
		const terminal = await run(`console.log(await select(${call}));`).highlights('ant');
		await terminal.type(keys).until(() => terminal.file('out'));
		t.deepEqual(await terminal.type(leave).result(), cleanly('asked\n[]\n'));
	}
});

test('CommonJS loads the library with import()', async t => {
	const program = `import('${project}dist/library/index.js').then(({filter}) => filter(['ant', 'bee'], 'b')).then(console.log)`;
	t.is((await sh('node program.cjs', {files: {'program.cjs': program}})).stdout, '[ \'bee\' ]\n');
});
