import {readFileSync} from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import {actions} from '../../src/menu/actions/table.js';
import {aliases} from '../../src/menu/keys/defaults.js';
import {splitBindings} from '../../src/options/bindings.js';
import {project} from '../harness/folder.js';
import {count, open, pick, setupOf} from '../harness/menu.js';
import {check, resultOrRefusal, textOf} from '../harness/properties.js';

test('bindings are cut where fzf cuts them', t => {
	t.deepEqual(splitBindings('ctrl-a:up+down,,:execute(f $(g a),b:c)+abort,::reload[x)],f1:execute:a+b,c:d'), [
		['ctrl-a', 'up+down'], [',', 'execute(f $(g a),b:c)+abort'], [':', 'reload[x)]'], ['f1', 'execute:a+b,c:d'],
	]);
});

test('any key takes any chain of actions, in the smenu modes and in narrowing', async t => {
	t.is(await pick('a b c', '-T --bind x:toggle+right+right+toggle', 'x'), 'a c');
	t.is(await pick('a\nb\nab', '--narrow --multi --bind ctrl-a:select-all', 'b<C-a>'), 'b\nab\n');
	t.is(await pick('a\nb', '--narrow --bind=<A-x>:change-query(b)+accept', '<A-x>'), 'b\n');
});

test('a letter that is bound is still text in a search', t => {
	t.is(open('a x', '--bind x:abort').press('/x').word, 'x');
});

test('the user\'s binding wins over a plugin\'s, which wins over the default', t => {
	const plugins = [{name: 'mine', keys: {q: 'right', l: 'last'}}];
	t.deepEqual([open('a b c', '', {plugins}).press('q').word, open('a b c', '--bind q:last', {plugins}).press('q').word], ['b', 'c']);
});

test('events can be bound', t => {
	t.is(open('a\nb\nc', '--narrow --bind load:last').word, 'c');
	t.is(open('ab\nac', '--narrow --bind change:down').press('a').word, 'ac');
	t.is(open('ab', '--narrow --bind change:put(x)').press('a').state.agenda.steps.length, 0);
});

test('the help shows the keys in force', t => {
	const help = open(count(20), '-l -n 20 --bind j:ignore,ctrl-n:down').press('?').screen.join('\n');
	t.regex(help, /Down C-n: down/);
	t.regex(open('a', '--narrow').press('<F1>').screen.join('\n'), /C-w: cut/);
});

for (const [binding, message] of [
	['ctrl-spce:up', /no key 'ctrl-spce'; did you mean ctrl-space/],
	['x:togle', /no action 'togle'; did you mean toggle/],
	['x:up(1)', /takes no argument/],
	['x:search(fuzy)', /did you mean fuzzy/],
	['x:put(a', /invalid action/],
	['x', /KEY:ACTION/],
]) {
	test(`--bind ${binding} is refused before the menu opens`, t => {
		t.throws(() => setupOf(['--bind', binding]), {message});
	});
}

test('the page on bindings names every action', t => {
	const page = readFileSync(`${project}/docs/bindings.md`, 'utf8');
	t.deepEqual([...actions.keys(), ...Object.keys(aliases)].filter(name => !page.includes(`\`${name}\``) && !page.includes(`\`${name}(`)), []);
});

test('any binding is taken or refused', t => {
	check(t, fc.property(textOf([...':,+()[x-', 'ctrl-', 'up', 'put', 'constructor', 'change'], 8), binding => {
		resultOrRefusal(() => setupOf(['--bind', binding]));
	}), 1000);
});
