import test from 'ava';
import {defaultsFor} from '../../src/cli/fzf/options.js';
import {select} from '../../src/index.js';
import {drive} from '../../src/testing.js';
import {openRig} from './rig.js';

const numbers = (from, to) => Array.from({length: to - from + 1}, (_, at) => String(from + at));
const bind = {'ctrl-r': 'load', 'ctrl-s': 'load-sync', 'ctrl-x': 'probe'};
const asFzf = {...defaultsFor({}), panelLayout: 'reverse', multi: true};
const open = async (lines, options = {}) => openRig(lines, {...options, bind: {...bind, ...options.bind}});
const countOf = rig => /\d+\/\d+[^─]*/.exec(rig.screen[1])[0].trim();

for (const [name, options] of Object.entries({narrowing: {}, fzf: asFzf, smenu: {narrow: false, literal: true}})) {
	test(`${name}: Enter during a reload picks at once what is shown`, async t => {
		const rig = await open(['a', 'b', 'c'], options);
		await rig.press('<Down><C-r><Enter>');
		t.is(rig.output, 'b\n');
	});

	test(`${name}: a move during a reload is made once`, async t => {
		const rig = await open(numbers(1, 20), options);
		await rig.press('<C-r><Down><Down><Down>');
		await rig.end(...numbers(1, 20));
		t.is((await rig.press('<Enter>')).output, '4\n');
	});
}

test('the cursor and the tags keep to words that have yet to come, and the cursor is shown apart', async t => {
	const rig = await open(numbers(1, 9), {multi: true, pin: true});
	await rig.press('<Down><Down><Tab><Up><Up><Up><Tab><Down><Down><C-r>');
	await rig.give('1', '2');
	t.deepEqual(rig.looks.slice(1), ['{u:1}', '2', '{r:4}{d:  has not come again yet}']);
	await rig.press('<C-x>');
	t.like(rig.probes[0], {word: '4', several: ['3', '1']});
	await rig.end('4', '3');
	t.deepEqual(rig.looks.slice(1), ['{u:1}', '2', '{r:4}', '{u:3}']);
	t.is((await rig.press('<Enter>')).output, '3\n1\n');
});

test('Enter picks a word that has yet to come, with its fields and its position', async t => {
	const rig = await open(['id,name', '1,ant', '2,bee'], {format: 'csv', value: 'name'});
	await rig.press('<Down><C-r>');
	await rig.give('id,name', ...numbers(3, 300).map(id => `${id},cow`));
	t.is((await rig.press('<Enter>')).output, 'bee\n');
});

test('a word that is gone when the reload ends loses its tag for good', async t => {
	const rig = await open(['a', 'b'], {multi: true});
	await rig.press('<Tab><C-r>');
	await rig.end('b');
	await rig.press('<C-r>');
	await rig.end('a', 'b');
	t.is((await rig.press('<Enter>')).output, 'b\n');
});

test('a word that comes while the new list is being searched is found too', async t => {
	const rig = await open(['x1', 'x99'], {query: 'x', sort: false});
	await rig.press('<Down><C-r>');
	rig.tap.give(...numbers(1, 60).map(number => `x${number}`));
	await rig.turn();
	t.true(rig.isSearching);
	await rig.end('x99');
	t.is((await rig.press('<Enter>')).output, 'x99\n');
});

test('a list that is overtaken while it is being searched does not pass for the next', async t => {
	const rig = await open(['x1'], {query: 'x', bind: {'ctrl-t': 'load+wait+accept'}});
	await rig.press('<C-r>');
	rig.tap.give(...numbers(2, 60).map(number => `x${number}`));
	rig.tap.close();
	await rig.turn();
	t.true(rig.isSearching);
	t.is((await rig.press('<C-t>')).output, undefined);
	t.is((await rig.end('x0')).output, 'x0\n');
});

test('a record is known by its value', async t => {
	const rig = await open(['pid,cpu', '10,1', '20,2', '30,3'], {format: 'csv', value: 'pid', multi: true});
	await rig.press('<Tab><C-r>');
	await rig.end('pid,cpu', '30,9', '10,8', '20,7');
	t.is((await rig.press('<Tab><Enter>')).output, '10\n20\n');
});

test('`first` after a reload in its chain is meant for the new list', async t => {
	const rig = await open(['a', 'b'], {bind: {'ctrl-r': 'load+first'}});
	await rig.press('<Down><C-r>');
	await rig.end('new', 'a', 'b');
	t.is((await rig.press('<Enter>')).output, 'new\n');
});

for (const [name, options] of Object.entries({narrowing: {}, fzf: asFzf})) {
	test(`${name}: where typing reloads, keys wait for as much of that list as they need`, async t => {
		const rig = await open(['old'], {...options, disabled: true, bind: {change: 'load'}});
		await rig.press('ab<Down><Enter>');
		await rig.give('first');
		t.deepEqual([rig.tap.query, rig.output], ['ab', undefined]);
		t.is((await rig.give('second')).output, 'second\n');
	});
}

