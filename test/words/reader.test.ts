import test from 'ava';
import fc from 'fast-check';
import {WordReader} from '../../src/words/reader.js';
import {rowsOf, settingsOf, wordsOf} from '../harness/menu.js';
import {check, cut, resultOrRefusal, textOf} from '../harness/properties.js';

const latin1 = text => Buffer.from(text, 'latin1');

for (const [title, input, args, expected] of [
	['quotes open and close anywhere', 'o"x y"ak z', '', ['ox yak', 'z']],
	['inside one kind of quote the other is literal', '"it\'s" \'a "b"\'', '', ['it\'s', 'a "b"']],
	['empty quotes are no word', 'a "" b', '', ['a', 'b']],
	['a quote that is never closed is ordinary', 'can\'t "a b" stop', '', ['can\'t', 'a b', 'stop']],
	['a backslash neutralises a quote', String.raw`'a\'b' c\"d`, '', ['a\'b', 'c"d']],
	['a backslash does not neutralise a delimiter', String.raw`ox\ yak ox\tyak`, '', ['ox', 'yak', 'ox', 'yak']],
	['controls are spelled out', String.raw`"ox\tyak" a\\b`, '', [String.raw`ox\tyak`, String.raw`a\\b`]],
	['any other backslash is dropped', 'D:\\dir\\new x\\', '', ['D:dir', 'ew', 'x']],
	['\\u is decoded after splitting', String.raw`a\u20b \\u41`, '', ['a b', 'A']],
	['-Q keeps quotes', '"a b"', '-Q', ['"a', 'b"']],
	['-W replaces the delimiters, with any characters', 'a b→c←d,,e', '-W →,', ['a b', 'c←d', 'e']],
	['-z acts before quotes and delimiters', '"a b" c€d', ['-z', '" €'], ['abcd']],
	['NUL is dropped', 'a\0b', '', ['ab']],
	['only the escape sequence is removed', '\u001B[1;31mred\u001B[0m \u001B[2Kdone \u001B[m a\u001Bb', '', ['red', 'done', 'a.b']],
	['-b makes spaces of controls', 'a\u0001b \u0001 \u001B c\u0085d\u009B', '-b', ['a b', '.', 'c d ']],
	['high controls are not shown', 'a\u009Bb', '', ['a.b']],
	['a malformed sequence is one substitute, and swallows nothing', latin1('ol\xE9\nya \xE2\x82! \xC0\x80 \xED\xA0\x80 z\xC3'), '', ['ol.', 'ya', '.!', '.', '.', 'z.']],
	['a chosen substitute can be a delimiter', latin1('a\xFFb'), '-. , -W ,', ['a', 'b']],
	['joiners are not shown, and alone are no word', 'a\u200Db \u200B', '', ['ab']],
	['a lone accent gets something to sit on', '\u0301', '', ['◌\u0301']],
	['blank words go unless they are excluded', 'a " " \u00A0 "  "', ['-e', '^  $'], ['a', '(  )']],
	['-sb keeps words of spaces', 'a "  "', '-sb ~', ['a', '~~']],
]) {
	test(title, t => {
		t.deepEqual(wordsOf(input, args), expected);
	});
}

test('outside UTF-8, each multi-byte character is one substitute', t => {
	t.deepEqual(wordsOf('café→東 x«y', '-W → -z «', {locale: 'C'}), ['caf.', '. xy']);
});

for (const [title, input, args, expected] of [
	['empty rows collapse', '\n\na b\n \n\nc\n', '-c', [['a', 'b'], ['c']]],
	['the default newline is no word delimiter after -W', 'p,q\nr', '-c -W ,', [['p', 'q\\nr']]],
	['-L adds to the word delimiters', 'a b;c\nd', '-l -L ;', [['a', 'b'], ['c', 'd']]],
	['a grid has no rows of its own', 'a\nb', '-t', [['a', 'b']]],
	['-A and -Z make rows', 'a b c\nd e', ['-l', '-L', '', '-A', 'b', '-Z', 'd'], [['a'], ['b', 'c', 'd'], ['e']]],
	['a row break outlives the row\'s last word', 'a ""\nb x\nc " "\nd', '-l -ES /x//', [['a'], ['b'], ['c'], ['d']]],
	['a lone CR among line feeds is a character', 'a\rb\nc\r', '-l', [['a\\rb'], ['c']]],
	['a CR that an option names is left to it', 'a\rb', '-l -L \\u0d', [['a'], ['b']]],
]) {
	test(title, t => {
		t.deepEqual(rowsOf(input, args), expected);
	});
}

test('a file reads the same however it was saved', t => {
	const text = 'name size\ncafé 𝄞\n';
	const utf16 = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
	for (const input of [text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), `\uFEFF${text}`, utf16, Buffer.from(utf16).swap16()]) {
		const oneByteAtATime = Array.from(Buffer.from(input), byte => Buffer.of(byte));
		t.deepEqual(rowsOf(input, '-c'), [['name', 'size'], ['café', '𝄞']]);
		t.deepEqual(rowsOf(oneByteAtATime, '-c'), [['name', 'size'], ['café', '𝄞']]);
	}
});

test('a quote stays ordinary when its partner is too far off to make a word', t => {
	const words = wordsOf(['it\'s ', 'filler '.repeat(200_000), 'don\'t']);
	t.deepEqual([words[0], words.length, words.at(-1)], ['it\'s', 200_002, 'don\'t']);
});

test('reaching a limit is fine, and passing it names the limit and the way to raise it', t => {
	t.deepEqual(wordsOf('東京 b\nc', '-c -lim w:3 l:2 c:2 b:10'), ['東京', 'b', 'c']);
	t.throws(() => wordsOf('a b c', '-lim w:2'), {message: 'the input is over the limit of 2 words; raise it with -lim w:N'});
	t.throws(() => wordsOf('abc ', '-lim l:2 -ES /bc//'), {message: /2 characters; raise it with -lim l:N/});
	t.throws(() => wordsOf('a b c', '-c -lim c:0x2'), {message: /2 columns; raise it with -lim c:N/});
	t.throws(() => wordsOf('a b c d e', '-lim b:010'), {message: /8 bytes; raise it with -lim b:N/});
	t.notThrows(() => wordsOf('a b c', '-l -lim c:2'));
});

test('words join the list as they arrive', t => {
	const reader = new WordReader(settingsOf('').words);
	reader.push(Buffer.from('ant be'));
	t.is(reader.words.count, 1);
	reader.push(Buffer.from('e '));
	t.is(reader.words.shown(1), 'bee');
});

test('any input gives words or a refusal, the same wherever it is cut', t => {
	const input = textOf([...'ab1 \n\r\t"\'\\uUn,\0\u001B[m\xC3\xA9\xE2\x86\x92\xFF\xFE', '\xEF\xBB\xBF', '\xE2\x86\x92'], 24).map(text => latin1(text));
	const args = fc.constantFrom('', '-c', '-l -W →,\\u0a', '-b -sb', '-c -Ce/a/ -N -S /a//', '-z é -. ?', '-Q -F -D n:1 -lim l:3');
	check(t, fc.property(input, args, fc.array(fc.nat(), {maxLength: 5}), (bytes, line, places) => {
		t.deepEqual(resultOrRefusal(() => rowsOf(cut(bytes, places), line)), resultOrRefusal(() => rowsOf(bytes, line)));
	}), 1500);
});
