import test from 'ava';
import {count, open} from '../harness/menu.js';

test('a word looks excluded, else special, else as its row or column, else included', t => {
	t.deepEqual(open('a x s d e', '-c -e x -2 [sx] -1 s u -a i:7 -Ca2-4:4').styled, ['{r:a} {6:x} {u:s} {4:d} {7:e}']);
});

test('where a row and a column cross, the option that came first wins', t => {
	t.is(open('a b', '-c -Ra1:1 -Ca2:2').styled[0], '{r:a} {1:b}');
	t.is(open('a b', '-c -Ca2:2 -Ra1:1').styled[0], '{r:a} {2:b}');
});

test('a regex attribute beats a numeric one, and sees the word without padding', t => {
	t.is(open('aaaa\nox', '-c -Ra2:1,/^ox$/:2+b').styled[1], '{2,b:ox  }');
});

test('a level is matched before substitutions, and shows through a search', t => {
	t.is(open('b ab', '-1 a -S /a/x/').press('/b<Enter>').styled[0], '{5,r:b} {1:x}{5:b}');
});

test('the cursor and tags cover the padding, but not the number', t => {
	t.is(open('a bbb', '-t -N -T').press('tl').styled[0], '{b: 1)} {u:a  } {b: 2)} {r:bbb}');
});

test('-a replaces a look outright, and sf and sfe are different elements', t => {
	t.is(open('ab', '-a c:1').styled[0], '{1:ab}');
	t.is(open('ab', '-a sf:1 sfe:2 st:3 ste:4').press('/az').styled[0], '{4:a}{2:b}');
});

test('monochrome has defaults of its own', t => {
	t.is(open('a x s', '-e x -1 s', {colors: 0}).styled[0], '{r:a} {d:x} {b:s}');
});

test('markers in a title add up within a line, and last through the countdown', t => {
	const menu = open('a', ['-X', '9', '-m', '\\[1]a\\[u]b\\[zz]\n\\[!]\\[]\\[']).wait(2000);
	t.deepEqual(menu.styled.slice(0, 2), ['{1,b:a}{1,bu:b   }', '\\[]\\[']);
});

test('a title may carry colours, and no other sequence', t => {
	t.is(open('a', ['-m', '\u001B[31mred\u001B(B\u001B[m\u001B[2J\tx\u001B]0;t\u0007']).styled[0], '{1,b:red}     x');
});

test('the vertical bar shows where the window and the cursor are', t => {
	const bar = (keys, surroundings) => open(count(9), '-l', surroundings).press(keys).screen.map(row => row.at(-1)).join('');
	t.deepEqual([bar(''), bar('jjjjj'), bar('<C-j>'), bar('', {locale: 'C'})], ['┐┃││▼', '▲│┃│▼', '▲││┃┘', '\\#||v']);
});

test('the horizontal bar keeps its row once it has shown', t => {
	const rows = (args, keys) => open('a\nbbbb cccc dddd', `-l ${args}`, {columns: 12}).press(keys).screen.slice(2);
	t.deepEqual([rows('', ''), rows('', 'jk'), rows('-hbar', ''), rows('-no_hbar -hbar', 'j'), rows('-hbar -q', 'j')], [[], [''], ['└━━━━━━━━━┘'], [], []]);
});

test('without colours the cursor, tags and matches each have a look of their own', t => {
	t.deepEqual(open('ab\nAB\nAbc\n', '--query ab --multi', {colors: 0}).press('<Tab>').styled.slice(1), ['{bu:ab}', '{br:AB}', '{b:Ab}c']);
	t.is(open('ab AB abc', '', {colors: 0}).press('/ab<Enter>').styled[0], '{r:ab} {b:AB} {r:ab}{b:c}');
});

test('overstrikes are bold or underlined, in the input and in a preview', async t => {
	const menu = open('x\nN\bNÉ\bÉ _\bf_\bg\bg +\bo\n', '--literal --ansi');
	t.is(menu.styled[1], '{b:NÉ} {u:f}{bu:g} o');
	t.is(await menu.press('j<Enter>').output(), 'NÉ fg o\n');
	t.is(await open('N\bNo', '--ansi').press('<Enter>').output(), 'No');

	const previewed = open('x', '', {plugins: [{name: 'p', preview: () => ''}]});
	previewed.send({type: 'preview', text: 'N\bNA\bA _\bx', isNew: true});
	t.regex(previewed.styled.join('\n'), /\{b:NA\} \{u:x\}/);
});

test('where rows narrow, a word that has no room shows as far as it fits', t => {
	const rows = 'me 1 /usr/bin/a-long-command\nyou 2 sh\n';
	t.deepEqual(open(rows, '--narrow -c', {columns: 20}).screen.slice(1, 3), [' me  1 /usr/bin/a-▶', ' you 2 sh         ▶']);
	t.is(open(rows, '-c', {columns: 20}).screen[0], ' me  1▶');
});
