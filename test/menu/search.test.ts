import test from 'ava';
import {count, open} from '../harness/menu.js';

test('each key opens its method', t => {
	const matches = (keys, args = '') => open('Ab abc cab a-b', args).press(keys).matches.join(' ');
	t.deepEqual(['=ab', '^ab', '"ab', '\'ab'].map(keys => matches(keys)), ['abc', 'abc', 'abc cab', 'abc cab']);
	t.deepEqual(['~ab', '*ab', '/ab', '<C-f>ab'].map(keys => matches(keys)), Array.from({length: 4}, () => 'Ab abc cab a-b'));
	t.is(matches('/ab', '-/ p'), 'abc');
});

test('a fuzzy search goes to the first of the tightest matches', t => {
	t.is(open('a--b a-b xa-b').press('/ab').word, 'a-b');
});

test('a fuzzy match ends early and starts late, in any case', t => {
	t.deepEqual(open('ab a1a2b3b').press('/ab<Enter>').styled, ['{5,r:ab} a1{5:a}2{5:b}3b']);
	t.deepEqual(open('é École').press('/é<Enter>').styled, ['{5,r:é} {5:É}cole']);
});

test('numbers and padding are not searched, nor are excluded words', t => {
	t.deepEqual(open('a ab ax', '-t -N ab -e x').press('=a').matches, ['a', 'ab']);
	t.is(open('a abc', '-t').press('"a ').state.search.query, 'a');
});

test('a refused character empties an exact search until the next good one', t => {
	const menu = open('abc abd').press('=az');
	t.deepEqual([menu.styled, menu.times('ring')], [['{/1:abc} abd'], 1]);
	t.deepEqual(menu.press('b').styled, ['{0/6:ab}{/1:c} {1:ab}d']);
	t.deepEqual(menu.press('<BS>').styled, ['{0/6:a}{/5:bc} {5:a}bd']);
});

test('a fuzzy error lasts until the character before it is erased', t => {
	const menu = open('abcd').press('/abzc');
	const inError = () => menu.state.search.errorFrom !== undefined;
	t.deepEqual([menu.state.search.query, inError()], ['abc', true]);
	t.deepEqual([menu.press('<BS>') && inError(), menu.press('<BS>') && inError()], [true, false]);
});

test('a bad first fuzzy character, or one past the longest word, only rings', t => {
	t.deepEqual(open('ab').press('/z').styled, ['{/5:ab}']);
	const menu = open('ab').press('=abc');
	t.deepEqual([menu.styled, menu.times('ring')], [['{0/6:ab}'], 1]);
});

test('commands are text in a search', t => {
	t.is(open('x "q? 1/j"').press('=q? 1/j').word, 'q? 1/j');
	t.is(open('ab', '-T').press('t=<C-t>').state.tags.words.has(0), true);
});

test('-is carries a query on, unless it found nothing', t => {
	t.is(open('ab ac c', '-is').press('=a<Enter>=c').word, 'ac');
	t.is(open('ab ac c').press('=a<Enter>=c').word, 'c');
	t.is(open('ab ac c', '-is').press('=az<Enter>=c').word, 'c');
});

test('anchors keep the matches at one side, and go on filtering', t => {
	const words = 'xab ab " abx" abxab';
	t.deepEqual(open(words).press('"ab<Home>').matches, ['ab', ' abx', 'abxab']);
	t.deepEqual(open(words).press('"ab<C-a><C-z>').matches, ['ab', 'abxab']);
	t.deepEqual(open(words).press('"b<End>').matches, ['xab', 'ab', 'abxab']);
	t.deepEqual(open(words).press('"ab<End>x').matches, [' abx']);
	t.deepEqual(open(words, '-N').press('"<Home>ab').matches, ['ab', ' abx', 'abxab']);
	t.is(open(words).press('"<End>a').matches.length, 4);
	t.deepEqual(open('ab abx').press('=ab<End>').matches, ['ab', 'abx']);
});

test('an anchor moves a fuzzy highlight to its side', t => {
	t.deepEqual(open('ab abxab').press('/ab<End><Enter>').styled, ['{5,r:ab} abx{5:ab}']);
	t.deepEqual(open('ab a-ab').press('/ab<Home><Enter>').styled, ['{5,r:ab} {5:a}-a{5:b}']);
});

test('a fuzzy anchor wants the exact case, except in what is highlighted already', t => {
	const menu = open('Apple apple').press('/a<Home>');
	t.deepEqual([menu.matches, menu.press('p').matches], [['Apple', 'apple'], ['apple']]);
});

test('a character that an anchor leaves nothing for is refused', t => {
	const menu = open('ab xac').press('"a<Home>c');
	t.is(menu.times('ring'), 1);
	t.like(menu.state, {search: {query: 'a'}});
});

test('TAB adds what all matches have next, as if it were typed', t => {
	t.is(open('banana bandit urban').press('"b<Tab>').state.search.query, 'ban');
	t.is(open('apple12 apple3').press('/a<Tab>3').word, 'apple3');
	t.is(open('x banana').press('=b<Enter><Tab>').state.search.query, 'banana');
});

test('n and N stop at the ends, and s prefers matches without gaps', t => {
	const menu = open('ab1 a-b x ab2').press('/ab<Enter>');
	t.deepEqual([...'Nn nSs'].map(key => menu.press(key).word), ['ab1', 'a-b', 'ab2', 'ab2', 'ab1', 'ab2']);
	t.is(open('a-b a+b').press('/ab<Enter>s').word, 'a+b');
});

test('Enter closes a search, and picks too under -r', t => {
	t.is(open('a b').press('/b<Enter>').state.outcome, undefined);
	t.is(open('a b', '-r').press('/b<Enter>').state.outcome.kind, 'accept');
});

test('a move closes a search even where it goes nowhere, and Esc clears it', t => {
	const menu = open('ab').press('/a<Left>');
	t.deepEqual([menu.styled, menu.press('<Esc>').styled], [['{5,r:a}{r:b}'], ['{r:ab}']]);
});

test('a search left alone closes and recentres, without picking', t => {
	const menu = open(count(10), '-l -r -q').press('/4').wait(9999);
	t.deepEqual([menu.screen[0], menu.wait(1).screen[0], menu.matches, menu.state.outcome], ['0', '2', ['4'], undefined]);
});

test('-v flashes the cursor instead of ringing', t => {
	const menu = open('a', '-v').press('/z');
	t.deepEqual([menu.times('ring'), menu.frame().caret, menu.wait(200).frame().caret], [0, {x: 0, y: 0}, undefined]);
});

test('in a long list the search finds the same, though it stops early', t => {
	const numbers = count(20_000).split('\n');
	for (const [keys, best, test] of [['/77', '77', /7.*7/], ['=19', '19', /^19/], ['"99<BS>5', '95', /95/], ['/1999<BS>09', '19909', /1.*9.*9.*0.*9/]]) {
		const menu = open(numbers.join(' ')).press(keys);
		t.deepEqual([menu.word, menu.matches], [best, numbers.filter(number => test.test(number))], keys);
	}

	t.regex(open(numbers.join(' ')).press('/12<Enter>n').styled.join(' '), / 101 \{5,r:1\}\{r:0\}\{5,r:2\} 103 /);
});
