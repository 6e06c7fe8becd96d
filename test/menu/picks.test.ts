import test from 'ava';
import {encodeText} from '../../src/text/utf8.js';
import {open, pick} from '../harness/menu.js';

test('a pick keeps its bytes', async t => {
	for (const bytes of [Buffer.from('ol\xE9\xFF', 'latin1'), Buffer.from('👩‍💻\u009B\uFFFD\u00A0')]) {
		t.deepEqual(encodeText(await pick(bytes, '', '')), bytes);
		t.deepEqual(encodeText(await pick(bytes, '', '', {locale: 'C'})), bytes);
	}
});

test('-. and -b change the pick', async t => {
	t.is(await pick(Buffer.from('a\xE9', 'latin1'), '-. ?', ''), 'a?');
	t.is(await pick('aé', '-. ?', '', {locale: 'C'}), 'a?');
	t.is(await pick('a\u0001b', '-b', ''), 'a b');
});

test('a pick is whole though the window cut it', async t => {
	t.is(await pick('x'.repeat(200), '', ''), 'x'.repeat(200));
});

test('-k keeps spaces and padding, on the side that alignment put it', async t => {
	t.deepEqual([await pick('" a "', '', ''), await pick('" a "', '-k', '')], ['a', ' a ']);
	t.deepEqual([await pick('a\nbbbb', '-k -c', ''), await pick('a\nbbbb', '-k -c -Cr', '')], ['a   ', '   a']);
	t.is(await pick('a\nbbbb', '-k -c -S /a/x/v', ''), 'a');
});

test('the separator goes between picks only, and a blank word is an empty pick', async t => {
	t.is(await pick('a " " b', ['-c', '-T', ' \\u7c '], 'r'), 'a |  | b');
});

test('searches, attributes and output go through the hooks', async t => {
	const plugins = [{
		name: 'example',
		searches: [{name: 'suffix', key: '@', match: (query, text) => (text.endsWith(query) ? {score: 1, positions: [text.length - 1]} : undefined)}],
		attributes: word => (word.text === 'ant' ? '3,b' : undefined),
		decorate: async picks => picks.map(({index, text}) => ({index, text: `${index}:${text}`})),
	}];
	const menu = open('ant bee doe', '-T ,', {plugins}).press('@e<Enter>T');
	t.deepEqual(menu.styled, ['{3,b:ant} {ur:be}{5,ur:e} {u:do}{5,u:e}']);
	t.is(await menu.press('<Enter>').output(), '1:bee,2:doe');
});
