// Entries from `openSource`, and the data that they carry.
import test from 'ava';
import table from '../../plugins/table.js';
import {drive} from '../../src/testing.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const withSource = source => ({'p.mjs': `export default () => ({
	name: 'mine',
	openSource: ${source},
	field: (word, name) => (name === 'legs' ? String(word.data?.legs) : undefined),
	decorate: picks => picks.map(pick => ({...pick, text: pick.text + ':' + pick.data?.legs})),
})`});

test('openSource may give entries, whose data every hook finds on the word', async t => {
	const files = withSource(`() => ({batches: (async function * () {
		yield {entries: [{text: 'ant', data: {legs: 6}}, {text: 'eel'}]};
		yield {entries: [{text: 'cow', label: ['a', 'cow'], data: {legs: 4}}, {text: 'hen', label: ['a', 'hen'], data: {legs: 2}}]};
	})()})`);
	t.is((await sh('tsmenu --plugin ./p.mjs --filter ""', {files})).stdout, 'ant:6\neel:undefined\ncow:4\nhen:2\n');
	t.is((await sh('tsmenu --plugin ./p.mjs --narrow --bind "x:become(echo {legs})" --keys "henx"', {files})).stdout, '2\n');
});

test('a fault in those entries names the plugin and the hook', async t => {
	for (const source of ['() => ({batches: [{entries: [7]}]})', '() => { throw new Error("no"); }']) {
		t.regex((await sh('tsmenu --plugin ./p.mjs --filter ""', {files: withSource(source)})).stderr, /^tsmenu: plugin 'mine' failed in its openSource hook: .*\n$/);
	}
});

test('a table prints the field of a pick that an earlier plugin has made anew', async t => {
	const files = {'p.mjs': 'export default () => ({name: "mine", decorate: picks => picks.map(({index}) => ({index, text: "x"}))})'};
	const {stdout} = await sh('tsmenu --plugin ./p.mjs --plugin table --plugin-option format=csv --json --filter ant', {files, input: 'name,legs\nant,6\n'});
	t.deepEqual(JSON.parse(stdout).picks, [{index: 0, text: 'x', record: {name: 'ant', legs: '6'}}]);
});

test('a word of a table that is being replaced keeps the fields of its own', async t => {
	let fields;
	const {promise: hasBegun, resolve: begin} = withResolvers();
	const plugin = {name: 'mine', actions: {
		swap: {run: ({reload}) => reload(async function * () {
			yield `legs,name\n${'4,cow\n'.repeat(20_000)}`;
			begin();
			await new Promise(() => {});
		}, {sync: true})},
		look: {run: ({current, field}) => (fields = [field(current, 'name'), field(current, 'legs')])},
		load: {run: ({reload}) => reload(() => 'name,legs\nant,6\n')},
	}};
	const menu = await drive(['-'], {narrow: true, streaming: true, plugins: [await table({format: 'csv'}), plugin], bind: {f1: 'load', f2: 'swap', f3: 'look'}});
	await menu.press('<F1>');
	await menu.until(() => menu.screen().some(row => row.includes('ant')));
	await menu.press('<F2>');
	await hasBegun;
	await menu.press('<F3><Esc>');
	t.deepEqual(fields, ['ant', '6']);
});

test('a tag that a reload has yet to bring is printed by its own table', async t => {
	const files = {first: 'name,legs\nant,6\nbee,6\n', second: `legs,name\n${'4,cow\n'.repeat(20_000)}`};
	const terminal = inTerminal('tsmenu --narrow --multi --format csv --value name --bind "ctrl-r:reload(cat second; sleep 100)" <first >out; echo "picked $(cat out)"', {files});
	await terminal.shows('bee');
	await terminal.type('\t\u0012').shows('cow');
	await terminal.type('\r').shows('picked ant');
	t.pass();
});

function withResolvers() {
	let resolve;
	const promise = new Promise(settle => (resolve = settle));
	return {promise, resolve};
}
