import test from 'ava';
import {count, open, openGrowing, pick} from '../harness/menu.js';

const animals = 'bumblebee\nant\nbee\nbeetle\n';
const key = name => ({type: 'key', key: name});

test('typing ranks the list under the query and the count, with the cursor on the best', t => {
	t.deepEqual(open(animals, '--narrow').press('bee').styled, [
		'{4,b:> }bee                   {d:3/4}',
		'{5,r:bee}',
		'{5:bee}tle',
		'bumble{5:bee}',
	]);
});

test('Enter without a match picks nothing, and erasing brings the list back', async t => {
	const menu = open(animals, '--narrow').press('z<Down><Tab><PageDown>');
	t.deepEqual(menu.screen.slice(1), []);
	t.is(menu.press('<BS>').word, 'bumblebee');
	t.is(await pick(animals, '--narrow', 'z'), '');
});

test('Tab tags and moves on, and tags outlast the query', async t => {
	t.is(await pick(animals, '--narrow --multi', 'bee<Tab><Tab><C-u>ant<Tab>z'), 'ant\nbee\nbeetle\n');
});

test('readline\'s keys edit the query', t => {
	for (const [keys, expected] of [
		['<C-w>x', 'one x'], ['<A-BS>x', 'one two-x'], ['<C-u><C-y><C-y>', 'one two-3one two-3'], ['<C-a><A-f><C-k>', 'one'], ['<Home><A-d><C-d>', 'two-3'],
		['<Left><C-b><BS><C-f>x', 'one tw-x3'], ['<A-b><A-b><Delete><End>x', 'one wo-3x'], ['e\u0301<BS>😀<BS>', 'one two-3'],
	]) {
		t.is(open('a', ['--query', 'one two-3']).press(keys).state.query.text, expected, keys);
	}
});

test('a paste goes into the query, and never picks', t => {
	const menu = open(animals, '--narrow');
	menu.send({type: 'paste', text: 'b\re\n'});
	t.like(menu.state, {query: {text: 'b e'}, outcome: undefined});
});

test('a grid narrows, and Left and Right move in it', t => {
	const menu = open(animals, '--narrow -t 2').press('bee<Right>');
	t.deepEqual([menu.screen.slice(1), menu.word], [['bee       beetle', 'bumblebee'], 'beetle']);
});

test('under -c the rows that match stay, below a header that is excluded', async t => {
	const menu = open('NAME PID\nvim 10\nbash 22\nview 31\n', '--narrow -c -Re1').press('vi 3');
	t.deepEqual(menu.styled.slice(1), ['{6:NAME} {6:PID}', '{5,r:vi}{r:ew} {5:3}1']);
	t.is(await menu.press('<Right><Enter>').output(), '31');
});

test('under -W the words are split as smenu does', async t => {
	t.is(await pick('a,"b,c",d', '--narrow -W ,', 'bc'), 'b,c');
});

test('a long line scrolls to show its match', t => {
	const menu = open(`${'x'.repeat(50)}needle${'y'.repeat(50)}`, '--narrow', {columns: 23});
	t.deepEqual([menu.screen[1], menu.press('needle').screen[1]], [`${'x'.repeat(19)}…`, '…xxxxxxxxneedleyyyy…']);
});

test('all matches can be reached, in order', t => {
	const menu = open(count(5000), '--narrow').press('1');
	t.deepEqual([menu.word, menu.press('<Down>').word, menu.press('<C-End>').word], ['1', '10', '4991']);
});

test('the cursor follows the best match as input arrives, until it is moved', t => {
	const menu = openGrowing('xaxb\nxaxxb\n', '--narrow').press('ab');
	t.is(menu.add('xab\n').word, 'xab');
	t.is(menu.press('<Down>').add('ab\n').word, 'xaxb');
	t.regex(menu.screen[0], /4\/4 …/);
});

test('during a search a move shows at once, and Enter waits to pick from the new list', async t => {
	const menu = open(animals, '--narrow');
	menu.send(...[...'bee', 'Down'].map(name => key(name)));
	t.is(menu.word, 'ant');
	menu.send(key('Enter'));
	menu.catchUp(2);
	t.is(menu.state.outcome, undefined);
	menu.catchUp(2);
	t.is(await menu.output(), 'beetle\n');
});

test('the tagged words can be shown alone, in the smenu modes too', async t => {
	const menu = open('a b c d', '-T --tagged [bcd]').press('<A-t>');
	t.deepEqual(menu.screen, ['b c d']);
	t.deepEqual([menu.press('lt<A-t>').screen, menu.word], [['a b c d'], 'c']);
	t.is(await menu.press('<Enter>').output(), 'b d');
	t.deepEqual(open(animals, '--narrow --tagged ant').press('bee<A-t>').screen.slice(1), ['ant']);
});

test('a priority puts a word first, and under a query only ahead of matches that are about as good', t => {
	const plugins = [{name: 'mine', priority: ({text}) => (text === 'beetle' || text === 'bumblebee' ? text.length / 10 : undefined)}];
	t.deepEqual(open(animals, '', {plugins}).screen, ['bumblebee beetle ant bee']);
	t.deepEqual(open(animals, '--narrow', {plugins}).press('bee').screen.slice(1), ['beetle', 'bee', 'bumblebee']);
});
