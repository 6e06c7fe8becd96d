import test from 'ava';
import {filter} from '../../src/index.js';
import {count, open, read, setupOf} from '../harness/menu.js';

const found = async (words, query) => (await filter(words.split(','), query)).join(',');

for (const [title, words, query, expected] of [
	['word starts come first', 'xfxb,foo bar', 'fb', 'foo bar,xfxb'],
	['then parts of paths and humps', 'afooxbar,fooBar,foo/bar', 'fb', 'foo/bar,fooBar,afooxbar'],
	['a run beats scattered letters', 'axbxc,xabc,abc-long', 'abc', 'abc-long,axbxc,xabc'],
	['the best place in a word counts, not the first', 'xaxb,xaxb-and/ab', 'ab', 'xaxb-and/ab,xaxb'],
	['a sign at the start is a boundary too', 'zshrc.d/zshrcs/a,.zshrc', '.zshrc', '.zshrc,zshrc.d/zshrcs/a'],
	['among equals, first the case that was typed', 'Note,NOTE,notes,note', 'note', 'note,notes,Note,NOTE'],
	['then a match in the last part of the path', 'parser/lib.rs,parser/parse.rs,parser/parse/', 'parse', 'parser/parse/,parser/parse.rs,parser/lib.rs'],
	['quotes all round ask for a whole word', 'xfoo,foo_x,a foo', '\'foo\'', 'a foo,foo_x'],
	['a final sigma is a sigma', 'ΟΔΟΣ,οδο', 'οδος', 'ΟΔΟΣ'],
	['then the shorter, then the earlier', 'ab22,ab2,ab1', 'ab', 'ab2,ab1,ab22'],
	['terms may come in any order', 'a b,b a,a', 'b a', 'a b,b a'],
	['a quote makes a term exact', 'a-b,xab', '\'ab', 'xab'],
	['anchors', 'ab,abx,xab, ab ', '^ab$', 'ab, ab '],
	['! rules out, and keeps the order', 'long a-b,ab,c', '!ab', 'long a-b,c'],
	['| gives a choice', 'a.go,a.py,b.go,a.c', '^a go$ | py$', 'a.go,a.py'],
	['an escaped blank is part of a term', 'a b,ab', 'a\\ b', 'a b'],
	['any case until a capital is typed', 'ab,Ab,AB', 'A b', 'Ab,AB'],
	['also beyond ASCII', 'Москва,москва', 'мос', 'москва,Москва'],
	['e finds é', 'café,cafe\u0301,CAFÉ,cafx', 'cafe', 'café,cafe\u0301,CAFÉ'],
	['é finds only é, however it is composed', 'cafe,café,cafe\u0301', 'cafe\u0301', 'café,cafe\u0301'],
	['decomposed Hangul is found', `${'서울'.normalize('NFD')},부산`, '서울', '서울'.normalize('NFD')],
	['an operator alone asks for nothing', 'b,a', '! ^ \'', 'b,a'],
]) {
	test(title, async t => {
		t.is(await found(words, query), expected);
	});
}

test('a highlight stays on its letters after a tab, a control or a loose accent', t => {
	const highlighted = (line, query) => open(`other ${query}\n${query}\n${line}\n`, ['--narrow', '--query', query]).styled.find(row => row.includes('x')).match(/(?<=:)[^}]*/g);
	t.deepEqual(highlighted('x\tab\rcd', 'bd').slice(0, 2), ['b', 'd']);
	t.is(highlighted('xe\u0301😀ab', 'b')[0], 'b');
});

for (const [options, words, query, expected] of [
	[{scheme: 'path'}, 'ab/x,x/abc', 'ab', 'x/abc,ab/x'],
	[{scheme: 'history'}, 'x/ab long,ab', 'ab', 'x/ab long,ab'],
	[{tiebreak: ['length']}, 'Ab,ab', 'ab', 'Ab,ab'],
	[{tiebreak: ['chunk']}, 'abcd,ab long', 'ab', 'ab long,abcd'],
	[{tiebreak: ['begin']}, 'x ab,ab long', 'ab', 'ab long,x ab'],
	[{tiebreak: ['end']}, 'ab x,long ab', 'ab', 'long ab,ab x'],
	[{case: 'ignore'}, 'ab,Ab', 'Ab', 'Ab,ab'],
	[{case: 'respect'}, 'ab,Ab', 'ab', 'ab'],
	[{accents: 'fold'}, 'é,ｅ,ɛ,x', 'e', 'é,ｅ,ɛ'],
	[{accents: 'fold'}, 'e\u0301,é', 'é', 'é'],
	[{accents: 'respect'}, 'é,e', 'e', 'e'],
	[{exact: true}, 'axb c-d,ab c-d', 'ab \'cd', 'ab c-d'],
	[{extended: false}, 'a,b !a,b a', ' !a', 'b !a'],
	[{algo: 'v1'}, 'xaxb ab,xab', 'ab', 'xab,xaxb ab'],
	[{sort: false}, 'axb,c,ab', 'ab', 'axb,ab'],
	[{sort: false, tac: true}, 'ab,c,axb', 'ab', 'axb,ab'],
	[{tac: true}, 'ab1,ab2,axb', 'ab', 'ab2,ab1,axb'],
	[{tail: 2, tac: true}, 'a,b,c', '', 'c,b'],
]) {
	test(`${JSON.stringify(options)} for '${query}'`, async t => {
		t.is((await filter(words.split(','), query, options)).join(','), expected);
	});
}

test('a priority outweighs the tie-breaks, and holds without sorting', async t => {
	const plugins = [{name: 'liked', priority: ({text}) => (text === 'AB/long' ? 0.001 : 0)}];
	t.deepEqual(await filter(['ab', 'AB/long'], 'ab', {plugins}), ['AB/long', 'ab']);
	t.deepEqual(await filter(['xaxb', 'ab', 'AB/long'], 'ab', {plugins, sort: false}), ['AB/long', 'xaxb', 'ab']);
});

test('a ranking is stale for a ranker with other rules', t => {
	const setup = setupOf('--narrow --search prefix');
	const ranker = setup.rankerFor(read('a\nb\n', setup.settings));
	const ranking = ranker.advance('', Infinity);
	t.deepEqual([ranker.isCurrent(ranking), ranker.with({tac: true}).isCurrent(ranking)], [true, false]);
});

test('moving among the best matches does not sort the rest', t => {
	const asked = new Set();
	const match = (query, text) => asked.add(text) && {score: -text.length};
	const menu = open(count(2000), '--narrow --search mine', {plugins: [{name: 'mine', searches: [{name: 'mine', match}]}]}).press('x');
	asked.clear();
	t.is(menu.press('<Down><Down><Up>').word, '1');
	t.false(asked.has('1500'));
});
