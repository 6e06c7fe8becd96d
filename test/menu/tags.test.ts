import test from 'ava';
import {open, pick} from '../harness/menu.js';

const table = 'a b c\nd e f\ng h';

for (const [args, keys, expected] of [
	['-T', 'lltht', 'b c'],
	['-P', 'lltht', 'c b'],
	['-P', 'tlthtt', 'b a'],
	['-P', '<Insert>l<Insert>h<Insert>', 'a b'],
	['-T', 'tltul<Insert><Delete>', 'a'],
	['-T', 'tl<C-t>U', 'b'],
	['-T', 'tltuU', 'a'],
	['-T -0', 'tltuUU', ''],
	['-P', 'llTjhT', 'c d e'],
	['-P', 'jmklT', 'd c b'],
	['-e b -T', 'TlT', 'a c'],
	['-T', 'TjTllmMtU', 'a b c d'],
	['-T', '/e<Enter>kT', 'e'],
	['-P', 'llc', 'c f'],
	['-P', 'jjCkC', 'g d'],
	['-T', 'mlcr', 'a b'],
	['-T', 'jr', 'd e f'],
	['-P', 'llRhR', 'c b'],
	['-T', 'ZjjZ', 'a d g'],
	['-T', 'lZjhZ', 'b c d'],
	['-T', 'ZZl', 'b'],
	['-P -p', 'lth', 'b a'],
	['-T -p', 'lth', 'a b'],
	['-T -p', 't', 'a'],
	['-T -p -0', '', ''],
	['-T -p -0', 'tl', 'a b'],
	['', 'tlr', 'b'],
]) {
	test(`${keys} under -c ${args} picks '${expected}'`, async t => {
		t.is(await pick(table, `-c ${args}`, keys), expected);
	});
}

test('rows and columns can be tagged only where the layout has them', async t => {
	t.is(await pick(table, '-l -T', 'cl'), 'b');
	t.is(await pick(table, '-T', 'rl'), 'b');
});

test('the mark has its own look, in monochrome too, until Enter', t => {
	const menu = open('a b', '-T').press('m');
	t.deepEqual([menu.styled, menu.press('l').styled, menu.press('<Enter>').styled], [['{bdir:a} b'], ['{2/0,bs:a} {dr:b}'], ['a {r:b}']]);
	t.deepEqual(open('a b', '-T', {colors: 0}).press('ml').styled, ['{bi:a} {dr:b}']);
});
