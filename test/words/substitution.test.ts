import test from 'ava';
import {pick, settingsOf, wordsOf} from '../harness/menu.js';

test('rules that multiply a word without end are refused', t => {
	t.throws(() => wordsOf('a', `-S /.*/${'&'.repeat(200)}/ `.repeat(5).trim()), {message: /makes a word longer than/});
});

for (const [args, input, expected] of [
	['-S /o*/-/g', 'moon', '-m--n'],
	['-S /$/!/', 'a', 'a!'],
	['-S /^a/b/g', 'aaa', 'baa'],
	['-S /\\<./X/g', 'ab-cd', 'Xb-Xd'],
	['-S /^/>/', 'é', '>é'],
	['-S /x*/-/g', '𝄞a', '-𝄞-a'],
	['-S /(a)|(b)/[\\1\\2&\\0\\&\\n]/', 'b', '[bbb&n]'],
	['-S /(.)/\\1\\1/g', 'abcdefghijkl', 'aabbccddeeffgghhiijjkkll'],
	['-S ,É,e,i', 'é', 'e'],
	['-S /a/b/s -S /b/c/', 'a', 'b'],
	['-ES /a/b/s -S /b/c/', 'a', 'c'],
	['-S /z/y/ -I /a/b/', 'a', 'a'],
	['-I /a/b/ -E /x/y/ -e x', 'a x', 'b (y)'],
	['-S /a// -S /^/x/', 'a b', 'xb'],
]) {
	test(`${args} makes ${expected} of ${input}`, t => {
		t.is(wordsOf(input, args).join(' '), expected);
	});
}

test('a malformed rule is refused, even one that is out of use', t => {
	for (const args of ['-S /a/', '-S //a/', '-S /a/b/z', '-S /a/b/c/', '-S /a/b/ -I x']) {
		t.throws(() => settingsOf(args), {message: /^invalid substitution/}, args);
	}
});

test('a bad replacement fails only once a word matches', t => {
	t.deepEqual(wordsOf('b', '-S /a/\\1/'), ['b']);
	t.throws(() => wordsOf('a', '-S /a/\\1/'), {message: /no group 1/});
	t.throws(() => wordsOf('a', '-S /a/\\/'), {message: /ends with a backslash/});
});

test('a column cannot lose a word', t => {
	t.throws(() => wordsOf('a b', '-c -S /b//'), {message: /nothing is left of 'b' in row 1/});
	t.deepEqual(wordsOf('a b', '-c -ES /a//'), ['b']);
});

test('one v makes every word print as it was', async t => {
	t.is(await pick('"a\\tb"', '-S /a/x/ -S /nothing/y/v', ''), 'a\tb');
	t.is(await pick('a', '-ES /a/x/v', ''), 'x');
});
