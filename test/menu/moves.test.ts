import test from 'ava';
import {count, open, openGrowing} from '../harness/menu.js';

const table = 'id name size owner\n1 alpha 20 root\n2 b 300 me';

test('Down takes the word with the larger overlap', t => {
	t.is(open('aa bbbb\nxxxx yyy', '-l').press('lj').word, 'yyy');
});

test('a one-cell word facing a gap goes left downwards and right upwards', t => {
	t.is(open('aa b\nxxx y', '-l').press('lj').word, 'xxx');
	t.is(open('xxx y\naa b', '-l -s b').press('k').word, 'y');
});

test('Down passes excluded lines, and prefers the left of an excluded word', t => {
	t.is(open('a b c\nx x x\nd x e', '-c -e x').press('lj').word, 'd');
});

test('Right scrolls until the cursor shows', t => {
	t.deepEqual(open('a\nb\nx\nc', '-l -e x -n 2 -q').press('ll').screen, ['x', 'c']);
});

test('past the last selectable line, Up and Down uncover one line at a time', t => {
	const menu = open(count(20), '-l -i ^10$ -q');
	t.deepEqual([menu.screen[0], menu.press('k').screen[0], menu.press('jj').screen[0], menu.press('JJ').screen[0]], ['8', '7', '9', '10']);
});

test('a page keeps the cursor on its row', t => {
	const menu = open(count(20), '-l -q').press('jJ');
	t.deepEqual([menu.word, menu.screen[0]], ['6', '5']);
});

test('Home and End stay in the window, Ctrl-K and Ctrl-J do not', t => {
	const menu = open(count(20), '-l -s 10');
	t.deepEqual(['<Home>', '<End>', '<C-k>', '<C-j>'].map(key => menu.press(key).word), ['8', '12', '0', '19']);
});

test('the ends of a line exist only where lines are rows', t => {
	t.is(open('a b c', '-l').press('<S-End>').word, 'c');
	t.is(open('a b c').press('L').word, 'a');
});

test('wide rows scroll sideways, with a bar', t => {
	const menu = open(table, '-c', {columns: 16});
	t.deepEqual(menu.screen, [' id name  size▶', ' 1  alpha 20  ▶', ' 2  b     300 ▶', '└━────────────▶']);
	t.deepEqual(menu.press('L').screen, ['◀size owner', '◀20   root', '◀300  me', '◀─────────━━━━┘']);
	t.is(menu.press('<Home>').screen[0], ' id name  size▶');
});

test('< and > shift the view, but never off the cursor', t => {
	const menu = open(table, '-c', {columns: 16});
	t.deepEqual(['>', 'l>', '>', '<lt>'].map(keys => menu.press(keys).state.cursor.shift), [0, 3, 3, 0]);
});

for (const [pattern, word] of [['#2', 'bee'], ['#99', 'beet'], ['#-1', 'ant'], ['#', 'beet'], ['/t$', 'ant'], ['=beet', 'beet'], ['be', 'bee'], ['zzz', 'ant']]) {
	test(`-s ${pattern} starts on ${word}, numbers and padding aside`, t => {
		t.is(open('ant bee cow beet', ['-t', '-N', '-e', 'cow', '-s', pattern]).word, word);
	});
}

test('the words that -s finds are matches', t => {
	t.is(open('ant bee cow beet', '-s be').press('n').word, 'beet');
});

test('digits go to a number, and back if they make none', t => {
	const menu = open(count(25), '-N -D s:0 -s 3');
	t.deepEqual([...'12'].map(key => menu.press(key).word), ['1', '12']);
	t.is(menu.press('3').word, '12');
	t.is(menu.press('<BS>').word, '1');
	t.deepEqual([menu.wait(600).press('7').word, menu.press('9').word], ['7', '1']);
	t.is(menu.press('<Esc>05').word, '1');
});

test('of words that share a number, the last is reached', t => {
	t.is(open('1a 2b 2c', '-F -D n:1').press('2').word, 'c');
});

test('the list can grow while it is shown', t => {
	const menu = openGrowing('a b\n', '-c').press('/b<Enter>').add('longer bb\nmore\n');
	t.deepEqual([menu.screen, menu.word, menu.matches], [['a      b', 'longer bb', 'more'], 'b', ['b', 'bb']]);
});
