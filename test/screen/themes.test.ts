import test from 'ava';
import fc from 'fast-check';
import {themeSchema} from '../../src/options/topics/themes.js';
import {drive} from '../../src/testing.js';
import {count, open} from '../harness/menu.js';
import {check} from '../harness/properties.js';
import {sh} from '../harness/shell.js';

const animals = ['ant', 'bee', 'cow'];
const size = {columns: 50, rows: 24};
const finished = async (options, items = animals) => drive(items, {narrow: true, theme: 'finished', size, ...options});

/** Values for the look options that have a notation of their own. Any other takes those of its type, so that a new one is tried too. */
const notations = {
	margin: [1, '1,5%'],
	padding: [1],
	style: ['minimal', 'full'],
	color: ['dark', 'bw', 'bg+:236,hl:2', 'alt-bg:8,nth:bold'],
	info: ['near', 'edge', 'default', 'right', 'hidden', 'inline', 'inline-right'],
	previewWindow: ['up', 'left,30%', 'hidden', 'down,3,wrap'],
	multiLineMarker: ['123'],
	wrap: [true, 'word'],
	looks: [{cursor: '0/6'}, {tag: '1'}],
	gutter: [true, '|'],
};

function valuesOf(key, {type}) {
	if (key.endsWith('LabelPos')) {
		return [2, '-1:bottom'];
	}

	if (/border$/i.test(key)) {
		return ['sharp', 'left', 'none'];
	}

	return notations[key] ?? {boolean: [true, false], integer: [1, 2], string: ['x']}[type];
}

const {extends: _, ...lookOptions} = themeSchema().properties;
const oneLook = fc.oneof(...Object.entries(lookOptions).map(([key, schema]) => fc.constantFrom(...valuesOf(key, schema)).map(value => ({[key]: value}))));
const anyLook = fc.tuple(fc.constantFrom('plain', 'finished', 'panel'), fc.array(oneLook, {maxLength: 4}))
	.map(([theme, looks]) => Object.assign({theme}, ...looks));

const moves = ['<Down>', '<Up>', '<PageDown>', '<PageUp>', '<Left>', '<Right>', '<C-End>', '<C-Home>', '<F5>', '<F6>'];
const bound = '--bind f5:half-page-down,f6:half-page-up';
const menus = [
	[`--narrow --multi ${bound}`, [...moves, '<Tab>', '<S-Tab>', '1', '<BS>']],
	[`--narrow --multi --height=4 --cycle ${bound}`, [...moves, '<Tab>', '2']],
	[`--literal -N --multi ${bound}`, [...moves, 't', '1', '4', '/2<Enter>', 'n']],
];

for (const [args, keys] of menus) {
	test(`no look changes what the keys pick: ${args}`, t => {
		const plugins = [{name: 'preview', preview: () => ''}];
		check(t, fc.property(anyLook, fc.array(fc.constantFrom(...keys), {maxLength: 8}), fc.boolean(), (look, script, hasPreview) => {
			const picksUnder = options => open(count(60), args, {rows: args.includes('--narrow') ? 24 : 70, columns: 100, options, plugins: hasPreview ? plugins : []})
				.press(`${script.join('')}<Enter>`).result().words.map(({text}) => text);
			t.deepEqual(picksUnder(look), picksUnder({theme: 'plain'}));
		}), 80);
	});
}

test('nor does the place of the preview', t => {
	const plugins = [{name: 'preview', preview: () => ''}];
	for (const theme of ['plain', 'finished', 'panel']) {
		for (const previewWindow of notations.previewWindow) {
			t.is(open(count(60), '--narrow', {options: {theme, previewWindow}, plugins}).press('<PageDown>').word, '15', `${theme} ${previewWindow}`);
		}
	}
});

test('each look option is taken by each theme, in a list and in a grid', t => {
	for (const [key, schema] of Object.entries(lookOptions)) {
		for (const [theme, args] of ['plain', 'finished', 'panel'].flatMap(name => [[name, '--narrow'], [name, '-t']])) {
			const {screen} = open('ant\nbee', args, {options: {theme, [key]: valuesOf(key, schema)[0]}});
			t.regex(screen.join('\n'), /ant[^]*bee/, `${theme} ${args} ${key}`);
		}
	}
});

test('a page is as long whatever the look', async t => {
	for (const look of ['', '--color=dark', '--prompt x', '--theme plain', '--theme panel', '--border']) {
		t.like(await sh(`seq 100 | tsmenu --narrow --height=10 ${look} --keys '<PageDown><Enter>'`), {stdout: '11\n'}, look);
	}
});

test('numbers, cycling and labels to jump to work in every theme and layout', t => {
	for (const theme of ['plain', 'finished', 'panel']) {
		const options = {theme, color: 'dark'};
		t.regex(open('ant\nbee', '--literal -N', {options}).screen.join('\n'), /1\) ant\n.*2\) bee/, theme);
		t.is(open('1 2 3 4 5', '--cycle', {options}).press('<Left>').word, '5');
		t.is(open('1 2 3 4 5 6', '--cycle -t 2', {options}).press('<Right><Up>').word, '6');
		const jumping = open('ant bee cow', '--bind x:jump', {options}).press('x');
		t.deepEqual([jumping.screen[0], jumping.press('d').word], ['ant see dow', 'cow']);
	}
});

