import test from 'ava';
import {filter, pickFields} from '../../src/index.js';
import {labellerFor} from '../../src/words/fields/label.js';
import {open, openGrowing, pick, read, settingsOf, wordsOf} from '../harness/menu.js';
import {sh} from '../harness/shell.js';

for (const [text, ranges, options, expected] of [
	['  a  b  c ', '2', {}, 'b'],
	['  a  b  c ', '1,-1', {trim: false}, 'a  c '],
	['a:b:c', '..-2', {delimiter: ':'}, 'a:b'],
	['a: b :c', '2', {delimiter: ':', trim: false}, ' b '],
	['a:b:', '-1', {delimiter: ':'}, ''],
	['a:b:', '-1', {delimiter: '[:]'}, 'b'],
	['a\tb c\td', '2', {delimiter: '\\t'}, 'b c'],
	['a, b;c', '2', {delimiter: ', ?|;'}, 'b'],
	['a.b', '2', {delimiter: '.'}, 'b'],
	['a[:b', '2', {delimiter: '[:'}, 'b'],
	['a😀b', '2', {delimiter: ''}, '😀'],
	['a b', '3..2,7', {}, ''],
	...['0', '-1..2', '1...2', '', '1,', 'x'].map(bad => ['a b', bad, {}, undefined]),
]) {
	test(`fields '${ranges}' of ${JSON.stringify(text)} with ${JSON.stringify(options)}`, t => {
		t.is(pickFields(text, ranges, options), expected);
	});
}

test('a label is shown and searched, and the line is printed', async t => {
	t.deepEqual(wordsOf('1:ant:x\n2:bee:y\n', '--delimiter : --with-nth {2}-{n}'), ['ant-0', 'bee-1']);
	t.is(await pick('b ant\na bee\n', '--narrow --with-nth 2', 'b'), 'a bee\n');
	t.is(await pick('b ant\na bee\n', '--narrow --with-nth 2 --accept-nth <{1}>', 'b'), '<a>\n');
});

test('a label keeps a colour that was set in a field left out', t => {
	t.is(open('x\n\u001B[31ma b\u001B[m\n', '--narrow --ansi --with-nth -1').styled[2], '{1:b}');
});

test('a list is labelled anew from its lines, those to come too', t => {
	const menu = openGrowing('name size\nant é1\n', '--narrow --with-nth 1 --header-lines 1');
	const {list} = menu.state.list.shown;
	list.relabel(labellerFor('2', undefined, {ansi: false, verbatim: false}));
	menu.add('bee 22\n');
	t.deepEqual([list.headerLines.at(0).text, list.shown(0), list.shown(1), list.printed(0), list.widest], ['size', 'é1', '22', 'ant é1', 2]);
	t.is(menu.press('e').word, 'é1');
});

test('header lines are no words, but count in positions', async t => {
	const headerOf = (input, args) => {
		const {headerLines, count} = read(input, settingsOf(args));
		return [Array.from({length: headerLines.count}, (_, line) => headerLines.at(line).text), count];
	};

	t.deepEqual(headerOf('a b\n\nc\nd\n', '--literal --header-lines 2'), [['a b', ''], 2]);
	t.deepEqual(headerOf('a b\nc d\n', '-c --header-lines 1'), [['a b'], 2]);
	t.deepEqual(headerOf('a\n', '--literal --header-lines 3'), [['a'], 0]);
	t.is(await pick('a\nab\n', '--narrow --header-lines 1 --index', 'a'), '1\n');
});

test('verbatim lines keep what other literal ones lose', t => {
	const printed = args => {
		const list = read('\uFEFFa\r\n\r\n\u001B[1mb\u001B[1 q\r\n', settingsOf(args));
		return Array.from({length: list.count}, (_, index) => list.printed(index));
	};

	t.deepEqual(printed('--literal --ansi'), ['a', 'b']);
	t.deepEqual(printed('--verbatim --ansi'), ['\uFEFFa\r', '\r', 'b1 q\r']);
	t.is(read('\n\n', settingsOf('--verbatim')).count, 2);
});

test('fields work from the library, and under any search', async t => {
	const lines = ['name:kind', 'bee:ant', 'ant:bee'];
	t.deepEqual(await filter(lines, '', {delimiter: ':', acceptNth: '2', headerLines: 1}), ['ant', 'bee']);
	t.deepEqual(await filter([{id: 'a b'}, {id: 'b a'}], 'a', {label: ({id}) => id, withNth: '2', acceptNth: '1'}), [{id: 'b a'}]);
	for (const search of ['fuzzy', 'prefix', 'regex', 'typo']) {
		t.deepEqual(await filter(lines, 'bee', {delimiter: ':', nth: '2', search}), ['ant:bee'], search);
	}
});

test('the highlight is in the field that was searched', t => {
	for (const search of ['fuzzy', 'substring']) {
		t.is(open('x\tab\nab\tab\n', `--narrow --nth 2 --query ab --search ${search}`).styled[2], 'ab      {5:ab}');
	}
});

test('the command takes these options, and refuses bad ones in a line', async t => {
	const input = 'H:h\n1:Ab\n2:axb\n3:ab\n4:AB\n';
	t.like(await sh('tsmenu --filter AB --ignore-case --exact --no-sort --tac --tail 3 --header-lines 1 --delimiter : --nth 2 --accept-nth 1', {input}), {stdout: '4\n3\n'});
	for (const bad of ['--nth 0', '--with-nth x', '--accept-nth 1,,2', '--tiebreak size', '--tiebreak end,end', '--tiebreak index,end', '--tiebreak end,begin,chunk,length']) {
		const {status, stderr} = await sh(`tsmenu --filter a ${bad}`, {input});
		t.not(status, 0);
		t.regex(stderr, /^tsmenu: invalid (fields|tiebreak) '.*\n$/);
	}
});