test('a key that came during an action does not meet a list that came after it', async t => {
	let finish;
	const slow = {name: 'slow', actions: {slow: {run: async () => new Promise(resolve => (finish = resolve))}}};
	const rig = await open(['a', 'b'], {plugins: [slow], bind: {'ctrl-t': 'slow'}});
	await rig.press('<Down><C-r><C-t><Enter>');
	await rig.end('x', 'y');
	finish();
	t.is((await rig.settle()).output, 'b\n');
});

test('a reload lets go of the query that was left over when the search was turned off', async t => {
	const rig = await open(numbers(1, 20), {...asFzf, query: '5', bind: {'ctrl-r': 'disable-search+load', 'ctrl-t': 'search(10)+load'}});
	await rig.press('<C-r>');
	t.is(countOf(rig), '2/20 (0)');
	t.is(countOf(await rig.end(...numbers(100, 110))), '11/11 (0)');
	await rig.press('<C-t>');
	t.is(countOf(await rig.end(...numbers(100, 120))), '12/21 (0)');
});

const tracking = {...asFzf, track: true, idNth: '1', bind: {'ctrl-t': 'toggle-track'}};

test('with track and idNth, keys are ignored until the line has come', async t => {
	const rig = await open(['a 1', 'b 1', 'c 1'], tracking);
	t.is(countOf(await rig.press('<Down><C-r>x<Down><Enter>')), '3/3 (0) +T*');
	t.is(countOf(await rig.give('c 2', 'a 2')), '2/2 (0) +T*');
	t.is(countOf(await rig.give('b 2')), '3/3 (0) +T');
	t.is((await rig.press('<Enter>')).output, 'b 2\n');
});

test('under reload-sync they are ignored until the end, and the tags stay', async t => {
	const rig = await open(['a 1', 'b 1', 'c 1'], tracking);
	await rig.press('<Tab><C-s>');
	t.is(countOf(await rig.give('b 2', 'a 2')), '3/3 (1) +T*');
	await rig.end();
	t.is((await rig.press('<Tab><Enter>')).output, 'a 2\nb 2\n');
});

for (const [key, mark] of [['<Esc>', '3/3 (0) +T'], ['<C-t>', '3/3 (0)']]) {
	test(`${key} lets go of the line, and leaves the menu open`, async t => {
		const rig = await open(['a 1', 'b 1', 'c 1'], tracking);
		t.is(countOf(await rig.press(`<Down><C-r>${key}`)), mark);
		await rig.end('b 2', 'c 2');
		t.is((await rig.press('<Enter>')).output, 'c 2\n');
	});
}

test('wait holds the rest of its chain, and keys are ignored meanwhile', async t => {
	const rig = await open(['a'], {...asFzf, bind: {'ctrl-r': 'load+wait+last+accept'}});
	await rig.press('<C-r>z<Enter>');
	await rig.give('b');
	t.is((await rig.end('c')).output, 'c\n');
});

test('a key that aborts drops the wait instead', async t => {
	const rig = await open(['a'], {...asFzf, bind: {'ctrl-r': 'load+wait+accept'}});
	await rig.press('<C-r><Esc>');
	t.is((await rig.end('b', 'c')).output, undefined);
	t.is((await rig.press('<Down><Enter>')).output, 'c\n');
});

test('wait lets a chain see its own search', async t => {
	const pick = async chain => select(['ant', 'bee'], {...asFzf, bind: {'ctrl-t': chain}, keys: '<C-t>'});
	t.deepEqual([await pick('change-query(b)+accept'), await pick('change-query(b)+wait+accept')], [['ant'], ['bee']]);
});

test('result-final comes with a result, but not while the input is open', async t => {
	const rig = await openRig(['a'], {...asFzf, bind: {'result-final': 'probe'}}, {staysOpen: true});
	await rig.give('b');
	t.is(rig.probes.length, 0);
	await rig.end('ab');
	await rig.press('b');
	t.deepEqual(rig.probes.map(({matches}) => matches), [['a', 'b', 'ab'], ['b', 'ab']]);
});

test('the list shows while what is bound to focus runs', async t => {
	const stuck = {name: 'stuck', actions: {stuck: {run: async () => new Promise(() => {})}}};
	const rig = await openRig(['ant'], {...asFzf, plugins: [stuck], bind: {focus: 'stuck'}});
	t.regex(rig.screen.join('\n'), /ant/);
});

test('an item that is tagged is picked, although the answer to the query has yet to bring it', async t => {
	async function * search(query, signal) {
		yield `${query}1`;
		await (query && new Promise(resolve => signal.addEventListener('abort', resolve)));
	}

	const menu = await drive(search, {multi: true, streaming: true});
	await menu.until(() => menu.cursor());
	await menu.press('<Tab>a<Enter>');
	t.deepEqual(await menu.result, ['1']);
});
