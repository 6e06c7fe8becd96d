import {spawnSync} from 'node:child_process';
import {readdirSync} from 'node:fs';
import test from 'ava';
import {filter} from '../../src/index.js';
import {project} from '../harness/folder.js';
import {open} from '../harness/menu.js';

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

const queries = [
	'index', 'readme', 'license', 'package.json', 'pkgjson', 'lib/cli', 'libcli', 'no-unused', 'nounusedvars', 'rules semi', 'eslint rules max', 'ava worker',
	'd.ts$', '^eslint api', '.js$ | .cjs$ ava', 'rules !no- .js$ quote', '\'config flat', 'README', 'API', 'typesc lib es2020', 'dom.iter', 'tsc',
	'zh-cn', 'snapshot', 'watcher', 'linter source', 'code-path', 'cpa', 'formatters json', 'fastcheck', 'execa stdio', 'kill', 'pipe seq', 'ipc !.ts', 'zzzz', 'x',
];

test('over real paths it finds what fzf finds, and mostly ranks it as fzf does', async t => {
	if (spawnSync('fzf', ['--version']).error) {
		t.pass();
		t.log('Skipped: fzf is not installed.');
		return;
	}

	const paths = ['eslint', 'ava', 'typescript', 'execa', 'fast-check', '@types/node']
		.flatMap(name => readdirSync(`${project}/node_modules/${name}`, {recursive: true}).map(path => `${name}/${path}`)).sort();
	const disagreements = [];
	for (const query of queries) {
		const theirs = spawnSync('fzf', ['--filter', query], {input: paths.join('\n'), encoding: 'utf8', env: {PATH: process.env.PATH}}).stdout.split('\n').slice(0, -1);
		const ours = await filter(paths, query);
		t.deepEqual(ours.toSorted(), theirs.toSorted(), query);
		disagreements.push(...ours.length === 0 || theirs.slice(0, 3).includes(ours[0]) ? [] : [query]);
	}

	t.log(`The best match is among fzf's first three for ${queries.length - disagreements.length} of ${queries.length} queries.`);
	t.true(disagreements.length <= queries.length / 10, disagreements.join(', '));
});
