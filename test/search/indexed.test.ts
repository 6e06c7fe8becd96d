import test from 'ava';
import {filter} from '../../src/index.js';
import {WordReader} from '../../src/words/reader.js';
import {count, open, setupOf, TestMenu} from '../harness/menu.js';

const pluginsWith = index => [{name: 'mine', searches: [{name: 'mine', index}]}];

/** A search that yields the words that hold the query, the last one first, and logs what is asked of it. */
function logged() {
	const log = {sizes: [], queries: [], closed: [], hits: 0};
	const plugins = pluginsWith(words => log.sizes.push(words.length) && function * (query) {
		log.queries.push(query);
		try {
			for (const {index, text} of words.filter(word => word.text.includes(query))) {
				log.hits++;
				yield {index, score: index, positions: [text.indexOf(query)]};
			}
		} finally {
			log.closed.push(query);
		}
	});
	return {log, plugins};
}

function stepUntil(menu, condition, eachTime = () => {}) {
	while (!condition()) {
		menu.catchUp(10);
		menu.frame();
		eachTime();
	}
}

for (const args of ['', '--nth 1']) {
	test(`an index gets its words and gives its hits in slices, with keys answered between them ${args}`, t => {
		const {log, plugins} = logged();
		const menu = open(count(1000), `--narrow --search mine ${args}`, {plugins});
		menu.send({type: 'key', key: '1'});
		let steps = 0;
		stepUntil(menu, () => log.sizes.length > 0, () => steps++);
		t.true(steps >= 100);
		t.true(log.hits <= 10);
		menu.send({type: 'key', key: 'Down'});
		t.is(menu.word, '1');
		stepUntil(menu, () => !menu.isBehind);
		t.deepEqual(log, {sizes: [1000], queries: ['1'], closed: ['1'], hits: 271});
		t.is(menu.word, '981');
	});
}

test('a query that is overtaken is closed, and the one on show is not searched again for its highlights', t => {
	const {log, plugins} = logged();
	const menu = open(count(1000), '--narrow --search mine', {plugins}).press('1');
	menu.send({type: 'key', key: '2'});
	menu.catchUp(5);
	menu.send({type: 'key', key: '3'});
	stepUntil(menu, () => !menu.isBehind);
	t.deepEqual(log, {sizes: [1000], queries: ['1', '12', '123'], closed: ['1', '12', '123'], hits: 271 + 5 + 1});
	t.is(menu.word, '123');
});

test('words that come during a search wait for the next index', t => {
	const {log, plugins} = logged();
	const setup = setupOf('--narrow --search mine', {plugins});
	const reader = new WordReader(setup.settings.words);
	reader.push(Buffer.from(`${count(100)}\n`));
	const menu = new TestMenu(setup, setup.rankerFor(reader.words), {columns: 80, rows: 24});
	menu.send({type: 'key', key: '1'});
	menu.catchUp(10);
	reader.push(Buffer.from('x1\n'));
	stepUntil(menu, () => menu.state.list.ranking.query === '1');
	t.deepEqual([log.sizes, menu.word], [[100], '91']);
	stepUntil(menu, () => !menu.isBehind);
	t.deepEqual([log.sizes, menu.word], [[100, 101], 'x1']);
});

test('a hit that names no word is passed over, and a failure halfway names the plugin', async t => {
	const strays = pluginsWith(() => () => [5, -1, 0.5, 'length', 1].map(index => ({index, score: 1})));
	t.deepEqual(await filter(['a', 'b'], 'x', {search: 'mine', plugins: strays}), ['b']);
	const failing = pluginsWith(() => function * () {
		yield {index: 0, score: 1};
		throw new Error('boom');
	});
	await t.throwsAsync(filter(['a'], 'x', {search: 'mine', plugins: failing}), {message: 'plugin \'mine\' failed in its searches hook: boom'});
});
