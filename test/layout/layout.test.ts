import test from 'ava';
import {count, open} from '../harness/menu.js';

test('words flow within all but three columns', t => {
	t.deepEqual(open('aaa bbb ccc d', '', {columns: 10}).screen, ['aaa bbb', 'ccc d']);
});

test('a wide grid stretches, with a gutter after all but the last word', t => {
	t.deepEqual(open('a bb ccc d e f g', '-t 3 -w -g', {columns: 20}).screen, ['a    │bb   │ccc  │', 'd    │e    │f    │', 'g']);
});

test('columns are as wide as their widest word, wide characters counting twice', t => {
	t.deepEqual(open('東京 a x y\nb e\u0301e\u0301 z', '-c -g :-').screen, ['東京:a -x-y', 'b   :e\u0301e\u0301-z']);
});

test('a word that is too long loses one glyph more than it must', t => {
	t.deepEqual(open(`${'a'.repeat(17)} ${'b'.repeat(18)} ${'東'.repeat(12)}`, '', {columns: 20}).screen, ['a'.repeat(17), 'b'.repeat(16), '東'.repeat(7)]);
});

test('-M centres the block and the title each by its own width', t => {
	t.deepEqual(open('ab cd ef', '-M -m hi', {columns: 20}).screen, ['       hi', '', '    ab cd ef']);
});

for (const [args, expected] of [
	['-Cr1', ['  a b', '  c d', 'xxx yyy']],
	['-Cr -Rl2', ['  a   b', 'c   d', 'xxx yyy']],
	['-Rr1 -Cc2', ['  a   b', 'c    d', 'xxx yyy']],
	['-Cc2 -Rr1', ['  a  b', 'c    d', 'xxx yyy']],
	['-Cr1 -al c/c/', ['  a b', ' c  d', 'xxx yyy']],
	['-Cc1 -Cr1', ['  a b', '  c d', 'xxx yyy']],
	['-Re9 -Cc1 -Cr1', [' a  b', ' c  d', 'xxx yyy']],
	['-Cr/a/ -Cc1', [' a  b', ' c  d', 'xxx yyy']],
	['-Cr/c/ -Cc/a/', [' a  b', ' c  d', 'xxx yyy']],
]) {
	test(`alignment by ${args}`, t => {
		t.deepEqual(open('a b\nc d\nxxx yyy', `-c ${args}`).screen, expected);
	});
}

test('the height of the window', t => {
	const height = (args, rows) => open(count(50), `-l ${args}`, {rows}).state.screen.height;
	t.deepEqual([height('', 24), height('-n', 24), height('-n 6', 6), height('-n 7', 6), height('-n -m Hi', 10), height('', 1)], [5, 23, 6, 5, 8, 1]);
});

test('a title gives way on a low screen', t => {
	t.deepEqual(open('a', ['-m', '1\n2\n3\n4'], {rows: 5}).screen, ['1', '2', '▼', '', 'a']);
	t.deepEqual(open('a', ['-m', '1\n2'], {rows: 3}).screen, ['1', '', 'a']);
	t.deepEqual(open('a', ['-m', '1'], {rows: 2}).screen, ['a']);
});

test('the horizontal bar takes a row from a window that fills the screen', t => {
	t.is(open('aaaa bbbb cccc\n'.repeat(9), '-l -n 4', {columns: 12, rows: 4}).screen.length, 4);
});

test('a resize wraps anew and lets the window grow', t => {
	t.deepEqual(open('aaa bbb ccc ddd').resize(8, 24).screen, ['aaa', 'bbb', 'ccc', 'ddd']);
});

test('a resize leaves the cells of a grid as they were', t => {
	t.deepEqual(open('a b c', '-t 2 -w', {columns: 12}).resize(40, 24).screen, ['a    b', 'c']);
});

test('nothing is drawn in three columns, and keys still act', t => {
	const menu = open('a b', '-q', {columns: 3}).press('l');
	t.deepEqual([menu.screen, menu.word], [['', ''], 'b']);
});
