import test from 'ava';
import fc from 'fast-check';
import {TsmenuError} from '../../src/errors.js';
import {compileAnyOf, compileRegex} from '../../src/text/regex/compile.js';
import {backtrackingEngine, linearEngine} from '../../src/text/regex/engines.js';
import {parseRegex} from '../../src/text/regex/parse.js';
import {check, textOf} from '../harness/properties.js';

const inC = {collates: false};
const found = (pattern, text, flags = inC) => compileRegex(pattern, flags).find(text, 0)?.groups[0];

for (const [pattern, text, expected] of [
	['a|ab|abc', 'abcd', 'abc'],
	['a?(ab)?', 'ab', 'ab'],
	['x(|y)', 'xy', 'xy'],
	['\\w+', '-été_1-', 'été_1'],
	['\\W\\S\\s', 'a-b c', '-b '],
	['\\<é.', 'béa éo', 'éo'],
	['.\\>', 'café!', 'é'],
	['\\B.', 'é éa', 'a'],
	['(.)\\1', 'abccd', 'cc'],
	['\\`a.*b\\\'', 'a\nb', 'a\nb'],
	['^b', 'a\nb', undefined],
	['\\d\\t', '1\tdt', 'dt'],
	['[\\n]+', 'a\\nb', '\\n'],
	['[]a]+', 'x]a', ']a'],
	['[^]a-]', ']a-b', 'b'],
	['[[:alpha:]]+', '1東京é2', '東京é'],
	['[[:digit:]]', '٣3', '3'],
	['[[.-.][=e=]]+', 'a-e', '-e'],
	['a{,2}', 'aaa', 'aa'],
	['a+?', 'aaa', 'aaa'],
	['a)}', 'a)}', 'a)}'],
	['.', '𝄞', '𝄞'],
]) {
	test(`${pattern} finds ${JSON.stringify(expected)}`, t => {
		t.is(found(pattern, text), expected);
	});
}

for (const pattern of ['*a', 'a|+b', '(?:a)', 'a{', 'a{2,1}', '[z-a]', '[a', '(a', 'a\\', '\\1', '[[:nope:]]', '('.repeat(9999)]) {
	test(`${pattern.slice(0, 12)} is refused`, t => {
		t.throws(() => compileRegex(pattern, inC), {instanceOf: TsmenuError, message: /^invalid regex/});
	});
}

test('ranges follow the locale', t => {
	t.is(found('[a-z]+', 'Aéb', {collates: true}), 'éb');
	t.is(found('[a-z]+', 'Aéb'), 'b');
});

test('patterns that explode under backtracking finish', t => {
	for (const pattern of ['^(a+)+$', '^(a|a)*$', '^(a|aa)+$', 'a*a*a*a*a*a*a*a*a*a*a*a*b', '^\\<(a+)+$', '^(a?){60}a{60}$']) {
		t.false(compileRegex(pattern, inC).test(`${'a'.repeat(60)}!`), pattern);
		t.is(found(pattern, `${'a'.repeat(60)}!`), undefined, pattern);
	}
});

test('counts too large for the linear engine are written out for it', t => {
	const hostName = compileRegex('^([a-z]{1,63}\\.?){1,127}$', inC);
	t.deepEqual([`${'a'.repeat(40)}_`, `${'a'.repeat(63)}.example.org`].map(text => hostName.test(text)), [false, true]);
	t.deepEqual(compileRegex('(a{2,600}){2}(b{0,3})', inC).find(`x${'a'.repeat(700)}bbbb`, 0).groups.map(({length}) => length), [703, 100, 3]);
});

test('a back reference that could explode still answers where it does not', t => {
	t.is(found('^(a|b)*c\\1$', `${'ab'.repeat(50)}cb`)?.length, 102);
	t.is(found('^(a|b)*c\\1$', `${'ab'.repeat(50)}ca`), undefined);
});

test('a regex that is too large is refused', t => {
	t.throws(() => found('\\b\\w'.repeat(5000), 'ab'), {instanceOf: TsmenuError, message: /is too large to run$/});
});

test('a back reference may count the group that -i adds, or not', t => {
	for (const pattern of ['(.)\\2', '(.)\\1']) {
		t.deepEqual(['food', 'fod'].map(text => compileAnyOf([pattern], inC).test(text)), [true, false]);
	}
});

test('the parser throws only its own error, and both engines agree on what it accepts', t => {
	const pieces = [...'ab.é*+?|()^$[]{},1-\\', '[a-é]', '[^b]', '{1,2}', '\\w', '[[:upper:]]'];
	check(t, fc.property(textOf(pieces, 7), textOf([...'abéÉ- \n', '\uDCE9'], 6), fc.boolean(), (pattern, text, ignoreCase) => {
		fc.pre(!/\\[b1]/.test(pattern));
		let tree;
		try {
			tree = parseRegex(pattern, false);
		} catch (error) {
			return error instanceof TsmenuError;
		}

		const longest = linearEngine(tree, ignoreCase).find(text, 0);
		return backtrackingEngine(tree, ignoreCase).test(text) === (longest !== undefined)
			&& compileRegex(pattern, {...inC, ignoreCase}).find(text, 0)?.end === longest?.end;
	}), 3000);
});
