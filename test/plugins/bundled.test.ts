import {spawnSync} from 'node:child_process';
import {chmodSync, symlinkSync} from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import highlight from '../../plugins/highlight.js';
import lsColors from '../../plugins/ls-colors.js';
import quote from '../../plugins/quote.js';
import regex from '../../plugins/regex.js';
import template from '../../plugins/template.js';
import {filter} from '../../src/index.js';
import {folderWith} from '../harness/folder.js';
import {count, open, pick} from '../harness/menu.js';
import {check, textOf} from '../harness/properties.js';

test('typo forgives a swapped, a missing, a wrong and an extra letter, and ranks the right word first', async t => {
	const words = ['application', 'banana', 'config', 'configure', 'git'];
	for (const [query, best] of [['cnofig', 'config'], ['confg', 'config'], ['canfig', 'config'], ['bananna', 'banana'], ['gti', 'git'], ['CONFIGURE', 'configure']]) {
		t.is((await filter(words, query, {search: 'typo'}))[0], best, query);
	}

	t.deepEqual(await filter(words, 'zebra', {search: 'typo'}), []);
});

test('regex matches as far as the pattern makes sense', async t => {
	const found = async query => (await filter(['ab', 'aab1', 'Bc', `${'a'.repeat(60)}!`], query, {search: 'regex'})).join(' ');
	t.deepEqual(await Promise.all(['^a+b$', 'b\\d', 'B', '^(b', 'b[', 'c|', 'c|1', 'c\\', '^(a+)+$'].map(query => found(query))), [
		'ab', 'aab1', 'Bc', 'Bc', 'ab aab1 Bc', 'Bc', 'aab1 Bc', 'Bc', '',
	]);
});

test('initials finds the starts of words and of humps', async t => {
	const words = ['go cook other things', 'git checkout origin', 'getConfigOption', 'gecko', 'get_HTTPClient_options'];
	t.deepEqual(await filter(words, 'gco', {search: 'initials'}), [words[1], words[2], words[0], words[4]]);
});

test('a plugin\'s search has its key, highlights, next and previous, tagging and a line of help', async t => {
	const menu = open('x a1 b a2', '-T -n 20', {plugins: [regex({})]}).press('\\a[12]<Enter>');
	t.deepEqual(menu.styled, ['x {5,r:a1} b {5:a2}']);
	t.deepEqual([menu.press('n').word, menu.press('N').word], ['a2', 'a1']);
	t.is(await menu.press('T<Enter>').output(), 'a1 a2');
	t.regex(open(count(20), '-l -n 20', {plugins: [regex({})]}).press('?').screen.join('\n'), /\\: search regex/);
});

test('a search may take the whole list at once', async t => {
	const longest = {name: 'longest', index: words => () => [{index: words.toSorted((a, b) => b.text.length - a.text.length)[0].index, score: 1, positions: [0]}]};
	const plugins = [{name: 'mine', searches: [longest]}];
	t.deepEqual(await filter(['a', 'ccc', 'bb'], 'x', {search: 'longest', plugins}), ['ccc']);
	t.deepEqual(open('a ccc', '--search longest', {plugins}).press('/x<Enter>').styled, ['a {5,r:c}{r:cc}']);
});

test('attributes are asked only for words on screen, and the cursor, tags and matches show over them', t => {
	const asked = new Set();
	const menu = open(count(1000), '-l -q -n 3 -T', {plugins: [{name: 'mine', attributes: ({index}) => asked.add(index) && '3'}]});
	t.deepEqual(menu.press('jtk').styled, ['{3,r:0}', '{3,u:1}', '{3:2}']);
	t.deepEqual([...asked], [0, 1, 2]);
	t.deepEqual(open('b ab', '', {plugins: [highlight({a: '3'})]}).press('/b<Enter>').styled, ['{5,r:b} {3:a}{5:b}']);
});

test('highlight takes the first rule that matches, with 256 and 24-bit colours', t => {
	t.deepEqual(open('x ab b', '', {plugins: [highlight({'^a': '208,b', 'b': '#ff8800/#000001'})]}).styled, ['{r:x} {208,b:ab} {#ff8800/#000001:b}']);
	t.throws(() => highlight({a: 'red'}), {message: /look for 'a'/});
});

test('ls-colors colours by kind, then by ending', t => {
	const folder = folderWith({'dir/x': '', 'run.tar': '#!', 'a.TAR': '', 'plain': ''});
	chmodSync(`${folder}/dir`, 0o755);
	symlinkSync('dir', `${folder}/link`);
	symlinkSync('nowhere', `${folder}/orphan`);
	const looks = setting => {
		process.env.LS_COLORS = setting;
		const {attributes} = lsColors({folder});
		return ['dir', 'run.tar', 'a.TAR', 'plain', 'link', 'orphan', 'gone.tar'].map(text => attributes({text}));
	};

	t.deepEqual(looks(''), ['4,b', '2,b', undefined, undefined, '6,b', '6,b', undefined]);
	t.deepEqual(looks('di=38;5;33:ln=target:or=31:*.tar=38;2;1;2;3:fi=37:ex=00'), ['33', '#010203', '#010203', '7', '33', '1', '#010203']);
});

test('template fills in the text, the index and fields', async t => {
	t.is(await pick('x\na b c', '--literal', 'j', {plugins: [template({format: '{{{index}}}\\t{2} {-1} {text}'})]}), '{1}\tb c a b c\n');
	await t.throwsAsync(pick('x', '', '', {plugins: [template({format: '{nope}'})]}), {message: /plugin 'template'.*no field \{nope\}/});
});

for (const shell of ['sh', 'bash', 'zsh', 'fish']) {
	test(`what quote gives survives the eval of ${shell}`, t => {
		if (spawnSync(shell, ['-c', 'true']).error) {
			t.pass();
			t.log(`Skipped: ${shell} is not installed.`);
			return;
		}

		const {decorate} = quote({shell});
		const name = textOf([...'a \n\t\'"\\$`*?~=#%!;&|<>(){}[]-é', '$(echo x)', '$HOME'], 6);
		check(t, fc.property(fc.array(name, {minLength: 20, maxLength: 40}), names => {
			const quoted = decorate(names.map((text, index) => ({index, text}))).map(({text}) => text).join(' ');
			const {stdout} = spawnSync(shell, ['-c', 'eval "printf \'%s\\\\0\' $QUOTED"'], {env: {PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: folderWith(), QUOTED: quoted}, encoding: 'utf8'});
			t.deepEqual(stdout.split('\0').slice(0, -1), names);
		}), 6);
	});
}
