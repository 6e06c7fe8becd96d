import test from 'ava';
import fc from 'fast-check';
import {TsmenuError} from '../../src/errors.js';
import {parseCellRule} from '../../src/words/cell-rule.js';
import {parseSubstitution} from '../../src/words/substitution.js';
import {open, settingsOf, wordsOf} from '../harness/menu.js';
import {check, resultOrRefusal, textOf} from '../harness/properties.js';

const offered = (input, args) => wordsOf(input, args).filter(word => !word.startsWith('(')).join(' ');
const table = 'a b c\nd e f\ng h i';

test('whichever of -i and -e comes first decides for the other words', t => {
	t.is(offered('ab ac bc cd', '-i a -e b'), 'ac');
	t.is(offered('ab ac bc cd', '-e b -i a'), 'ac cd');
});

for (const [args, expected] of [
	['-R2 -C3', 'c d e f i'],
	['-Re1 -i h', 'd e f g h i'],
	['-C-2 -Re2-', 'a b'],
	['-C3-2,99', 'b c e f h i'],
	['-C/h/', 'b e h'],
	['-RE/[e-f]/', 'a b c g h i'],
	['-Cs1 -Rd1', 'd g'],
	['-Cr -Ci1', 'a d g'],
	['-Rr -i e', 'e'],
	['-Ci/[bg]/ -Ce/b/', 'a d g'],
	['-R2 -A c', 'c'],
]) {
	test(`${args} offers ${expected}`, t => {
		t.is(offered(table, `-c ${args}`), expected);
	});
}

test('\\, protects a comma in a rule', t => {
	t.is(offered('a,b c', '-c -C/a\\,b/'), 'a,b');
});

for (const args of ['-c -C0', '-c -R0', '-c -C1,', '-c -Ci', '-c -Ca', '-c -C//', '-c -C/(/', '-c -Ca1', '-c -Ca1:x', '-c -al r1', '-l -Rr1']) {
	test(`${args} is refused`, t => {
		t.throws(() => settingsOf(args), {instanceOf: TsmenuError});
	});
}

test('a list with nothing selectable is refused', t => {
	t.throws(() => open('a', '-e a'), {message: /none of the words/});
});

test('cellRules and substitutions fail only with their own error', t => {
	check(t, fc.property(textOf([...'iealrc0129,-/:+b\\(.é', '/a/'], 8), source => {
		resultOrRefusal(() => parseCellRule(source, {collates: true}));
		resultOrRefusal(() => parseSubstitution(source, {collates: true}));
	}), 3000);
});
