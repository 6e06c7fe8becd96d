import test from 'ava';
import {Matcher} from '../../src/search/ranked/matcher.js';
import {Scheme} from '../../src/search/ranked/scoring.js';
import {settingsOf} from '../harness/menu.js';

function match(query, text, given = {}) {
	const rules = settingsOf('', {options: given}).ranking;
	return new Matcher(query, rules, new Scheme(rules.scheme)).match(text);
}

for (const [query, text, score, scheme = 'default'] of [
	['abc', 'abc', 88],
	['abc', 'xabc', 56],
	['fb', 'foo bar', 57],
	['fb', 'foo bar', 51, 'history'],
	['fb', 'foo/bar', 56],
	['fb', 'foo/bar', 54, 'path'],
	['fb', 'fooBar', 55],
	['ab', 'a_xab', 36],
	['b', 'a-b b', 32],
	['cafe', 'Café', 114],
	['\'oba', 'foobar', 56],
	['\'foo\'', 'x_foo y', 94],
	['^foo$', 'foo', 88],
	['^foo bar', 'foo bar', 176],
]) {
	test(`${query} scores ${score} in ${text} under the ${scheme} scheme`, t => {
		t.is(match(query, text, {scheme}).score, score);
	});
}

for (const [title, query, text, positions, rules] of [
	['the way back may pass over a later first letter', 'ab', 'a_xab', [0, 4]],
	['a lone letter takes the first boundary', 'b', 'a-b b', [2]],
	['going backward, the last of two equal places wins', 'ab', 'ab ab', [3, 4], {tiebreak: ['end']}],
	['v1 takes the first match, tightened', 'ab', 'xaaxb ab', [2, 4], {algo: 'v1'}],
	['so does a text too long to weigh', 'ab', `xaaxb ab${'x'.repeat(51_200)}`, [2, 4]],
	['the first alternative that matches is the one shown', 'b | a', 'a xb', [3]],
	['positions count UTF-16 units', 'b', '😀e\u0301b', [4]],
]) {
	test(title, t => {
		t.deepEqual(match(query, text, rules).positions, positions);
	});
}