test('the finished look has a pointer, a bar across the row, a mark on each tag, the count at the edge, and hints', async t => {
	const menu = await finished({multi: true, keys: '<Tab>'});
	t.deepEqual(menu.screen(), [`>${'3/3 (1 tagged)'.padStart(48)}`, '  ● ant', '❯   bee', '    cow', '  Enter pick  Tab tag  Esc quit  F1 keys']);
	t.is(menu.looks()[2], `{r:${'❯   bee'.padEnd(49)}}`);
	await menu.press('co');
	t.deepEqual(menu.screen().slice(1), ['❯   cow', '', '', '  Enter pick  Tab tag  Esc quit  F1 keys']);
});

test('it uses the sixteen colours alone, and tells nothing by colour', t => {
	const {styled} = open('ant\nbee\nbat', '--narrow --multi --theme finished', {colors: 0}).press('<Tab>b');
	t.notRegex(styled.join(''), /\{\d/);
	const colored = open('ant\nbee\nbat', '--narrow --multi --theme finished').press('<Tab>a').styled.join('');
	t.true([...colored.matchAll(/[{/](\d+)/g)].every(([, color]) => color < 16));
	t.regex(colored, /●/);
});

test('without Unicode its signs are ASCII', t => {
	t.deepEqual(open('ant\nbee', '--narrow --multi --theme finished', {locale: 'C'}).press('<Tab>').screen.slice(1, 3), ['  * ant', '>   bee']);
});

test('in a grid a tag has its mark too', t => {
	t.is(open('ant bee', '-T --theme finished').press('t').screen[0], 'ant●bee');
});

test('hints follow the bindings in force', async t => {
	const hintsOf = async (options, keys = '') => (await finished({size: {columns: 70, rows: 24}, keys, ...options})).screen().at(-1).trim();
	t.is(await hintsOf({bind: {'ctrl-r': 'reload(ls)', 'ctrl-a': 'first'}}), 'Enter pick  Ctrl-R reload  Ctrl-A first word  Esc quit  F1 keys');
	t.is(await hintsOf({bind: {'enter': 'ignore', 'ctrl-o': 'accept', 'esc': 'ignore'}}), 'Ctrl-O pick  Ctrl-G quit  F1 keys');
	t.is(await hintsOf({bind: {'ctrl-a': 'unbind(ctrl-a,f1)'}}, '<C-a>'), 'Enter pick  Esc quit  Ctrl-/ keys');
	t.is(await hintsOf({size: {columns: 34, rows: 24}, bind: {'ctrl-a': 'first'}}), 'Enter pick  Esc quit  F1 keys');
	t.is(await hintsOf({hints: false}), 'cow');
});

test('F1 is a table of keys by topic, with the user\'s first', async t => {
	const menu = await finished({size: {columns: 80, rows: 40}, multi: true, bind: {'ctrl-r': 'reload(ls)'}, keys: '<F1>'});
	const screen = menu.screen().join('\n');
	t.regex(screen, /^This menu +\w.*\n Ctrl-R +reload from ls /m);
	t.regex(screen, /^Leave .*\n Enter +pick .*\n Esc Ctrl-G +quit /m);
	t.regex(screen, /Query\n.* Backspace +erase\n/);
	t.is(menu.screen().at(-1), '  Esc close');
	await menu.press('<Esc>');
	t.is(menu.screen()[1], '❯   ant');
});

test('a theme of one\'s own extends another, under the options that are given', async t => {
	const themes = {arrow: {pointer: '→ ', hints: false}, boxed: {extends: 'arrow', prompt: '? '}, bare: {extends: 'plain', pointer: '*'}};
	t.deepEqual((await finished({themes, theme: 'boxed'})).screen().map(row => row.slice(0, 6).trimEnd()), ['?', '→ ant', '  bee', '  cow']);
	t.is((await finished({themes, theme: 'boxed', pointer: '= '})).screen()[1], '= ant');
	t.deepEqual((await finished({themes, theme: 'bare'})).screen().slice(1), ['*ant', ' bee', ' cow']);
	t.is((await finished({plugins: [{name: 'mine', themes}], theme: 'arrow'})).screen()[1], '→ ant');
});

test('a theme that is missing, circular or more than a look is refused', async t => {
	await t.throwsAsync(finished({theme: 'finnished'}), {message: /no theme 'finnished'.*finished/});
	await t.throwsAsync(finished({theme: 'a', themes: {a: {extends: 'b'}, b: {extends: 'a'}}}), {message: /theme 'a': it extends itself/});
	await t.throwsAsync(finished({theme: 'a', plugins: [{name: 'mine', themes: {a: {preview: 'ls'}}}]}), {message: /bad theme 'a'.*preview/});
	t.deepEqual((await drive(animals, {plugins: [{name: 'old', themes: ['own data']}]})).screen(), animals);
});

test('a menu with no list is a question, and Enter gives its query', async t => {
	for (const theme of ['plain', 'finished', 'panel']) {
		const menu = await drive([], {list: false, theme, title: 'Name?', hints: false, info: 'edge', keys: 'web'});
		t.deepEqual(menu.screen().map(row => row.trim()).filter(Boolean).sort(), ['> web', 'Name?'], theme);
		await menu.press('<Down><Enter>');
		t.like(await menu.answer, {query: 'web', items: []});
	}
});

test('the colour of a tag covers a word\'s own', t => {
	t.regex(open('\u001B[34mant\u001B[m bee', '-T --ansi -a t:2').press('tl').styled[0], /^\{2:ant\}/);
});
