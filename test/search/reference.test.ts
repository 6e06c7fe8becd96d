// Each fast path against a plain way of doing the same.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {tiebreakNames} from '../../src/options/topics/matching.js';
import {Matcher} from '../../src/search/ranked/matcher.js';
import {Scheme} from '../../src/search/ranked/scoring.js';
import {viewOf} from '../../src/search/ranking.js';
import {partsFor} from '../../src/search/rules.js';
import {WordReader} from '../../src/words/reader.js';
import {kernelSize} from '../../src/words/store/text-column.js';
import {open, rowsOf, setupOf} from '../harness/menu.js';
import {check, cut, textOf} from '../harness/properties.js';

function plainRanking(words, query, rules) {
	const matcher = new Matcher(query, rules, new Scheme(rules.scheme), partsFor(rules));
	const all = words.map((word, index) => ({index, match: matcher.match(word)})).slice(-rules.tail);
	const inOrder = rules.tac ? all.toReversed() : all;
	const matches = inOrder.filter(({index, match}) => match && !rules.excluded.has(index));
	const sorted = rules.sort ? matches.toSorted((a, b) => b.match.score - a.match.score || a.match.tie - b.match.tie) : matches;
	return {shown: (rules.raw ? inOrder : sorted).map(({index}) => index), matches: new Set(matches.map(({index}) => index))};
}

const word = textOf([...'aaabbbAB1//_  \téÉ東😀ⓐⒶ', 'e', 'e\u0301', 'xxxxxxxxxxxx', '.'.repeat(58)], 12).filter(text => text.trim() !== '');
const term = fc.tuple(fc.constantFrom('', '', '', '', '\'', '^', '!', '| '), textOf([...'aaabbA1/_eé東ⓐ', '\\ '], 4), fc.constantFrom('', '', '', '', '$', '\''));
const anyQuery = fc.array(term, {minLength: 1, maxLength: 3}).map(terms => terms.map(parts => parts.join('')).join(' '));
const anyRules = fc.record({
	scheme: fc.constantFrom('default', 'path', 'history'),
	tiebreak: fc.shuffledSubarray([...tiebreakNames], {maxLength: 3}),
	case: fc.constantFrom('smart', 'ignore', 'respect'),
	accents: fc.constantFrom('smart', 'fold', 'respect'),
	exact: fc.boolean(),
	extended: fc.boolean(),
	algo: fc.constantFrom('v1', 'v2'),
	nth: fc.constantFrom('1', '2..', '-1,1', '..,2'),
	delimiter: fc.constantFrom('/', '[_/]+'),
	sort: fc.constantFrom(true, true, false),
	tac: fc.boolean(),
	tail: fc.constantFrom(10, 900, 5000),
	excluded: fc.array(fc.nat(50)).map(indexes => new Set(indexes)),
	raw: fc.constantFrom(false, false, false, true),
}, {requiredKeys: []});

test('ranking agrees with the plain matcher, whatever was asked before, however it is sliced, and as the list grows', t => {
	const setup = setupOf('--narrow');
	const about = length => fc.array(word, {minLength: length, maxLength: length + 40});
	// A long word puts the list into the kernel.
	const inKernel = about(40).map(texts => ['-'.repeat(kernelSize), ...texts]);
	const words = fc.oneof({weight: 2, arbitrary: about(20)}, {weight: 16, arbitrary: inKernel}, {weight: 1, arbitrary: about(3000)});
	check(t, fc.property(words, anyQuery, fc.oneof(fc.constant({}), anyRules), fc.integer({min: 1, max: 700}), (texts, query, rules, slice) => {
		const reader = new WordReader(setup.settings.words);
		const ranker = setup.rankerFor(reader.words).with(rules);
		const pieces = cut(Buffer.from(`${texts.join('\n')}\n`), [slice, slice * 7]);
		for (let length = 1; length <= query.length || pieces.length > 0; length++) {
			reader.push(pieces.shift() ?? Buffer.of());
			ranker.advance(query.slice(0, length), slice);
		}

		reader.end();
		let ranking;
		while (!ranking?.isComplete) {
			ranking = ranker.advance(query, slice);
		}

		const view = viewOf(ranking);
		const {shown, matches} = plainRanking(texts, query, ranker.rules);
		assert.deepEqual(Array.from({length: view.count}, (_, place) => view.indexAt(place)), shown);
		assert.deepEqual(shown.slice(0, 20).map(index => view.placeOf(index)), [...shown.slice(0, 20).keys()]);
		assert.deepEqual(new Set([...texts.keys()].filter(index => ranking.matches?.has(index) ?? true)), matches);
	}), 1000);
});

test('the searches on bytes agree with their `match`', t => {
	const words = fc.array(textOf([...'aabB1-é\\', '\\u09'], 6).filter(text => /\w/.test(text)).map(text => `x${text}`), {minLength: 1, maxLength: 20});
	check(t, fc.property(words, fc.constantFrom('=', '"', '~'), textOf([...'xabB1ét'], 3).filter(Boolean), (texts, key, typed) => {
		const {state: {list: {shown: view}, search: {method, query, matches}}} = open(texts.join(' '), '-Q').press(key + typed);
		const scores = Array.from({length: view.count}, (_, place) => method.match(query, view.shown(place))?.score ?? -Infinity);
		fc.pre(matches.places.length > 0);
		t.deepEqual([...matches.places], [...scores.keys()].filter(place => scores[place] > -Infinity));
		t.is(matches.best, scores.indexOf(Math.max(...scores)));
		t.is(query === typed, scores.some((_, place) => method.match(typed, view.shown(place))));
	}), 500);
});

test('characters that arrive together act as they would one by one', t => {
	check(t, fc.property(fc.constantFrom('=', '"', '~'), textOf([...'abz'], 4), (key, typed) => {
		const [together, singly] = [0, 1].map(() => open('ab a-b bab aab abb').press(key));
		together.send({type: 'burst', inputs: [...typed].map(character => ({type: 'key', key: character}))});
		singly.press(typed);
		t.deepEqual([together.styled, together.times('ring')], [singly.styled, singly.times('ring')]);
	}));
});

test('reading in runs gives the words that reading one by one does', t => {
	const args = fc.constantFrom('-d', '-c', '-t -L ,', '-W ,\\u0a', '--literal', '--literal --ansi');
	check(t, fc.property(textOf([...'aab  \n\n,"\\é\t', '\u001B[1m'], 40), args, fc.array(fc.nat(), {maxLength: 3}), (text, line, places) => {
		// A level that matches nothing makes every word take the slow way.
		t.deepEqual(rowsOf(cut(Buffer.from(text), places), line), rowsOf(text, `-1 never ${line}`));
	}), 1000);
});
